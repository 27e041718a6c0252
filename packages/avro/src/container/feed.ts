import { asBuffer, Cursor } from '../binary/cursor.js';
import { Sink } from '../binary/sink.js';
import { Fault } from '../fault.js';
import { DEFAULT_LIMITS } from '../limits.js';

/** A step of parsing, which yields whenever the feed needs its next chunk. */
export type Parsing<Result> = Generator<undefined, Result, undefined>;

const MAX_LONG_BYTES = 10;

/** Bytes that arrive in chunks of any size. It holds no more than has arrived, whatever a length claims. */
export class Feed {
  /** How many bytes have been taken. */
  taken = 0;
  #chunk: Buffer = Buffer.alloc(0);
  #position = 0;
  #hasEnded = false;
  readonly #digits = Buffer.alloc(MAX_LONG_BYTES);

  /** Takes the next chunk, or `undefined` at the end. */
  supply(chunk: Uint8Array | undefined): void {
    if (chunk === undefined) {
      this.#hasEnded = true;
    } else {
      this.#chunk = asBuffer(chunk);
      this.#position = 0;
    }
  }

  *hasMore(): Parsing<boolean> {
    while (this.#position === this.#chunk.length) {
      if (this.#hasEnded) return false;
      yield;
    }
    return true;
  }

  *bytes(length: number, what: string): Parsing<Buffer> {
    const first = this.#upTo(length);
    if (first.length === length) return first;
    const joined = new Sink();
    joined.fixed(first);
    while (joined.length < length) {
      yield* this.#expectMore(what);
      joined.fixed(this.#upTo(length - joined.length));
    }
    return joined.written;
  }

  /** A count or a length. One too large for a number is past every limit anyway. */
  *long(what: string): Parsing<number> {
    for (let index = 0; index < MAX_LONG_BYTES; index++) {
      yield* this.#expectMore(what);
      const byte = this.#chunk[this.#position++] as number;
      this.taken++;
      this.#digits[index] = byte;
      if (byte < 0x80) break;
    }
    return Number(new Cursor(DEFAULT_LIMITS, this.#digits).long());
  }

  *#expectMore(what: string): Parsing<void> {
    if (!(yield* this.hasMore())) throw new Fault(`the container is truncated in ${what}`);
  }

  #upTo(length: number): Buffer {
    const bytes = this.#chunk.subarray(this.#position, this.#position + length);
    this.#position += bytes.length;
    this.taken += bytes.length;
    return bytes;
  }
}

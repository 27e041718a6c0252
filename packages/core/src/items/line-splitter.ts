import { allocate, viewOf } from '../message/bytes.js';

const LF = 0x0a;
const CR = 0x0d;
const BOM = [0xef, 0xbb, 0xbf];
const NOTHING: Buffer = /* @__PURE__ */ allocate(0);

/** What bounds a line. It is asked again for each line, so the bound may change as they go by. */
export interface LineLimit {
  /** The most bytes that the line in progress may have, without its ending. */
  maxBytes(): number;
  /** What to throw for a longer one. */
  exceeded(): Error;
}

/**
 * Cuts chunks of bytes into lines that end in LF, CRLF or CR, and drops a leading UTF-8 byte-order mark.
 * Lines are `Buffer`s on Node, Bun and Deno, and elsewhere plain `Uint8Array`s.
 * The lines are the same wherever the chunks were cut, and the time is linear in the bytes.
 */
export class LineSplitter {
  readonly #limit: LineLimit;
  /** The start of a line. One buffer, since a list of tiny chunks would weigh many times its content. */
  #held = NOTHING;
  #heldLength = 0;
  #isAtStart = true;
  #isAfterCr = false;

  constructor(limit: LineLimit) {
    this.#limit = limit;
  }

  /** The lines that `chunk` completes, without their endings. Take them all before the next chunk. */
  *split(chunk: Uint8Array): Generator<Buffer, void, undefined> {
    if (chunk.length === 0) return;
    const bytes = viewOf(chunk);
    let start = this.#isAtStart ? this.#skipMark(bytes) : 0;
    if (this.#isAfterCr && bytes[0] === LF) start = 1;
    // A CR ends its line at once: waiting to see whether LF follows would hold an item back.
    this.#isAfterCr = bytes[bytes.length - 1] === CR;

    let lf = bytes.indexOf(LF, start);
    let cr = bytes.indexOf(CR, start);
    while (lf !== -1 || cr !== -1) {
      const end = cr === -1 || (lf !== -1 && lf < cr) ? lf : cr;
      yield this.#complete(bytes.subarray(start, end));
      start = end === cr && lf === cr + 1 ? end + 2 : end + 1;
      if (lf !== -1 && lf < start) lf = bytes.indexOf(LF, start);
      if (cr !== -1 && cr < start) cr = bytes.indexOf(CR, start);
    }
    if (start < bytes.length) this.#hold(bytes.subarray(start));
  }

  /** What came after the last line ending, once the chunks have run out. It may be empty. */
  rest(): Buffer {
    return this.#complete(NOTHING);
  }

  /** Holds what may be the mark until that is known, and returns how much of `bytes` it took. */
  #skipMark(bytes: Buffer): number {
    let taken = 0;
    while (this.#heldLength < BOM.length && bytes[taken] === BOM[this.#heldLength]) {
      taken++;
      this.#heldLength++;
    }
    const isMark = this.#heldLength === BOM.length;
    if (isMark) this.#heldLength = 0;
    if (isMark || taken < bytes.length) this.#isAtStart = false;
    this.#held = allocate(this.#heldLength);
    this.#held.set(BOM.slice(0, this.#heldLength));
    return taken;
  }

  #complete(end: Buffer): Buffer {
    if (this.#heldLength === 0) {
      this.#check(end.length);
      return end;
    }
    this.#hold(end);
    const line = this.#held.subarray(0, this.#heldLength);
    this.#held = NOTHING;
    this.#heldLength = 0;
    return line;
  }

  #hold(part: Buffer): void {
    const length = this.#heldLength + part.length;
    this.#check(length);
    if (length > this.#held.length) {
      const grown = allocate(Math.min(length * 2, this.#limit.maxBytes()));
      grown.set(this.#held.subarray(0, this.#heldLength));
      this.#held = grown;
    }
    this.#held.set(part, this.#heldLength);
    this.#heldLength = length;
  }

  #check(length: number): void {
    if (length > this.#limit.maxBytes()) throw this.#limit.exceeded();
  }
}

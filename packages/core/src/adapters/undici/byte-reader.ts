import { codedError } from '../network-error.js';

/** Reads chunks as a parser wants them: so many bytes at a time, with a way to put some back. */
export class ByteReader {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #held: Uint8Array | undefined;

  constructor(source: AsyncIterable<Uint8Array>) {
    this.#chunks = source[Symbol.asyncIterator]();
  }

  /** The next bytes, left unread, or `undefined` at the end. */
  async peek(): Promise<Uint8Array | undefined> {
    while (this.#held === undefined || this.#held.length === 0) {
      const { done, value } = await this.#chunks.next();
      if (done) return undefined;
      this.#held = value;
    }
    return this.#held;
  }

  /** At least one byte, and no more than `most`. It throws at the end. */
  async some(most = Infinity): Promise<Uint8Array> {
    const bytes = await this.peek();
    if (bytes === undefined) throw codedError('Z_BUF_ERROR', 'unexpected end of file');
    this.#held = bytes.subarray(most);
    return bytes.subarray(0, most);
  }

  /** The next `length` bytes, as they come. */
  async *pieces(length: number): AsyncGenerator<Uint8Array> {
    for (let left = length; left > 0; ) {
      const piece = await this.some(left);
      left -= piece.length;
      yield piece;
    }
  }

  async exactly(length: number): Promise<Buffer> {
    const pieces: Uint8Array[] = [];
    for await (const piece of this.pieces(length)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  /** Drops bytes until one passes `test`, and says whether one did. */
  async skipTo(test: (byte: number) => boolean): Promise<boolean> {
    for (let bytes = await this.peek(); bytes !== undefined; bytes = await this.peek()) {
      const at = bytes.findIndex(test);
      this.#held = at === -1 ? undefined : bytes.subarray(at);
      if (at !== -1) return true;
    }
    return false;
  }

  /** Takes back the tail of a whole chunk that `some()` gave. */
  unread(bytes: Uint8Array): void {
    this.#held = bytes;
  }
}

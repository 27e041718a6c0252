/** How far the writer may run ahead of the reader. */
const HIGH_WATER_BYTES = 256 * 1024;

/** Hands pushed chunks to one reader. Unlike a `Readable`, it delivers what it holds before it reports a failure. */
export class ChunkQueue<Chunk extends Uint8Array | string = Uint8Array> implements AsyncIterableIterator<Chunk> {
  readonly #chunks: Chunk[] = [];
  readonly #onDrain: () => void;
  #length = 0;
  #isEnded = false;
  #failure: unknown;
  readonly #reads: ((step: Promise<IteratorResult<Chunk>>) => void)[] = [];

  constructor(onDrain: () => void) {
    this.#onDrain = onDrain;
  }

  /** Returns `false` when the writer should pause until `onDrain`. */
  push(chunk: Chunk): boolean {
    if (chunk.length !== 0) this.#chunks.push(chunk);
    this.#length += chunk.length;
    this.#wake();
    return this.#length < HIGH_WATER_BYTES;
  }

  end(failure?: unknown): void {
    if (this.#isEnded) return;
    this.#isEnded = true;
    this.#failure = failure;
    this.#wake();
  }

  next(): Promise<IteratorResult<Chunk>> {
    const value = this.#chunks.shift();
    if (value !== undefined) {
      this.#length -= value.length;
      return Promise.resolve({ done: false, value });
    }
    if (this.#failure !== undefined) return Promise.reject(this.#failure);
    if (this.#isEnded) return Promise.resolve({ done: true, value: undefined });
    return new Promise((resolve) => {
      this.#reads.push(resolve);
      this.#onDrain();
    });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #wake(): void {
    while (this.#reads.length > 0 && (this.#chunks.length > 0 || this.#isEnded)) this.#reads.shift()?.(this.next());
  }
}

type Step = IteratorResult<Uint8Array, undefined>;

/** How far the socket may run ahead of the reader. */
const HIGH_WATER_BYTES = 256 * 1024;

/** Hands pushed chunks to one reader. Unlike a `Readable`, it delivers what it holds before it reports a failure. */
export class ChunkQueue implements AsyncIterableIterator<Uint8Array> {
  readonly #chunks: Uint8Array[] = [];
  readonly #onDrain: () => void;
  #length = 0;
  #isEnded = false;
  #failure: unknown;
  readonly #reads: ((step: Promise<Step>) => void)[] = [];

  constructor(onDrain: () => void) {
    this.#onDrain = onDrain;
  }

  /** Returns `false` when the writer should pause until `onDrain`. */
  push(chunk: Uint8Array): boolean {
    if (chunk.length > 0) this.#chunks.push(chunk);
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

  next(): Promise<Step> {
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

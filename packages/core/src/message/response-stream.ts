import { encodeUtf8 } from './bytes.js';
import type { ResponseStream } from './message.js';

type Step = IteratorResult<Uint8Array, undefined>;
type Source = { next(): Promise<IteratorResult<Uint8Array | string>>; return?(value?: unknown): Promise<unknown> };

const DONE: Step = { done: true, value: undefined };
const ignore = (): void => {};

/** Not a generator, because one cannot be ended before its first read, or while a read is waiting. */
export class BodyStream implements ResponseStream, AsyncIterator<Uint8Array, undefined> {
  readonly finished: Promise<void>;
  started = false;
  readonly #source: Source;
  readonly #readers = new Set<(step: Promise<Step>) => void>();
  #finish: (outcome: Promise<void>) => void = ignore;
  #last: Promise<Step> | undefined;

  constructor(source: Source) {
    this.#source = source;
    this.finished = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.finished.catch(ignore);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Step> {
    this.started = true;
    if (this.#last !== undefined) return this.#last;
    return new Promise((resolve) => {
      this.#readers.add(resolve);
      this.#source.next().then(
        ({ done, value }) => {
          if (done) return this.#end();
          this.#readers.delete(resolve);
          resolve({ done: false, value: typeof value === 'string' ? encodeUtf8(value) : value });
        },
        (error: unknown) => this.#end(error ?? new Error('The stream failed')),
      );
    });
  }

  async return(): Promise<Step> {
    this.cancel();
    return DONE;
  }

  cancel(reason?: unknown): void {
    if (this.#last !== undefined) return;
    this.#end(reason);
    this.#source.return?.().catch(ignore);
  }

  #end(failure?: unknown): void {
    if (this.#last !== undefined) return;
    const last = failure === undefined ? Promise.resolve(DONE) : Promise.reject(failure);
    this.#last = last;
    this.#finish(last.then(ignore));
    for (const resolve of this.#readers) resolve(last);
    this.#readers.clear();
  }
}

export async function* oneChunk(bytes: Uint8Array): AsyncGenerator<Uint8Array> {
  if (bytes.length > 0) yield bytes;
}

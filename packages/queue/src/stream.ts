import { AbortError } from '@scallion/core';
import type { StreamedResult } from './queue.js';
import { type AnyClient, type AnyRequest, send } from './send.js';
import type { Tally } from './tally.js';

export type Requests = Iterable<AnyRequest> | AsyncIterable<AnyRequest>;

/** Sends requests from a source, holding no more than `concurrency` that are under way or unread. */
export class Stream {
  readonly #controller = new AbortController();
  readonly #finished = new Set<StreamedResult>();
  readonly #concurrency: number;
  readonly #tally: Tally;
  #held = 0;
  #isFed = false;
  /** What the source threw, or the abort. The results that are under way come first. */
  #failure: { error: unknown } | undefined;
  #wakeReader: (() => void) | undefined;
  #wakeFeeder: (() => void) | undefined;

  constructor(concurrency: number, tally: Tally) {
    this.#concurrency = concurrency;
    this.#tally = tally;
  }

  abort(reason: unknown): void {
    this.#failure ??= { error: new AbortError('The queue was aborted', { cause: reason }) };
    this.#controller.abort(reason);
    this.#wakeReader?.();
    this.#wakeFeeder?.();
  }

  async *read(client: AnyClient, requests: Requests): AsyncGenerator<StreamedResult, void, undefined> {
    void this.#feed(client.with({ signal: this.#controller.signal }), requests);
    try {
      while (this.#held > 0 || !(this.#isFed || this.#failure)) {
        const [result] = this.#finished;
        if (result === undefined) {
          await new Promise<void>((resolve) => {
            this.#wakeReader = resolve;
          });
          continue;
        }
        this.#finished.delete(result);
        yield result;
        this.#held--;
        this.#wakeFeeder?.();
      }
      if (this.#failure !== undefined) throw this.#failure.error;
    } finally {
      // With nothing left to stop, an abort would only cut off the streamed bodies that have been handed out.
      if (this.#held > 0 || !this.#isFed) this.abort(undefined);
    }
  }

  /** Runs apart from the reader, so that a slow source does not hold results back. */
  async #feed(client: AnyClient, requests: Requests): Promise<void> {
    const { signal } = this.#controller;
    try {
      for await (const request of requests) {
        if (signal.aborted) break;
        void this.#perform(client, request);
        while (this.#held >= this.#concurrency && !signal.aborted) {
          await new Promise<void>((resolve) => {
            this.#wakeFeeder = resolve;
          });
        }
        if (signal.aborted) break;
      }
    } catch (error) {
      this.#failure ??= { error };
    }
    this.#isFed = true;
    this.#wakeReader?.();
  }

  async #perform(client: AnyClient, request: AnyRequest): Promise<void> {
    this.#held++;
    const index = this.#tally.total++;
    const result = await send(client, request);
    this.#finished.add({ ...result, request, index });
    this.#tally.count(result.ok);
    this.#wakeReader?.();
  }
}

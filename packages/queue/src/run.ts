import { dedupe } from '@scallion/cache';
import { AbortError, type SafeResult } from '@scallion/core';
import { handlerFailed } from './callback-error.js';
import type { QueueResult, QueueSettings } from './queue.js';
import { type AnyClient, type AnyRequest, send } from './send.js';
import { Tally } from './tally.js';

export type Handler = (result: SafeResult) => unknown;
export type RunSettings = QueueSettings & { concurrency: number; memoize: boolean };

interface Job {
  readonly client: AnyClient;
  readonly request: AnyRequest;
  readonly onComplete: Handler | undefined;
  readonly index: number;
  readonly resolve: (result: QueueResult) => void;
  readonly start: () => void;
}

/** One batch of requests, from the first `add` until the last handler has returned. */
export class Run {
  readonly tally: Tally;
  active = 0;
  isOver = false;
  readonly #settings: RunSettings;
  readonly #controller = new AbortController();
  /** Each client with this run's signal and memo. */
  readonly #clients = new WeakMap<AnyClient, AnyClient>();
  readonly #results: QueueResult[] = [];
  /** Read by position, since `shift` is slow on a long array. */
  #line: (Job | undefined)[] = [];
  #next = 0;
  #ending: Promise<QueueResult[]> | undefined;
  #end: (() => void) | undefined;

  constructor(settings: RunSettings) {
    this.#settings = settings;
    this.tally = new Tally(settings.onProgress);
  }

  get size(): number {
    return this.#line.length - this.#next;
  }

  get waiting(): AnyRequest[] {
    return this.#line.slice(this.#next).map((job) => ({ ...job?.request }));
  }

  add(client: AnyClient, request: AnyRequest, onComplete: Handler | undefined): Promise<QueueResult> {
    return new Promise((resolve) => {
      // A promise's callback runs in the async context that registered it: here, that of whoever adds the job.
      void new Promise<Job>((begin) => {
        const job: Job = { client, request, onComplete, index: this.tally.total++, resolve, start: () => begin(job) };
        this.#line.push(job);
      }).then((job) => this.#perform(job));
      const { aborted, reason } = this.#controller.signal;
      if (aborted) this.#dismissWaiting('The queue was aborted', reason);
      else this.#advance();
    });
  }

  start(): Promise<QueueResult[]> {
    this.#ending ??= new Promise((resolve) => {
      this.#end = () => resolve(this.#results);
    });
    this.#advance();
    return this.#ending;
  }

  clear(): void {
    this.#dismissWaiting('The queue was cleared', undefined);
  }

  abort(reason: unknown): void {
    this.#controller.abort(reason);
    this.#dismissWaiting('The queue was aborted', reason);
  }

  #dismissWaiting(why: string, cause: unknown): void {
    const dismissed = this.#line.slice(this.#next) as Job[];
    this.#line = [];
    this.#next = 0;
    // A run that has not begun leaves nothing behind for the next one.
    if (this.#end === undefined) this.isOver = true;
    for (const job of dismissed) {
      this.#finish(job, { ok: false, error: new AbortError(`${why} before the request was sent`, { cause }) });
    }
  }

  #advance(): void {
    if (this.#end === undefined) return;
    while (this.active < this.#settings.concurrency && this.size > 0) {
      const job = this.#line[this.#next] as Job;
      this.#line[this.#next++] = undefined;
      this.active++;
      job.start();
    }
    if (this.tally.done < this.tally.total) return;
    this.isOver = true;
    this.#end();
  }

  async #perform(job: Job): Promise<void> {
    const result = await send(this.#enlist(job.client), job.request);
    // The place is freed first, since the handler may wait for a request that it adds.
    this.active--;
    this.#advance();
    this.#finish(job, job.onComplete === undefined ? result : await handle(result, job.onComplete));
  }

  #finish({ index, resolve }: Job, result: QueueResult): void {
    this.#results[index] = result;
    resolve(result);
    this.tally.count(result.ok);
    this.#advance();
  }

  /** The memo goes innermost, where it sees each request as all of the client's layers have left it. */
  #enlist(client: AnyClient): AnyClient {
    let enlisted = this.#clients.get(client);
    if (enlisted === undefined) {
      enlisted = client.with({ signal: this.#controller.signal });
      if (this.#settings.memoize) enlisted = enlisted.use(dedupe({ name: 'queue memo', remember: true }));
      this.#clients.set(client, enlisted);
    }
    return enlisted;
  }
}

async function handle(result: SafeResult, onComplete: Handler): Promise<QueueResult> {
  try {
    return { ...result, handled: await onComplete(result) };
  } catch (cause) {
    return handlerFailed(cause, result);
  }
}

import type { Client, RequestOptions, SafeResult, UrlInput } from '@scallion/core';

/** What `safe` would have returned, with what `onComplete` made of it. */
export type QueueResult<Body = unknown, Handled = unknown> = SafeResult<Body> & {
  /** Absent where there is no handler, it threw, or the request never left the queue. */
  readonly handled?: Handled;
};

/** What `stream` yields. */
export type StreamedResult<Body = unknown, Request = unknown> = SafeResult<Body> & {
  /** The request as it was given, and its position among the others, from 0. */
  readonly request: Request;
  readonly index: number;
};

/** How far a run has come. `done` includes `failed`, and `total` grows as requests are added. */
export interface QueueProgress {
  readonly done: number;
  readonly failed: number;
  readonly total: number;
}

/** What `createQueue` takes. */
export interface QueueSettings {
  /**
   * How many requests may be under way at once. A handler takes up no place, nor does the body of a streamed response.
   * Default: 200.
   */
  concurrency?: number;
  /**
   * Sends identical GETs once in a run. Default: `true`.
   *
   * It is an innermost `dedupe({ remember: true })`, so other layers run for each caller. It heeds `no-cache` and
   * `no-store` on either side, so a handler can poll.
   */
  memoize?: boolean;
  /** Called as each request is done, its handler included. It is not awaited, and cannot fail the run. */
  onProgress?: (progress: QueueProgress) => unknown;
}

type BodyOf<Request> = Request extends { schema: { '~standard': { types?: { output: infer Body } | undefined } } }
  ? Body
  : unknown;

/** Requests to send in parallel, each through the whole stack of its own client. */
export interface Queue {
  /**
   * Sends nothing before `run`, and joins a run that is under way. The promise never rejects. The request's layers and
   * handler run in the async context that added it.
   */
  add<Layers, Url extends UrlInput = '', Body = unknown, Handled = undefined>(
    client: Client<Layers>,
    request: RequestOptions<NoInfer<Layers>, Url, Body>,
    options?: {
      /** Awaited, without holding up other requests. It may add more, and what it returns is the result's `handled`. */
      onComplete?: (result: SafeResult<NoInfer<Body>>) => Handled;
    },
  ): Promise<QueueResult<NoInfer<Body>, Awaited<NoInfer<Handled>>>>;
  /** Sends all that is added until it ends, and resolves to the results in the order added. `signal` acts as `abort`. */
  run(options?: { signal?: AbortSignal }): Promise<QueueResult[]>;
  /**
   * Takes requests only as fast as results are read, and yields each as it finishes. Leaving the loop aborts the rest.
   * At most `concurrency` are under way or unread, and nothing is memoized. If the source, which may be async, throws
   * or the queue is aborted, the loop gets the results under way and then the error.
   */
  stream<Layers, Request extends RequestOptions<NoInfer<Layers>, UrlInput>>(
    client: Client<Layers>,
    requests: Iterable<Request> | AsyncIterable<Request>,
  ): AsyncGenerator<StreamedResult<BodyOf<Request>, Request>, void, undefined>;
  /** Takes out the requests that are waiting. Each one's result is an `AbortError`. Their handlers are not called. */
  clear(): void;
  /** Clears the queue, and aborts the requests and streams that are under way. The queue can then be used again. */
  abort(reason?: unknown): void;
  /** How many requests are waiting. */
  readonly size: number;
  /** The requests that are waiting, in order. */
  readonly waiting: readonly RequestOptions<unknown, UrlInput>[];
  /** How many of the run's requests are under way. */
  readonly active: number;
  /** Of the run that is under way or being filled, or else of the last one. */
  readonly progress: QueueProgress;
}

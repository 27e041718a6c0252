import { ConfigError, isFunction, lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import type { Queue, QueueResult, QueueSettings, StreamedResult } from './queue.js';
import { type Handler, Run } from './run.js';
import { type AnyClient, type AnyRequest, checkClient } from './send.js';
import { type Requests, Stream } from './stream.js';
import { Tally } from './tally.js';

const DEFAULTS = { concurrency: 200, memoize: true };

const aFunction = <Type>(): z.ZodType<Type> => z.custom<Type>(isFunction, 'expected a function');

const Settings = lazySchema(
  () =>
    z.strictObject({
      concurrency: z
        .union([z.int().positive(), z.literal(Number.POSITIVE_INFINITY)], 'expected a whole number above 0')
        .default(DEFAULTS.concurrency),
      memoize: z.boolean().default(DEFAULTS.memoize),
      onProgress: aFunction<QueueSettings['onProgress']>().optional(),
    }),
  () => ({ ...DEFAULTS }),
);
const AddOptions = lazySchema(
  () => z.strictObject({ onComplete: aFunction<Handler>().optional() }),
  () => ({}),
);
const RunOptions = lazySchema(
  () =>
    z.strictObject({
      signal: z
        .custom<AbortSignal>(
          (value) => Object.prototype.toString.call(value) === '[object AbortSignal]',
          'expected an AbortSignal',
        )
        .optional(),
    }),
  () => ({}),
);

/**
 * Makes a queue that sends up to 200 requests at once, and identical GETs only once in a run.
 *
 * @example
 * const queue = createQueue({ concurrency: 50 });
 * for (const id of ids) queue.add(users, { url: '/users/{id}', params: { id }, schema: User });
 * const results = await queue.run();
 */
export function createQueue(given: QueueSettings = {}): Queue {
  const settings = parseSettings('createQueue()', Settings, given);
  const streams = new Set<Stream>();
  /** Let go when it ends, with its results and its memo. */
  let run: Run | undefined;
  let tally = new Tally(undefined);

  function openRun(): Run {
    if (run === undefined || run.isOver) run = new Run(settings);
    tally = run.tally;
    return run;
  }

  async function* read(client: AnyClient, requests: Requests): AsyncGenerator<StreamedResult, void, undefined> {
    tally = new Tally(settings.onProgress);
    const stream = new Stream(settings.concurrency, tally);
    streams.add(stream);
    try {
      yield* stream.read(client, requests);
    } finally {
      streams.delete(stream);
    }
  }

  const queue = {
    add(client: AnyClient, request: AnyRequest, options?: unknown): Promise<QueueResult> {
      checkClient(client);
      if (
        typeof request !== 'object' ||
        request === null ||
        Object.prototype.toString.call(request) === '[object URL]'
      ) {
        throw new ConfigError('add() takes the request as one object: { method, url, …options }');
      }
      return openRun().add(
        client,
        { ...request },
        parseSettings('add()', AddOptions, options === undefined ? {} : options).onComplete,
      );
    },
    async run(options?: unknown): Promise<QueueResult[]> {
      const signal = parseSettings('run()', RunOptions, options === undefined ? {} : options).signal;
      const started = openRun();
      const abort = (): void => started.abort(signal?.reason);
      signal?.addEventListener('abort', abort);
      if (signal?.aborted) abort();
      const results = await started.start();
      signal?.removeEventListener('abort', abort);
      if (run === started) run = undefined;
      return results;
    },
    stream(client: AnyClient, requests: Requests): AsyncGenerator<StreamedResult, void, undefined> {
      checkClient(client);
      if (
        typeof requests !== 'object' ||
        !(Symbol.iterator in Object(requests) || Symbol.asyncIterator in Object(requests))
      ) {
        throw new ConfigError('stream() takes an iterable or an async iterable of requests');
      }
      return read(client, requests);
    },
    clear: () => run?.clear(),
    abort(reason?: unknown): void {
      run?.abort(reason);
      for (const stream of streams) stream.abort(reason);
    },
    get size() {
      return run?.size ?? 0;
    },
    get waiting() {
      return run?.waiting ?? [];
    },
    get active() {
      return run?.active ?? 0;
    },
    get progress() {
      return tally.progress;
    },
  };
  // The types are those of `Queue`; behind them every request is the same.
  return Object.freeze(queue) as unknown as Queue;
}

import { type Context, type HttpRequest, isFunction, lazySchema } from '@scallion/core';
import * as z from 'zod';
import type { RedisClient } from './fleet/redis-script.js';
import type { OnEvent } from './fleet/shared-rate.js';

type KeyOf = (request: HttpRequest, ctx: Context) => string;

/** What `limit` takes: any of `concurrency`, `rate` and `fromServer`. Each limit holds for each key. Durations are in milliseconds. */
export interface LimitSettings<Name extends string = 'limit'> {
  /** The layer's name, and its key in the options of a call. Default: `'limit'`. */
  name?: Name;
  /**
   * How many calls this process may have under way. A range starts at `min`, adds one while all goes well, and halves on
   * 429, 503 and timeouts. Default: no limit.
   *
   * It grows only while over half of it is in demand: by one for each call until the first overload, then for each
   * round of calls, and in four rounds to the number that last failed. It halves once for all the calls then under way,
   * and for a timeout only if the service had half of it.
   */
  concurrency?: number | { min: number; max: number };
  /**
   * Keeps to the quota in the server's `ratelimit` headers and their kin, and to `retry-after`. Default: `false`.
   *
   * - It never learns from a cached answer or a redirect's other origin. A line idle for five minutes may forget.
   * - One call goes first, at the start and when a spent quota resets, and one more each second until an answer comes.
   *   A server whose first 2xx names no quota is not limited until it names one or refuses a call.
   * - `retry-after` on a 429, a 503 or a spent quota stops the line and overrides any reset. With no quota named
   *   afterwards, calls in flight begin at one and double each round.
   * - After an hour's wait, one call asks again. A wait of over 31 days or a malformed value is ignored.
   * - Calls in flight count against what remains. A quota of tokens or bytes holds calls back only once it is spent.
   * - A browser hides another origin's quota headers, `retry-after` and `date` unless CORS exposes them.
   */
  fromServer?: boolean;
  /**
   * At most `calls` start in any `per` milliseconds. `per` is at most 24 days, and each start in a window takes memory.
   * Default: no limit.
   */
  rate?: { calls: number; per: number };
  /** Names the line that a request belongs to. Default: its origin. */
  key?: KeyOf;
  /** How many calls may wait in one line. One more is a `LimitError`. Default: 10,000. */
  maxWaiting?: number;
  /** How many idle keys have their recent starts, quota and concurrency remembered. The longest idle goes first. Default: 10,000. */
  maxKeys?: number;
  /**
   * Shares `rate` with other processes. The client stays yours to connect and to close.
   *
   * One script grants starts atomically, on the server's clock, under a SHA-256 of `name`, `per` and the key. Order of
   * arrival holds only within a process, and a start granted to a call that has just left is lost.
   *
   * In an outage each process goes on with its own window, and tries Redis at most once a second. One that finds its
   * window lost puts its starts back and tells `onEvent`. One that never saw it can tell only from `INFO`.
   */
  redis?: RedisClient;
  /** Goes before every key in Redis, with a colon. Default: `'scallion'`. */
  namespace?: string;
  /** How long to wait for Redis before going on without it. Default: 250. */
  redisTimeout?: number;
  /** Stands in for `rate.calls` in this process while Redis is down. Default: `rate.calls`. */
  fallbackCalls?: number;
  /** Told when Redis fails or loses a window, and when it is back. It is not awaited, and cannot fail a call. */
  onEvent?: OnEvent;
}

const DAY = 86_400_000;
const aFunction = <Type>() => z.custom<Type>(isFunction, 'expected a function');
const count = () => z.int().min(1);
const range = () =>
  z
    .strictObject({ min: count(), max: count() })
    .refine(({ min, max }) => min <= max, 'expected `min` to be at most `max`');
/** `setTimeout` cannot wait for 25 days. */
const duration = () =>
  z
    .number()
    .positive()
    .max(24 * DAY);

export const limitSettings = lazySchema(() =>
  z
    .strictObject({
      name: z.string().min(1).default('limit'),
      concurrency: z
        .union(
          [count(), z.literal(Number.POSITIVE_INFINITY), range()],
          'expected a whole number from 1, or `{ min, max }` of such',
        )
        .optional(),
      fromServer: z.boolean().default(false),
      rate: z.strictObject({ calls: count(), per: duration() }).optional(),
      key: aFunction<KeyOf>().optional(),
      maxWaiting: z.int().min(0).or(z.literal(Number.POSITIVE_INFINITY)).default(10_000),
      maxKeys: count().max(1_000_000).default(10_000),
      redis: z.custom<RedisClient>().optional(),
      namespace: z.string().min(1).default('scallion'),
      redisTimeout: duration().default(250),
      fallbackCalls: count().optional(),
      onEvent: aFunction<OnEvent>().optional(),
    })
    .refine(
      ({ concurrency, rate, fromServer }) => fromServer || (concurrency ?? rate) !== undefined,
      'expected `concurrency`, `rate` or both, or `fromServer`',
    )
    .refine(({ redis, rate }) => redis === undefined || rate !== undefined, {
      path: ['redis'],
      error: 'needs `rate`, since `concurrency` and `fromServer` are not shared',
    })
    .refine(({ fallbackCalls = 0, rate }) => fallbackCalls <= (rate?.calls ?? 0), {
      path: ['fallbackCalls'],
      error: 'expected at most `rate.calls`',
    }),
);

import { isFunction, lazySchema, MAX_TIMER_MS, parseSettings } from '@scallion/core';
import { type ItemSettings, itemSettings } from '@scallion/json';
import * as z from 'zod';
import type { ServerEvent } from './event-parser.js';
import { isSendable } from './last-event-id.js';

/** What `onReconnect` is told, before the wait. */
export interface Reconnection {
  /** Counts from 1, and starts again after a connection that worked. */
  readonly attempt: number;
  /** The wait, in milliseconds. */
  readonly delay: number;
  /** What broke the connection; `undefined` where the server ended it. */
  readonly error: unknown;
}

/** When to connect again. Durations are milliseconds. */
export interface ReconnectSettings {
  /**
   * How many attempts in a row may fail before the last error is thrown. Default: 10.
   *
   * `Infinity` never gives up. The count restarts after a stream that brought an event or a new id, was ended by the
   * server, reached `idle`, or stayed open for 10 seconds.
   */
  limit?: number;
  /**
   * The wait, until the server sends `retry`. After a connection that brought nothing it is at least 100.
   * Default: 1000.
   */
  delay?: number;
  /**
   * How far failures may lengthen the wait. It never shortens `delay`, `retry` or a refusal's `retry-after`.
   * Default: 30,000.
   */
  maxDelay?: number;
  /** Is awaited before each wait. What it throws ends the stream. */
  onReconnect?: (reconnection: Reconnection) => unknown;
}

/**
 * What `sse` takes. With `schema`, each event's `data` is parsed as JSON; without, it stays text.
 *
 * Empty data parses as `undefined`. `maxItemBytes` is for an event's `data`, `event` and `id` lines together, names
 * included, and any other line must fit in what is left.
 */
export interface SseSettings<Data = string, Type extends string = string> extends ItemSettings<Data> {
  /** The event types to take. The rest are skipped unparsed. Default: all. */
  events?: readonly Type[];
  /**
   * Ends at the first event, of any type, that has this `data` or passes this test. That event is not given.
   * A response that ends before it is a `ConnectionError`, or with `reconnect` a reconnection. The last thing in a
   * response can meet it without its blank line, or as an `event` without `data`.
   */
  until?: string | ((event: ServerEvent) => boolean);
  /**
   * Connects again when the stream ends or breaks. Default: `false`.
   *
   * A reconnection that meets a connection error, a timeout, an open circuit, a 408, 429 or 5xx is tried again. A
   * `TlsError` or a bad event ends the stream. It sends `cache-control: no-cache` and `last-event-id`, which follows
   * redirects to other origins. An empty id removes that header, and one with a control character is a `DecodeError`. A
   * stream as `body` is a `ConfigError`: pass a function that makes one.
   */
  reconnect?: boolean | ReconnectSettings;
  /** The id to resume after, sent with the first request. */
  lastEventId?: string;
}

const aFunction = <Signature>() => z.custom<Signature>(isFunction, 'expected a function');
const duration = () => z.number().min(0).max(MAX_TIMER_MS);

const reconnectSettings = () =>
  z.strictObject(
    {
      limit: z
        .union([z.int().positive(), z.literal(Number.POSITIVE_INFINITY)], 'expected a whole number above 0')
        .default(10),
      delay: duration().default(1000),
      maxDelay: duration().default(30_000),
      onReconnect: aFunction<(reconnection: Reconnection) => unknown>().optional(),
    },
    { error: ({ code }) => (code === 'invalid_type' ? 'expected a boolean or an object' : undefined) },
  );

export const sseSettings = lazySchema(
  () =>
    itemSettings
      .extend({
        events: z.array(z.string().min(1)).min(1).optional(),
        until: z
          .union([z.string(), aFunction<(event: ServerEvent) => boolean>()], 'expected text or a function')
          .optional(),
        // Not a union, whose message would not say which setting is wrong.
        reconnect: z.preprocess(
          (value) => (value === true ? {} : value === false ? undefined : value),
          reconnectSettings().optional(),
        ),
        lastEventId: z.string().refine(isSendable, 'a header cannot carry its control characters').optional(),
      })
      .refine(
        ({ schema, bigint, fields }) => schema !== undefined || (bigint ?? fields) === undefined,
        '`bigint` and `fields` need a `schema`, without which `data` stays text',
      ),
  () => parseSettings('sse', itemSettings, {}),
);

export type CheckedSettings = z.output<typeof sseSettings>;
export type CheckedReconnect = z.output<ReturnType<typeof reconnectSettings>>;

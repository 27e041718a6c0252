import { type Context, type HttpRequest, isFunction, lazySchema, type Outcome } from '@scallion/core';
import * as z from 'zod';
import type { StateChange } from './circuit.js';

export type KeyOf = (request: HttpRequest, ctx: Context) => string;
export type IsFailure = (outcome: Outcome) => boolean | Promise<boolean>;
export type OnStateChange = (change: StateChange) => unknown;

/** What `circuitBreaker` takes. Durations are in milliseconds. */
export interface CircuitBreakerSettings<Name extends string = 'circuitBreaker'> {
  /** The layer's name, and its key in the options of a call. Default: `'circuitBreaker'`. */
  name?: Name;
  /** How many failures in a row open a circuit. Default: 5, with a call's retries counted only if they cannot connect. */
  failureThreshold?: number;
  /**
   * The share of recent calls whose failure opens a circuit. A number is the `threshold`; `false` turns the rule off.
   * Default: `{ threshold: 0.5, minimumCalls: 20, window: 30_000 }`. The window moves in thirtieths of its length.
   */
  failureRate?: number | false | { threshold?: number; minimumCalls?: number; window?: number };
  /**
   * An answer that takes longer than this counts as a failure, though the caller still gets it. Time in a `limit`'s
   * line does not count. Default: `false`.
   */
  slowCall?: number | false;
  /**
   * How long a circuit stays open before it lets a probe through. Default: 10,000.
   *
   * One probe runs at a time. Without a `total` timeout it holds its slot for the longer of this and 30 s. There are no
   * timers, so half-open is reported at the next call or reading.
   */
  resetTimeout?: number;
  /**
   * Names the circuit that a request belongs to. Listeners and `states()` get it unredacted, so hash a credential.
   * Default: its origin.
   */
  key?: KeyOf;
  /** How many circuits are remembered, besides those forced open. The least recently used goes first. Default: 1,000. */
  maxKeys?: number;
  /** Judges an answer, whose body is decoded, or a connection error or timeout. Default: `isServiceFailure`. */
  isFailure?: IsFailure;
  /** Told of each change of state. It is not awaited, and cannot fail a call. */
  onStateChange?: OnStateChange;
}

const DAY = 86_400_000;
export const DEFAULT_RATE = { threshold: 0.5, minimumCalls: 20, window: 30_000 };

const DEFAULTS = {
  name: 'circuitBreaker',
  failureThreshold: 5,
  slowCall: false,
  resetTimeout: 10_000,
  maxKeys: 1000,
} as const;

const aFunction = <Type>() => z.custom<Type>(isFunction, 'expected a function');
const ratio = () => z.number().gt(0).max(1);
const duration = () => z.number().max(365 * DAY);

const rateRule = () =>
  z.strictObject({
    threshold: ratio()
      .default(DEFAULT_RATE.threshold)
      .describe('The share of calls that must have failed, above 0 and up to 1.'),
    minimumCalls: z
      .int()
      .min(1)
      .default(DEFAULT_RATE.minimumCalls)
      .describe('How many calls the window must hold before the share counts.'),
    window: duration()
      .positive()
      .default(DEFAULT_RATE.window)
      .describe('How far back calls are counted, in milliseconds.'),
  });

/** The zod schema of `circuitBreaker`'s settings, for a preset that checks them or publishes a JSON Schema. */
export const circuitBreakerSettings = lazySchema(
  () =>
    z.strictObject({
      name: z
        .string()
        .min(1)
        .default(DEFAULTS.name)
        .describe("The layer's name, and its key in the options of a call."),
      failureThreshold: z
        .int()
        .min(1)
        .default(DEFAULTS.failureThreshold)
        .describe('How many failures in a row open a circuit.'),
      failureRate: z
        .union(
          [ratio(), rateRule(), z.literal(false)],
          'expected a ratio, { threshold, minimumCalls, window } or false',
        )
        .default({ ...DEFAULT_RATE })
        .describe(
          'The share of recent calls whose failure opens a circuit. A number is the threshold; false turns it off.',
        ),
      slowCall: z
        .union([duration().positive(), z.literal(false)], 'expected milliseconds or false')
        .default(DEFAULTS.slowCall)
        .describe('An answer that takes longer than this many milliseconds counts as a failure.'),
      resetTimeout: duration()
        .min(0)
        .default(DEFAULTS.resetTimeout)
        .describe('How long a circuit stays open before it lets a probe through, in milliseconds.'),
      key: aFunction<KeyOf>()
        .optional()
        .describe('Names the circuit that a request belongs to; by default its origin.'),
      maxKeys: z.int().min(1).max(1_000_000).default(DEFAULTS.maxKeys).describe('How many circuits are remembered.'),
      isFailure: aFunction<IsFailure>().optional().describe('Judges whether an outcome is a failure of the service.'),
      onStateChange: aFunction<OnStateChange>().optional().describe('Told of each change of state.'),
    }),
  () => ({ ...DEFAULTS, failureRate: { ...DEFAULT_RATE } }),
);

import { isFunction, lazySchema, MAX_TIMER_MS } from '@scallion/core';
import * as z from 'zod';
import type { Backoff } from './backoff.js';
import type { BudgetSettings } from './budget.js';
import type { DelayQuestion, RetryEvent, RetryQuestion } from './finished-attempt.js';

type ShouldRetry = (question: RetryQuestion) => boolean | undefined | Promise<boolean | undefined>;
type Delay = (question: DelayQuestion) => number | undefined | Promise<number | undefined>;
type OnRetry = (event: RetryEvent) => unknown;

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface RetryOptions {
  /** How many retries may follow the first attempt. Default: 2. */
  limit?: number;
  /** The methods that are safe to repeat. Default: GET, HEAD, OPTIONS, TRACE, PUT, DELETE and QUERY. */
  methods?: readonly string[];
  /** The statuses to retry. Default: 408, 429, 500, 502, 503 and 504. */
  statuses?: readonly number[];
  /**
   * A part that is left out keeps the layer's value. A call's replaces its client's.
   * Default: `{ base: 200, max: 10_000 }`.
   */
  backoff?: Partial<Backoff>;
  /** The longest `retry-after` to wait for, in milliseconds; a longer one ends the retries. Default: 30,000. */
  maxRetryAfter?: number;
  /** Gives a POST or PATCH that has none an `idempotency-key`, the same for all of its attempts. Default: `false`. */
  idempotencyKey?: boolean;
  /**
   * Overrides the default verdict, unless it returns `undefined`. It is asked only where a retry would be safe. It is
   * asked about successes too. It and `delay` may be async, and what they throw fails the call.
   */
  shouldRetry?: ShouldRetry;
  /** Chooses the wait before a retry, in milliseconds, unless it returns `undefined`. */
  delay?: Delay;
  /**
   * Has a GET whose body is cut go on with `range` and `if-range`, where it has a strong validator. Default: `false`.
   *
   * It draws on the budget, `limit` counts failures since the last byte, and its waits count as `idle`. It repeats the
   * last hop and follows no redirect. It keeps the download's slot in a `limit` layer, and is replayed once after a
   * 401. An open circuit does not stop it, and neither the breaker nor `attempts` counts it. Browsers resume only
   * same-origin downloads.
   */
  resume?: boolean;
  /** Called before each wait. It is not awaited, and cannot fail the call. */
  onRetry?: OnRetry;
}

/** What `retry` takes. */
export interface RetrySettings<Name extends string = 'retry'> extends RetryOptions {
  /** The layer's name, and its key in the options of a call. Default: `'retry'`. */
  name?: Name;
  /**
   * Caps the retries to each origin; `false` lifts the cap. It remembers 1,000 to 2,000 origins.
   * Default: `{ ratio: 0.2, perSecond: 10, window: 10_000 }`.
   */
  budget?: Partial<BudgetSettings> | false;
}

/** The settings that hold for one call. */
export type Policy = Omit<z.output<typeof retrySettings>, 'name' | 'budget'>;

export const IDEMPOTENT_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY'];
const STATUSES = [408, 429, 500, 502, 503, 504];
const BACKOFF = { base: 200, max: 10_000 };
const BUDGET = { ratio: 0.2, perSecond: 10, window: 10_000 };
const DEFAULTS = { name: 'retry', limit: 2, maxRetryAfter: 30_000, idempotencyKey: false };

export const duration = () => z.number().min(0).max(MAX_TIMER_MS);
const limit = () => z.int().min(0);
const method = () => z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/, 'expected an HTTP method');
export const methods = () => z.array(method().toUpperCase()).readonly();
const statuses = () => z.array(z.int().min(100).max(999)).readonly();
const shouldRetry = () => z.custom<ShouldRetry>(isFunction, 'expected a function');
const delay = () => z.custom<Delay>(isFunction, 'expected a function');
const onRetry = () => z.custom<OnRetry>(isFunction, 'expected a function');

const backoff = () =>
  z.strictObject({
    base: duration()
      .default(BACKOFF.base)
      .describe('The longest wait before the first retry, in milliseconds. It then doubles.'),
    max: duration().default(BACKOFF.max).describe('Where the doubling stops, in milliseconds.'),
  });

export function budgetSchema(
  ratio: number,
  perSecond: number,
): z.ZodType<BudgetSettings | false, Partial<BudgetSettings> | false | undefined> {
  const budget = z.strictObject({
    ratio: z.number().min(0).default(ratio).describe('Retries earned by each call.'),
    perSecond: z.number().min(0).default(perSecond).describe('Retries a second that need no earning.'),
    window: duration().min(1).default(BUDGET.window).describe('How long calls and retries count, in milliseconds.'),
  });
  return z.union([budget, z.literal(false)], 'expected false, or numbers for ratio, perSecond and window').prefault({});
}

/** The zod schema of what `retry` takes, with defaults and descriptions, for presets that read settings from a file. */
export const retrySettings = lazySchema(
  () =>
    z.strictObject({
      name: z
        .string()
        .min(1)
        .default(DEFAULTS.name)
        .describe("The layer's name, and its key in the options of a call."),
      limit: limit().default(DEFAULTS.limit).describe('How many retries may follow the first attempt.'),
      methods: methods().default(IDEMPOTENT_METHODS).describe('The methods that are safe to repeat.'),
      statuses: statuses().default(STATUSES).describe('The statuses to retry.'),
      backoff: backoff().prefault({}).describe('Exponential backoff with full jitter.'),
      maxRetryAfter: duration()
        .default(DEFAULTS.maxRetryAfter)
        .describe('The longest retry-after to wait for, in milliseconds. A longer one ends the retries.'),
      budget: budgetSchema(BUDGET.ratio, BUDGET.perSecond).describe(
        'Caps the retries to each origin. false lifts the cap.',
      ),
      idempotencyKey: z
        .boolean()
        .default(DEFAULTS.idempotencyKey)
        .describe('Gives a POST or PATCH one idempotency-key for all its attempts.'),
      shouldRetry: shouldRetry().optional().describe('Overrides the default verdict, where a retry is safe.'),
      delay: delay().optional().describe('Chooses the wait before a retry, in milliseconds.'),
      resume: z.boolean().optional().describe('Has a cut download go on with range and if-range. Off by default.'),
      onRetry: onRetry().optional().describe('Called before each wait.'),
    }),
  () => ({
    ...DEFAULTS,
    methods: [...IDEMPOTENT_METHODS],
    statuses: [...STATUSES],
    backoff: { ...BACKOFF },
    budget: { ...BUDGET },
  }),
);

/** Without defaults, which would hide the layer's own settings. */
export const retryOptions = lazySchema(
  () =>
    z
      .strictObject({
        limit: limit(),
        methods: methods(),
        statuses: statuses(),
        backoff: z.strictObject({ base: duration(), max: duration() }).partial(),
        maxRetryAfter: duration(),
        idempotencyKey: z.boolean(),
        shouldRetry: shouldRetry(),
        delay: delay(),
        resume: z.boolean(),
        onRetry: onRetry(),
      })
      .partial(),
  () => ({}),
);

export function policyFor(own: Policy, options: RetryOptions): Policy {
  return {
    limit: options.limit ?? own.limit,
    methods: options.methods ?? own.methods,
    statuses: options.statuses ?? own.statuses,
    backoff: { base: options.backoff?.base ?? own.backoff.base, max: options.backoff?.max ?? own.backoff.max },
    maxRetryAfter: options.maxRetryAfter ?? own.maxRetryAfter,
    idempotencyKey: options.idempotencyKey ?? own.idempotencyKey,
    shouldRetry: options.shouldRetry ?? own.shouldRetry,
    delay: options.delay ?? own.delay,
    onRetry: options.onRetry ?? own.onRetry,
  };
}

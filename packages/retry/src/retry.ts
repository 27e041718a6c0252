import {
  attempt,
  type Context,
  defineMiddleware,
  type Layer,
  notify,
  type Outcome,
  type Passage,
  parseSettings,
} from '@scallion/core';
import { type Budget, Budgets } from './budget.js';
import { decoded, type FinishedAttempt, type RetryEvent, readAttempt } from './finished-attempt.js';
import { addIdempotencyKey } from './idempotency-key.js';
import { planRetry } from './plan.js';
import { resumeDownloads } from './resume.js';
import {
  type Policy,
  policyFor,
  type RetryOptions,
  type RetrySettings,
  retryOptions,
  retrySettings,
} from './settings.js';
import { isFinal, isSafe, isTransient, wasTurnedAway } from './verdict.js';
import { wait } from './wait.js';

/**
 * Repeats a request after a connection error, a connect or attempt timeout, or a 408, 429, 500, 502, 503 or 504, where
 * that is safe. By default it retries twice, with jittered backoff, within a budget for each origin.
 *
 * An abort, the `total` timeout and an open circuit are never retried. A retry that meets an open circuit or a full
 * `limit` gives the outcome before it, unless that was a stream. A date in `retry-after` counts from the response's
 * `date`, and a malformed value is ignored.
 *
 * @example
 * retry({ limit: 3, idempotencyKey: true, onRetry: ({ attempt, delay }) => console.warn(attempt, delay) });
 */
export function retry<const Name extends string = 'retry'>(
  settings: RetrySettings<Name> = {},
): Layer<NoInfer<Name>, RetryOptions> {
  const { name, budget: budgetSettings, ...own } = parseSettings('retry()', retrySettings, settings);
  const budgets = budgetSettings === false ? undefined : new Budgets(budgetSettings);

  return defineMiddleware({
    name: name as Name,
    kinds: ['retry'],
    options: retryOptions,
    onCall(ctx, options) {
      if (options.resume ?? own.resume) resumeDownloads(ctx, policyFor(own, options), budgets);
    },
    before(ctx, { idempotencyKey = own.idempotencyKey }) {
      budgets?.of(ctx.request.origin).countCall(performance.now());
      if (idempotencyKey) addIdempotencyKey(ctx);
      return ctx.fork();
    },
    after(ctx, first) {
      const { ok, response } = first.outcome;
      const { statuses = own.statuses, shouldRetry = own.shouldRetry } = first.options;
      if (ok && shouldRetry === undefined && !statuses.includes(response.status)) return undefined;
      return keepTrying(ctx, first, policyFor(own, first.options), budgets?.of(ctx.request.origin));
    },
  });
}

/** Goes on from a first attempt that may deserve another, and resolves to the outcome that stands. */
async function keepTrying(
  ctx: Context,
  first: Passage<unknown, Context>,
  policy: Policy,
  budget: Budget | undefined,
): Promise<Outcome> {
  let { kept: fork, outcome } = first;
  for (let count = 1; count <= policy.limit; count++) {
    const finished = readAttempt(ctx, fork, outcome, count);
    const isCandidate = policy.shouldRetry !== undefined || isTransient(finished, policy.statuses);
    const event = isCandidate && (await planIfSafe(ctx, fork, finished, policy, budget));
    if (!event) break;

    notify(policy.onRetry, event);
    // This frees a stream's connection for the next attempt, after which the stream is no answer to fall back on.
    fork.abort();
    const previous = outcome.ok && outcome.response.isStreamed ? undefined : outcome;
    await wait(event.delay, ctx.signal);
    fork = ctx.fork();
    outcome = await attempt(fork, first.next);
    // A breaker or limit outside this layer would have let the real failure through, so one inside does not hide it.
    if (previous !== undefined && wasTurnedAway(outcome.error)) return previous;
  }
  return outcome;
}

async function planIfSafe(
  ctx: Context,
  fork: Context,
  undecoded: FinishedAttempt,
  policy: Policy,
  budget: Budget | undefined,
): Promise<RetryEvent | undefined> {
  if (isFinal(undecoded.error) || !isSafe(undecoded, policy.methods)) return undefined;
  const isShown = policy.shouldRetry || policy.onRetry || policy.delay;
  return planRetry(isShown ? await decoded(undecoded, fork) : undecoded, policy, budget, ctx);
}

import { ConfigError, MAX_TIMER_MS, readRetryAfter } from '@scallion/core';
import { backoffDelay } from './backoff.js';
import type { Budget } from './budget.js';
import type { FinishedAttempt, RetryEvent } from './finished-attempt.js';
import type { Policy } from './settings.js';
import { isTransient } from './verdict.js';

/** Decides on a safe retry and its wait. The budget comes last, so that only a retry that is going ahead draws on it. */
export async function planRetry(
  finished: FinishedAttempt,
  policy: Policy,
  budget: Budget | undefined,
  { deadline, signal }: { deadline: number; signal: AbortSignal },
): Promise<RetryEvent | undefined> {
  const { statuses, shouldRetry, backoff, maxRetryAfter, delay: chooseDelay } = policy;
  const byDefault = isTransient(finished, statuses);
  const isWanted = (await shouldRetry?.({ ...finished, byDefault })) ?? byDefault;
  if (!isWanted) return undefined;

  const asked = finished.response && readRetryAfter(finished.response.headers);
  if (asked !== undefined && asked > maxRetryAfter) return undefined;
  const usual = asked ?? backoffDelay(backoff, finished.attempt);
  const delay = (await chooseDelay?.({ ...finished, byDefault: usual })) ?? usual;
  // A timer would take NaN or a negative wait for none at all.
  if (typeof delay !== 'number' || !(delay >= 0 && delay <= MAX_TIMER_MS)) {
    const given = typeof delay === 'number' ? delay : typeof delay;
    throw new ConfigError(`retry's \`delay\` must return milliseconds from 0 to ${MAX_TIMER_MS}, not ${given}`);
  }
  if (Date.now() + delay >= deadline) return undefined;

  signal.throwIfAborted();
  return budget?.takeRetry(performance.now()) === false ? undefined : { ...finished, delay };
}

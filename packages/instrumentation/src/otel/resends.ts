import type { Context, HttpRequest, StateKey } from '@scallion/core';

/** How many requests one layer has seen a call send. The call's forks share it. */
export interface Tally {
  sent: number;
}

/** The number of requests that a call sent before this run's first, and a way to count those before its last. */
export interface Resends {
  readonly before: number;
  total(lastRequest: HttpRequest): number;
}

/** Counts retries and redirects, on whichever side of the layer they happen. */
export function countResends(ctx: Context, key: StateKey<Tally>): Resends {
  const tally = ctx.state.get(key) ?? { sent: 0 };
  ctx.state.set(key, tally);
  const before = tally.sent++;
  const hopsBefore = ctx.request.via.length;
  // Core does not count a redirect's next hop as an attempt.
  const attemptsWithoutRetry = ctx.attempts + (hopsBefore === 0 ? 1 : 0);

  return {
    before,
    total(lastRequest) {
      // Where a later run has begun, as in a hedge, the call's further attempts are that run's.
      const isLatest = tally.sent === before + 1;
      const retries = isLatest ? Math.max(0, ctx.attempts - attemptsWithoutRetry) : 0;
      const inside = retries + Math.max(0, lastRequest.via.length - hopsBefore);
      tally.sent += inside;
      return before + inside;
    },
  };
}

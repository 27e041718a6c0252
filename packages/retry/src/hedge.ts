import {
  attempt,
  type Context,
  defineMiddleware,
  HttpError,
  type Layer,
  type Next,
  type Outcome,
  parseSettings,
} from '@scallion/core';
import { Budgets } from './budget.js';
import { type HedgeOptions, type HedgeSettings, hedgeOptions, hedgeSettings } from './hedge-settings.js';
import { mayRepeat } from './verdict.js';

const READS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY']);

/**
 * Sends a safe request again when it has had no answer after a delay, takes the first good answer and cancels the rest.
 * By default it sends one more at most, within a budget for each origin.
 *
 * An error, a stale answer, a 5xx, 408, 429 or a write's 4xx is not good. If none is good, the first request's outcome
 * stands. A failure before `after` is not hedged.
 *
 * @example
 * standard().insertAfter('retry', hedge({ after: 50 }));
 */
export function hedge<const Name extends string = 'hedge'>(
  settings: HedgeSettings<Name>,
): Layer<NoInfer<Name>, HedgeOptions> {
  const { name, budget: budgetSettings, ...own } = parseSettings('hedge()', hedgeSettings, settings);
  const budgets = budgetSettings === false ? undefined : new Budgets(budgetSettings);

  return defineMiddleware({
    name: name as Name,
    kinds: ['hedge'],
    options: hedgeOptions,
    async handle(ctx, next, { after = own.after, limit = own.limit, methods = own.methods }) {
      const budget = budgets?.of(ctx.request.origin);
      budget?.countCall(performance.now());

      let hedgesLeft = limit;
      const mayHedge = (): boolean =>
        hedgesLeft-- > 0 && mayRepeat(ctx.request, methods) && budget?.takeRetry(performance.now()) !== false;
      const outcome = await race(ctx, next, after, mayHedge);
      if (outcome.response !== undefined) ctx.response = outcome.response;
      if (!outcome.ok) throw outcome.error;
    },
  });
}

/** Resolves to the first good outcome. Where there is none, the first request's stands, as it would without hedging. */
function race(ctx: Context, next: Next, after: number, mayHedge: () => boolean): Promise<Outcome> {
  return new Promise((resolve) => {
    const running = new Set<Context>();
    const timer = setInterval(() => (mayHedge() ? enter() : clearInterval(timer)), after);
    const first = enter();

    async function enter(): Promise<Outcome> {
      const fork = ctx.fork();
      running.add(fork);
      const outcome = await attempt(fork, next);
      running.delete(fork);
      if (isGood(outcome, ctx.request.method)) finish(outcome);
      else if (running.size === 0) finish(first);
      return outcome;
    }

    function finish(outcome: Outcome | Promise<Outcome>): void {
      clearInterval(timer);
      resolve(outcome);
      for (const loser of running) loser.abort();
    }
  });
}

/** A write's 4xx may be its twin's doing: a 404 for what that has deleted, or a 409 for a key that is in use. */
function isGood({ ok, response, error }: Outcome, method: string): boolean {
  // A cache further in gives the hedge its stale entry, and taking that would cancel the refresh each time.
  if (response === undefined || response.source === 'stale' || !(ok || error instanceof HttpError)) return false;
  const { status } = response;
  return status < (READS.has(method) ? 500 : 400) && status !== 408 && status !== 429;
}

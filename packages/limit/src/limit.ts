import { ConfigError, type Context, defineMiddleware, type Layer, parseSettings } from '@scallion/core';
import { Watch } from './feedback/watch.js';
import { SharedRate } from './fleet/shared-rate.js';
import { LimitError } from './limit-error.js';
import type { Line } from './line.js';
import { Lines } from './lines.js';
import { paceResumptions } from './resumptions.js';
import { type LimitSettings, limitSettings } from './settings.js';

/**
 * Holds calls back so that each origin gets at most `concurrency` at a time, and at most `rate.calls` in any `rate.per`
 * milliseconds. With `fromServer` it keeps to the quota in the server's headers, and `concurrency: { min, max }` finds
 * what the service can take. The rest wait in order of arrival, up to 10,000 of them; one more is a `LimitError`.
 *
 * A waiter that times out or is aborted uses none of the rate. Outside `retry`, a call counts once however many
 * attempts it makes. Outside a cache or a breaker, hits and refusals wait and count, and background refreshes do not.
 *
 * @example
 * standard().use(limit({ concurrency: 10, rate: { calls: 100, per: 1000 }, redis }));
 */
export function limit<const Name extends string = 'limit'>(settings: LimitSettings<Name>): Layer<NoInfer<Name>, never> {
  const parsed = parseSettings('limit()', limitSettings, settings);
  const { name, key: keyOf, concurrency = Number.POSITIVE_INFINITY, rate, fromServer, maxWaiting, redis } = parsed;
  const shared = rate && redis !== undefined ? new SharedRate(redis, { ...parsed, rate }) : undefined;
  const lines = new Lines({ concurrency, rate, fromServer, maxWaiting, shared }, parsed.maxKeys);

  async function waitInLine(ctx: Context, line: Line): Promise<void> {
    const waiter = line.join(ctx.deadline);
    try {
      if (waiter !== undefined && (await ctx.waitFor(waiter.turn))) return;
      throw new LimitError({ request: ctx.request, layer: name, maxWaiting });
    } catch (error) {
      if (waiter !== undefined) line.leave(waiter);
      throw error;
    }
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['limit'],
    async handle(ctx, next) {
      const { request } = ctx;
      const key = keyOf === undefined ? request.origin : keyOf(request, ctx);
      if (typeof key !== 'string') throw new ConfigError(`The \`key\` of ${name}() must return a string`, { request });
      const line = lines.use(key);
      if (!line.tryStart()) await waitInLine(ctx, line);
      const watch = line.learns ? new Watch(ctx, line) : undefined;
      const stopPacing = paceResumptions(ctx, line, watch);
      const release = (): void => {
        stopPacing?.();
        line.release();
      };
      let failure: unknown;
      try {
        await next();
      } catch (error) {
        failure = error;
        throw error;
      } finally {
        watch?.end(failure);
        if (ctx.hasResponse && ctx.response.isStreamed) void streamEnd(ctx).then(release);
        else release();
      }
    },
  });
}

/**
 * A stream that an inner layer made never finishes if an outer one drops it. A fork's signal covers that: it fires when
 * the attempt is aborted, and at the latest when the call is over.
 */
function streamEnd(ctx: Context): Promise<unknown> {
  const { signal } = ctx.fork();
  return new Promise((resolve) => {
    ctx.response.finished.then(resolve, resolve);
    if (signal.aborted) resolve(undefined);
    else signal.addEventListener('abort', resolve, { once: true });
  });
}

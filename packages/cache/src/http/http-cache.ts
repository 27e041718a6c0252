import {
  type Context,
  defineMiddleware,
  isServiceFailure,
  type Layer,
  type Next,
  type Outcome,
  parseSettings,
} from '@scallion/core';
import { reporter } from '../events.js';
import { Flights } from '../sharing/flights.js';
import { allHeadersBut } from '../sharing/header-roles.js';
import { identifyByText } from '../sharing/identity.js';
import { innerLayersOf } from '../sharing/inner-layers.js';
import { COVERED_FAILURE, wantsOwnRequest } from '../sharing/reusability.js';
import { type Answer, deliver } from '../sharing/trip.js';
import { Catalog } from '../storage/catalog.js';
import { perStore } from '../storage/per-store.js';
import { memoryStore } from '../stores/memory-store.js';
import { answerFrom, gatewayTimeout } from './answers.js';
import { askOrigin, refresh } from './ask-origin.js';
import { isForOrigin } from './conditionals.js';
import { type Directives, requestDirectives } from './directives.js';
import { isSafeMethod } from './invalidation.js';
import { Lookup, type Stored, subjectOf } from './lookup.js';
import { responseOf } from './message.js';
import { type Fallback, judgeFallback, judgeReuse } from './reuse.js';
import { type HttpCacheOptions, type HttpCacheSettings, httpCacheOptions, httpCacheSettings } from './settings.js';
import { supersedes } from './storability.js';
import { UnsharedUrls } from './unshared-urls.js';
import { writeThrough } from './write-through.js';

/**
 * Caches responses as their headers say, by RFC 9111, RFC 5861 and RFC 8246. By default it is a shared cache, kept in
 * memory, that serves stale entries when the origin cannot be reached.
 *
 * A malformed lifetime is zero. A request's `stale-if-error` replaces the response's. One with `no-cache` gets the real
 * failure, as does one with `max-age` or `min-fresh` where no `stale-if-error` applies. After a 304 that names another
 * representation or came by a redirect, the request is sent again without conditions.
 *
 * Identical concurrent calls share one request, except reloads and calls with a stream or progress callbacks. Waiting
 * calls send their own if the response cannot be stored, is marked stale or `no-cache`, has fields for one caller, or
 * sets a cookie without a lifetime. Later calls to the last 1,000 such URLs do not wait.
 *
 * @example
 * httpCache({ store: redisStore(redis), shared: false });
 */
export function httpCache<const Name extends string = 'httpCache'>(
  settings: HttpCacheSettings<Name> = {},
): Layer<NoInfer<Name>, HttpCacheOptions> {
  const { name, store, shared, storeCookies, ignoreHeaders, onEvent, ...own } = parseSettings(
    'httpCache()',
    httpCacheSettings,
    settings,
  );
  const mayCount = allHeadersBut(ignoreHeaders);
  const rules = { shared, storeCookies, ignoreHeaders, mayCount, findInner: innerLayersOf(name) };
  const knownOf = perStore(store ?? memoryStore(), (chosen) => ({
    library: { ...rules, catalog: new Catalog(chosen) },
    unshared: new UnsharedUrls(),
  }));
  const flights = new Flights();

  async function handle(ctx: Context, next: Next, options: HttpCacheOptions): Promise<void> {
    const { method, headers } = ctx.request;
    const report = reporter(ctx, onEvent);
    const { library, unshared } = knownOf(options.store);
    if (!isSafeMethod(method)) return deliver(ctx, await writeThrough(ctx, next, library, report));
    if (method !== 'GET' && method !== 'HEAD') return next();

    const asked = requestDirectives(headers);
    const reason = findBypass(ctx, asked);
    if (reason !== undefined) {
      report('skipped', { reason });
      return asked.onlyIfCached ? answerWithGatewayTimeout(ctx) : next();
    }

    const lookup = await Lookup.open(ctx, library, report);
    await lookup.read();
    if (lookup.mayBeBehind) await lookup.catchUp();
    const { usable } = lookup;
    const reuse =
      usable && lookup.inner.allow(ctx.request.url, usable.entry.through)
        ? judgeReuse(usable.freshness, asked, Date.now())
        : 'validate';
    if (usable === undefined) {
      report('miss');
    } else if (reuse === 'fresh') {
      report('hit');
      return answerWith(ctx, usable, 'cache');
    } else if (reuse !== 'validate') {
      if (reuse === 'stale-while-revalidate' && !asked.onlyIfCached) await startRefresh(lookup, usable, next);
      report('stale', { reason: reuse === 'stale' ? 'the request has max-stale' : 'it has stale-while-revalidate' });
      ctx.state.set(COVERED_FAILURE, false);
      return answerWith(ctx, usable, 'stale');
    }
    if (asked.onlyIfCached) return answerWithGatewayTimeout(ctx);

    const answer = await ask(lookup, next, unshared);
    const { response, error } = answer.outcome;
    if (usable === undefined) return deliver(ctx, answer);
    if (response?.source === 'revalidated') report('revalidated');

    const fallback = fallbackFor(
      answer.outcome,
      usable,
      asked,
      options.staleWhenUnreachable ?? own.staleWhenUnreachable,
    );
    if (fallback === 'failure' || !lookup.mayStandIn(usable)) return deliver(ctx, answer);
    if (fallback === 'gateway-timeout') return answerWithGatewayTimeout(ctx);
    report('stale', { reason: 'the service failed', error });
    ctx.state.set(COVERED_FAILURE, answer.outcome);
    answerWith(ctx, usable, 'stale');
  }

  /** Asks the origin, together with the identical calls that are doing so. */
  async function ask(lookup: Lookup, next: Next, unshared: UnsharedUrls): Promise<Answer> {
    const { ctx } = lookup;
    const url = subjectOf(ctx.request.url);
    const entryKey = await lookup.watch();
    const goesAlone = wantsOwnRequest(ctx.request.headers) || lookup.inner.haveSignedIn || unshared.has(url);
    // What a response will vary by is unknown until it comes, so only identical requests share one.
    const key = goesAlone ? undefined : `${ctx.request.method} ${entryKey}\n${identifyByText(ctx, mayCount)}`;
    return flights.run(ctx, next, key, async (send) => {
      const answer = await askOrigin(lookup, send);
      const response = responseOf(answer.outcome);
      if (response && !response.isStreamed && supersedes(response.status)) unshared.note(url, answer.isShareable);
      return { ...answer, sharesCookies: storeCookies };
    });
  }

  /** Has one caller, of all that share the store, refresh an entry in the background. */
  async function startRefresh(lookup: Lookup, stored: Stored, next: Next): Promise<void> {
    const key = `refresh ${await lookup.watch()}`;
    const lock = await lookup.lock(stored);
    if (lock === undefined) return;
    const letGo = (): void => (lookup.hasWritten ? lock.leave() : lock.release());
    flights.runInBackground(lookup.ctx, next, key, (send) => refresh(lookup, stored.entry, send)).then(letGo, letGo);
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['httpCache'],
    inside: ['codec', 'bearer'],
    options: httpCacheOptions,
    handle,
  });
}

/** Why a GET or a HEAD has nothing to do with the store. */
function findBypass({ request }: Context, asked: Directives): string | undefined {
  if (request.body !== undefined) return 'the request has a body';
  if (isForOrigin(request.headers)) return 'the request has a precondition for the origin';
  return asked.noStore && !asked.onlyIfCached ? 'the request says no-store' : undefined;
}

function fallbackFor(outcome: Outcome, stored: Stored, asked: Directives, staleWhenUnreachable: boolean): Fallback {
  // One failure is no stand-in for another.
  if (!isServiceFailure(outcome) || stored.entry.status >= 500) return 'failure';
  return judgeFallback(stored.freshness, asked, responseOf(outcome)?.status, staleWhenUnreachable, Date.now());
}

function answerWith(ctx: Context, { entry, freshness }: Stored, source: 'cache' | 'stale'): void {
  const response = answerFrom(entry, ctx.request, source);
  response.headers.set('age', String(Math.max(0, Math.floor((Date.now() - freshness.bornAt) / 1000))));
  ctx.response = response;
}

function answerWithGatewayTimeout(ctx: Context): void {
  ctx.response = gatewayTimeout();
}

import { defineMiddleware, type Layer, lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import { type CommonSettings, commonDefaults, commonShape } from '../common-settings.js';
import { reporter } from '../events.js';
import { Flights } from './flights.js';
import { allHeadersBut } from './header-roles.js';
import { findChange, identifyByText } from './identity.js';
import { innerLayersOf } from './inner-layers.js';
import { Memo } from './memo.js';
import { isWhole, wantsOwnRequest } from './reusability.js';
import { deliver } from './trip.js';

/** What `dedupe` takes. */
export interface DedupeSettings<Name extends string = 'dedupe'> extends CommonSettings<Name> {
  /**
   * Also keeps answers, without bound, for later calls: for a layer that lives as long as one job. Default: `false`.
   *
   * It forgets a written path, and obeys `max-age` and `expires`. It keeps no service failure, 202, 408, 409 or 429,
   * and nothing with `no-cache`, `no-store` or `retry-after`.
   */
  remember?: boolean;
}

const DEFAULTS = { name: 'dedupe', remember: false };

const Settings = lazySchema(
  () =>
    z.strictObject({
      name: z.string().min(1).default(DEFAULTS.name),
      remember: z.boolean().default(DEFAULTS.remember),
      ...commonShape(),
    }),
  () => ({ ...DEFAULTS, ...commonDefaults() }),
);

/**
 * Lets identical concurrent GETs and HEADs share one request. Each caller gets its own copy of the answer, and keeps its
 * own deadline and signal.
 *
 * The request runs with its first caller's options for inner layers, while any caller is left. A call with a stream, a
 * body, `onProgress` or `onInformational` goes alone, as do retries and requests that say `no-cache`, `no-store` or
 * `max-age=0`. A read after a write never gets an answer from before it. Put `dedupe` inside the caches, or a caller
 * with a short deadline gets no fallback from them.
 *
 * @example
 * standard().insertBefore('retry', dedupe());
 */
export function dedupe<const Name extends string = 'dedupe'>(
  settings: DedupeSettings<Name> = {},
): Layer<NoInfer<Name>, never> {
  const { name, remember, ignoreHeaders, onEvent } = parseSettings('dedupe()', Settings, settings);
  const belongs = allHeadersBut(ignoreHeaders);
  const findInner = innerLayersOf(name);
  const flights = new Flights();
  const memo = remember ? new Memo(name) : undefined;
  // Part of the key, so that a read made after a write never gets the answer to one made before it.
  let writes = 0;

  return defineMiddleware({
    name: name as Name,
    kinds: ['dedupe'],
    inside: ['codec', 'bearer'],
    async handle(ctx, next) {
      const { method, url } = ctx.request;
      if (method !== 'GET' && method !== 'HEAD') {
        return next().finally(() => {
          writes++;
          memo?.forget(url);
        });
      }

      // The answer to a reload is newer than any that is remembered.
      if (wantsOwnRequest(ctx.request.headers)) return next().finally(() => memo?.forget(url));

      const inner = findInner(ctx);
      const key = `${method} ${url.href} ${inner.id}\n${identifyByText(ctx, belongs)}`;
      const place = memo?.placeOf(ctx, key);
      const remembered = inner.allow(url) ? place?.recall() : undefined;
      if (remembered !== undefined) return deliver(ctx, remembered);

      const flightKey = inner.haveSignedIn ? undefined : `${place?.writes ?? writes} ${key}`;
      const answer = await flights.run(ctx, next, flightKey, async (send) => {
        const { outcome } = await send();
        const change = findChange(ctx, outcome, belongs);
        inner.observe(ctx, outcome, change);
        if (change !== undefined) reporter(ctx, onEvent)('skipped', { reason: change.reason });
        else if (place && outcome.response && (await isWhole(outcome.response))) place.keep(outcome);
        return { outcome, isShareable: change === undefined };
      });
      deliver(ctx, answer);
    },
  });
}

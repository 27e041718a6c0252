import { defineMiddleware, type Layer, parseSettings } from '@scallion/core';
import { z } from 'zod';
import { type CommonSettings, commonShape } from '../common-settings.js';
import { reporter } from '../events.js';
import { Flights } from './flights.js';
import { allHeadersBut, findChange, identify } from './identity.js';
import { deliver } from './trip.js';

/** What `dedupe` takes. */
export interface DedupeSettings<Name extends string = 'dedupe'> extends CommonSettings<Name> {}

const Settings = z.strictObject({ name: z.string().min(1).default('dedupe'), ...commonShape });

/**
 * Lets identical concurrent GETs and HEADs share one request. Each caller gets its own copy of the answer, and keeps its
 * own deadline and signal.
 *
 * @example
 * standard().insertBefore('retry', dedupe());
 */
export function dedupe<const Name extends string = 'dedupe'>(
  settings: DedupeSettings<Name> = {},
): Layer<NoInfer<Name>, never> {
  const { name, ignoreHeaders, onEvent } = parseSettings('dedupe()', Settings, settings);
  const belongs = allHeadersBut(ignoreHeaders);
  const flights = new Flights();
  // Part of the key, so that a read made after a write never gets the answer to one made before it.
  let writes = 0;

  return defineMiddleware({
    name: name as Name,
    kinds: ['dedupe'],
    inside: ['codec', 'bearer'],
    async handle(ctx, next) {
      const { method, url } = ctx.request;
      if (method !== 'GET' && method !== 'HEAD') return next().finally(() => writes++);

      const key = `${writes} ${method} ${url.href}\n${identify(ctx, belongs)}`;
      const answer = await flights.run(ctx, next, key, async (send) => {
        const { outcome } = await send();
        const reason = findChange(ctx, outcome, belongs);
        if (reason !== undefined) reporter(ctx, onEvent)('skipped', { reason });
        return { outcome, isShareable: reason === undefined };
      });
      deliver(ctx, answer);
    },
  });
}

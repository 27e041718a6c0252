import { ConfigError, defineMiddleware, type Layer, lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import { type MonitorEvent, watchCall } from './watch-call.js';

/** What `monitor` takes after its listener. */
export interface MonitorSettings<Name extends string = 'monitor'> {
  /** The layer's name, and its key in the options of a call. Default: `'monitor'`. */
  name?: Name;
}

const DEFAULTS = { name: 'monitor' };
const Settings = lazySchema(
  () => z.strictObject({ name: z.string().min(1).default(DEFAULTS.name) }),
  () => ({ ...DEFAULTS }),
);

/**
 * Gives `listener` one event for each call, failed ones too, wherever the layer stands in the stack.
 * The listener is not awaited, and what it throws is ignored.
 *
 * @example
 * monitor(({ route, status, code, ms }) => latency.observe({ route, result: code ?? status }, ms));
 */
export function monitor<const Name extends string = 'monitor'>(
  listener: (event: MonitorEvent) => unknown,
  settings: MonitorSettings<Name> = {},
): Layer<NoInfer<Name>, never> {
  if (typeof listener !== 'function') throw new ConfigError('The `listener` of monitor() must be a function');
  const { name } = parseSettings('monitor()', Settings, settings);
  const report = (event: MonitorEvent): unknown => listener(event);

  return defineMiddleware({
    name: name as Name,
    kinds: ['monitor'],
    onCall: (ctx) => watchCall(ctx, report),
    handle: (_ctx, next) => next(),
  });
}

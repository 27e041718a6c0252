import { type Context, type HttpRequest, isFunction, lazySchema } from '@scallion/core';
import * as z from 'zod';
import { aStore, type CommonSettings, commonDefaults, commonShape } from '../common-settings.js';
import type { CacheStore } from '../stores/store.js';

export type Naming = string | ((request: HttpRequest, ctx: Context) => string | undefined);

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface CacheOptions {
  /**
   * `'first-resort'`, the default, asks only without a fresh entry. `'last-resort'` always asks. With the first, one
   * caller in the fleet refreshes an expired entry while others get it stale. With the second, an entry that stands in
   * for a failure starts its `ttl + staleFor` again.
   */
  strategy?: 'first-resort' | 'last-resort';
  /**
   * How long an entry is fresh, in milliseconds. An entry lives as long as its writer said, but a `'first-resort'` call
   * that passes this or `staleFor` takes none older. Default: 60,000.
   */
  ttl?: number;
  /** How long after that it may stand in for the service, in milliseconds. Default: 86,400,000, one day. */
  staleFor?: number;
  /** With `'last-resort'`, the chance that an answer replaces an existing entry. Default: 1. */
  refreshProbability?: number;
  /**
   * Stands for the path and query in an entry's key. Origin, method and headers still count. So do credentials, users
   * and tenants in the URL. Default: the URL.
   */
  key?: Naming;
  /** A name for `dropGroup`. An entry is found only under its own group. Default: none. */
  group?: Naming;
  /** Where entries are kept. Calls with different stores share nothing. Default: a `memoryStore()` of the layer's own. */
  store?: CacheStore;
}

/** What `cache` takes. */
export interface CacheSettings<Name extends string = 'cache'> extends CacheOptions, CommonSettings<Name> {}

/** The settings that hold for one call. */
export type Policy = Pick<z.output<typeof cacheSettings>, Exclude<keyof CacheOptions, 'store'>>;

const DEFAULTS = {
  name: 'cache',
  strategy: 'first-resort',
  ttl: 60_000,
  staleFor: 86_400_000,
  refreshProbability: 1,
} as const;
const TEN_YEARS = 315_360_000_000;
const strategy = () => z.enum(['first-resort', 'last-resort']);
const duration = () => z.number().min(0).max(TEN_YEARS);
const chance = () => z.number().min(0).max(1);
const naming = () =>
  z.union(
    [z.string().min(1), z.custom<Exclude<Naming, string>>(isFunction)],
    'expected text, or a function of the request',
  );

/** The zod schema of what `cache` takes, with defaults and descriptions, for presets that read settings from a file. */
export const cacheSettings = lazySchema(
  () =>
    z.strictObject({
      name: z.string().min(1).default(DEFAULTS.name),
      store: aStore(),
      strategy: strategy()
        .default(DEFAULTS.strategy)
        .describe('Whether a fresh entry answers, or the service is always asked.'),
      ttl: duration().default(DEFAULTS.ttl).describe('How long an entry is fresh, in milliseconds.'),
      staleFor: duration().default(DEFAULTS.staleFor).describe('How long after that it may stand in for the service.'),
      refreshProbability: chance()
        .default(DEFAULTS.refreshProbability)
        .describe('With last-resort, the chance that an answer replaces an entry.'),
      key: naming().optional().describe("Stands for the path and query in an entry's key."),
      group: naming().optional().describe('A name to drop entries by.'),
      ...commonShape(),
    }),
  () => ({ ...DEFAULTS, ...commonDefaults() }),
);

/** Without defaults, which would hide the layer's own settings. */
export const cacheOptions = lazySchema(
  () =>
    z
      .strictObject({
        strategy: strategy(),
        ttl: duration(),
        staleFor: duration(),
        refreshProbability: chance(),
        key: naming(),
        group: naming(),
        store: aStore(),
      })
      .partial(),
  () => ({}),
);

export function policyFor(own: Policy, options: CacheOptions): Policy {
  return {
    strategy: options.strategy ?? own.strategy,
    ttl: options.ttl ?? own.ttl,
    staleFor: options.staleFor ?? own.staleFor,
    refreshProbability: options.refreshProbability ?? own.refreshProbability,
    key: options.key ?? own.key,
    group: options.group ?? own.group,
  };
}

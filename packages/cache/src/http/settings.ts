import { lazySchema } from '@scallion/core';
import * as z from 'zod';
import { aStore, type CommonSettings, commonDefaults, commonShape } from '../common-settings.js';
import type { CacheStore } from '../stores/store.js';

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface HttpCacheOptions {
  /** Serves a stale entry, where it allows that, when the origin cannot be reached. Default: `true`. */
  staleWhenUnreachable?: boolean;
  /** Where entries are kept. Calls with different stores share nothing. Default: a `memoryStore()` of the layer's own. */
  store?: CacheStore;
}

/** What `httpCache` takes. */
export interface HttpCacheSettings<Name extends string = 'httpCache'> extends HttpCacheOptions, CommonSettings<Name> {
  /** Follows the rules for a cache that serves many users. `false` follows those for a browser's. Default: `true`. */
  shared?: boolean;
  /** Keeps `set-cookie` in entries, as RFC 9111 does. With `false` only the first caller gets it. Default: `true`. */
  storeCookies?: boolean;
}

const DEFAULTS = { name: 'httpCache', shared: true, storeCookies: true, staleWhenUnreachable: true };

/** The zod schema of what `httpCache` takes, with defaults and descriptions, for presets that read settings from a file. */
export const httpCacheSettings = lazySchema(
  () =>
    z.strictObject({
      name: z
        .string()
        .min(1)
        .default(DEFAULTS.name)
        .describe("The layer's name, and its key in the options of a call."),
      store: aStore(),
      shared: z
        .boolean()
        .default(DEFAULTS.shared)
        .describe("Follows the rules for a cache that serves many users. false follows those for a browser's."),
      storeCookies: z
        .boolean()
        .default(DEFAULTS.storeCookies)
        .describe('Keeps set-cookie in entries. With false only the first caller gets it.'),
      staleWhenUnreachable: z
        .boolean()
        .default(DEFAULTS.staleWhenUnreachable)
        .describe('Serves a stale entry, where it allows that, when the origin cannot be reached.'),
      ...commonShape(),
    }),
  () => ({ ...DEFAULTS, ...commonDefaults() }),
);

/** Without defaults, which would hide the layer's own settings. */
export const httpCacheOptions = lazySchema(
  () => z.strictObject({ staleWhenUnreachable: z.boolean(), store: aStore() }).partial(),
  () => ({}),
);

import { isFunction } from '@scallion/core';
import * as z from 'zod';
import type { OnEvent } from './events.js';
import type { CacheStore } from './stores/store.js';

/** What both caches and `dedupe` take. */
export interface CommonSettings<Name extends string> {
  /** The layer's name, and its key in the options of a call. Default: the name of its factory. */
  name?: Name;
  /**
   * Headers that do not change the answer, besides tracing headers and request ids. They are left out of the key even
   * if they are secret or named by `vary`. Default: none.
   */
  ignoreHeaders?: readonly string[];
  /** Told what the layer does. It is not awaited, and cannot fail the call. */
  onEvent?: OnEvent;
}

const STORE_METHODS = ['get', 'set', 'add', 'delete'] as const;

export const aStore = () =>
  z
    .custom<CacheStore>(
      (value) => STORE_METHODS.every((method) => typeof (value as CacheStore | null)?.[method] === 'function'),
      'expected a store, such as memoryStore() or redisStore(client)',
    )
    .optional()
    .describe('Where entries are kept.');

export const commonDefaults = (): { ignoreHeaders: readonly string[] } => ({ ignoreHeaders: [] });

export const commonShape = () => ({
  ignoreHeaders: z
    .array(z.string().toLowerCase())
    .readonly()
    .default(commonDefaults().ignoreHeaders)
    .describe('Headers that do not change the answer, besides tracing headers and request ids.'),
  onEvent: z.custom<OnEvent>(isFunction, 'expected a function').optional().describe('Told what the layer does.'),
});

import { lazySchema, MAX_TIMER_MS } from '@scallion/core';
import * as z from 'zod';

/** What the stores on a server have in common. */
export interface RemoteStoreSettings {
  /** Goes before every key, with a colon. Stores share entries only within one namespace. Default: `'scallion'`. */
  namespace?: string;
  /** How long a cache waits for the server before it goes on without it, in milliseconds. Default: 250. */
  timeout?: number;
}

const DEFAULT_NAMESPACE = 'scallion';

export function remoteSettingsSchema(defaultMaxValueBytes: number) {
  return lazySchema(
    () =>
      z.strictObject({
        namespace: z.string().min(1).default(DEFAULT_NAMESPACE),
        timeout: z.number().positive().max(MAX_TIMER_MS).optional(),
        maxValueBytes: z.int().positive().default(defaultMaxValueBytes),
      }),
    () => ({ namespace: DEFAULT_NAMESPACE, maxValueBytes: defaultMaxValueBytes }),
  );
}

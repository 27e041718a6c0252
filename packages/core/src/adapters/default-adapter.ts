import type { Adapter } from './adapter.js';
import { undiciAdapter } from './undici/undici-adapter.js';

/** The adapter of a client that names none. */
export function defaultAdapter(): Adapter {
  return undiciAdapter();
}

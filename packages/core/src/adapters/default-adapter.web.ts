import type { Adapter } from './adapter.js';
import { fetchAdapter } from './fetch-adapter.js';

/** The adapter of a client that names none. */
export function defaultAdapter(): Adapter {
  return fetchAdapter();
}

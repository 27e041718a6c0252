import type { Health } from './health.js';
import type { Load } from './load.js';

/** A replica, as `states()` shows it. */
export interface ReplicaState {
  readonly endpoint: string;
  /** Its requests that have not ended, streams included. */
  readonly pending: number;
  /** The peak EWMA of its time to answer, in milliseconds: 0 before the first, and 1,000 or more after a failure. */
  readonly latency: number;
  /** When its pause ends, on the clock of `Date.now()`; `undefined` unless it is ejected. */
  readonly ejectedUntil: number | undefined;
}

export interface Replica {
  readonly endpoint: string;
  priority: number;
  readonly load: Load;
  readonly health: Health;
}

export function stateOf({ endpoint, load, health }: Replica): ReplicaState {
  return { endpoint, pending: load.pending, latency: load.latency ?? 0, ejectedUntil: health.ejectedUntil(Date.now()) };
}

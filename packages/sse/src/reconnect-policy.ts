import { isServiceFailure, MAX_TIMER_MS, readRetryAfter, ScallionError, TimeoutError, TlsError } from '@scallion/core';
import type { CheckedReconnect, Reconnection } from './settings.js';

/** How a connection ended. */
export interface Ending {
  /** `undefined` where the server ended the response. */
  readonly error: unknown;
  /** Whether it brought an event or a new id. */
  readonly madeProgress: boolean;
  /** How long its stream was open; `undefined` where none was. */
  readonly openMs: number | undefined;
}

/** A stream that stayed open this long worked, though it had nothing to tell. */
const STEADY_MS = 10_000;
/** Keeps `retry: 0` from making a busy loop of connections that bring nothing. */
const FRUITLESS_DELAY_MS = 100;

/** Whether the network or a wait failed. Bad data or a refused certificate would be the same again. */
export function isInterruption(error: unknown): boolean {
  return isServiceFailure({ ok: false, error, response: undefined }) && !(error instanceof TlsError);
}

/** Whether a status says "not now", as a gateway's does while the server behind it restarts. */
export function isPassingRefusal(error: unknown): boolean {
  const response = error instanceof ScallionError ? error.response : undefined;
  return response !== undefined && (response.isServerError || response.status === 408 || response.status === 429);
}

/** The reconnection after `ending`, or `undefined` to give up. `attempts` is the number of the one before, or 0. */
export function planReconnection(
  { limit, delay, maxDelay }: CheckedReconnect,
  ending: Ending,
  { attempts, retry = delay }: { attempts: number; retry: number | undefined },
): Reconnection | undefined {
  const attempt = hasWorked(ending) ? 1 : attempts + 1;
  if (attempt > limit) return undefined;
  const least = Math.min(ending.madeProgress ? retry : Math.max(retry, FRUITLESS_DELAY_MS), MAX_TIMER_MS);
  // The jitter spreads out the clients of a server that has restarted.
  const backoff = Math.min(least * 2 ** (attempt - 1), maxDelay) * (1 - Math.random() / 4);
  const refusal = isPassingRefusal(ending.error) ? (ending.error as ScallionError).response : undefined;
  const asked = Math.min((refusal && readRetryAfter(refusal.headers)) ?? 0, MAX_TIMER_MS);
  return { attempt, delay: Math.round(Math.max(least, backoff, asked)), error: ending.error };
}

function hasWorked({ error, madeProgress, openMs }: Ending): boolean {
  if (openMs === undefined) return false;
  const wasQuiet = error instanceof TimeoutError && error.phase === 'idle';
  return error === undefined || madeProgress || wasQuiet || openMs >= STEADY_MS;
}

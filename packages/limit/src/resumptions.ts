import { type AdapterCall, type Context, stateKey } from '@scallion/core';
import type { Watch } from './feedback/watch.js';
import type { Line } from './line.js';
import type { Waiter } from './waiters.js';

interface Resumable {
  readonly isResumed: boolean;
  readonly gates: ((signal: AbortSignal) => Promise<void>)[];
}

/** `retry` sets this for a call whose downloads may resume. Their later requests pass no layer, but wait at the gates. */
const RESUMABLES = stateKey<WeakMap<AdapterCall, Resumable>>('retry.resumables');

/**
 * Holds the requests that resume a call's download to the line's rate and quota, within the slot that the call has.
 * Where there can be any, it returns what to call just before that slot is released.
 */
export function paceResumptions(ctx: Context, line: Line, watch: Watch | undefined): (() => void) | undefined {
  const resumables = line.isPaced ? ctx.state.get(RESUMABLES) : undefined;
  if (resumables === undefined) return undefined;
  let hasSlot = true;
  let waiter: Waiter | undefined;
  /** The attempts of a hedge share one slot, and so take turns to lend it. */
  let latest = Promise.resolve();

  async function waitForTurn(signal: AbortSignal): Promise<void> {
    if (!hasSlot || signal.aborted) return;
    const own = line.rejoin();
    waiter = own;
    signal.addEventListener('abort', () => line.withdraw(own));
    if (!(await own.turn)) return;
    if (hasSlot) watch?.resume();
    else line.quota?.cancel();
  }

  function gate(signal: AbortSignal): Promise<void> {
    latest = latest.then(() => waitForTurn(signal));
    return latest;
  }

  ctx.aroundAdapter((request, call, adapter) => {
    const resumable = resumables.get(call);
    // A redirect may have led to another origin, which is not this line's.
    const isOurs = resumable?.isResumed === false && request.origin === ctx.request.origin;
    if (isOurs && !resumable.gates.includes(gate)) resumable.gates.push(gate);
    return adapter(request, call);
  });

  return () => {
    hasSlot = false;
    if (waiter === undefined) return;
    line.withdraw(waiter);
    watch?.end(undefined);
  };
}

import { type Context, type Outcome, stateKey } from '@scallion/core';

type IsConfined = (endpoint: string, outcome: Outcome, slowCall: number | undefined) => boolean;
const IS_CONFINED = stateKey<IsConfined>('balance.isConfined');

/**
 * Whether `balance` has a sound replica besides the one that failed, so that the failure says nothing of the origin.
 * `slowCall` is given where the failure is only that the answer took longer.
 */
export function isOneReplicas(ctx: Context, key: string, outcome: Outcome, slowCall: number | undefined): boolean {
  const endpoint = ctx.sent.at(-1)?.request.endpoint;
  // A circuit that is keyed by its replica is there to count that replica's failures.
  if (endpoint === undefined || (key !== ctx.request.origin && key.includes(endpoint))) return false;
  return ctx.state.get(IS_CONFINED)?.(endpoint, outcome, slowCall) === true;
}

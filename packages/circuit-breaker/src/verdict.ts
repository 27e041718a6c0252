import { type Context, isServiceFailure, type Outcome, ScallionError, TimeoutError } from '@scallion/core';
import type { Verdict } from './circuit.js';
import type { IsFailure } from './settings.js';

const NOT_THE_SERVICES_DOING = new Set(['ABORTED', 'CONFIG', 'REQUEST_BODY', 'CIRCUIT_OPEN']);

/** The verdict on an outcome that does not show how the service answered; `undefined` for one that does. */
export function screen(outcome: Outcome, wasSent: boolean): Verdict | undefined {
  const { ok, error, response } = outcome;
  if (!ok && (!(error instanceof ScallionError) || NOT_THE_SERVICES_DOING.has(error.code))) return 'neither';
  // A request that several calls shared counts once, for the call that sent it.
  if (!wasSent && (error instanceof ScallionError ? error : response)?.attempts) return 'neither';
  // The time ran out in an inner layer, such as a limit's waiting line.
  if (!wasSent && error instanceof TimeoutError) return 'neither';
  if (response === undefined) return isServiceFailure(outcome) ? undefined : 'neither';
  if (response.source === 'cache') return 'neither';
  // A cache that asked the service and still answers with a stale copy is covering for a failure.
  if (response.source === 'stale') return wasSent ? 'failure' : 'neither';
  return undefined;
}

/** Asks the user's predicate, with the body decoded whichever side of the breaker the codecs are on. */
export async function consult(isFailure: IsFailure, outcome: Outcome, ctx: Context): Promise<boolean> {
  // A body that cannot be decoded is for its codec to report.
  if (outcome.response !== undefined && ctx.hasResponse) await ctx.decode().catch(() => {});
  return isFailure(outcome);
}

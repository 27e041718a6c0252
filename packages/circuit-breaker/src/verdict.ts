import {
  ConnectionError,
  type Context,
  isServiceFailure,
  lastRequestOf,
  type Outcome,
  ScallionError,
  stateKey,
  TimeoutError,
} from '@scallion/core';
import type { Verdict } from './circuit.js';
import type { IsFailure } from './settings.js';

const COVERED_FAILURE = stateKey<Outcome | false>('cache.coveredFailure');
const NOT_THE_SERVICES_DOING = new Set(['ABORTED', 'CONFIG', 'REQUEST_BODY', 'CIRCUIT_OPEN']);

/** The verdict on an outcome that does not show how the service answered; `undefined` for one that does. */
export function screen(ctx: Context, outcome: Outcome, wasSent: boolean): Verdict | undefined {
  const { ok, error, response } = outcome;
  const { request } = ctx;
  if (!ok && (!(error instanceof ScallionError) || NOT_THE_SERVICES_DOING.has(error.code))) return 'neither';
  // A request that several calls shared counts once, for the call that sent it.
  if (!wasSent && (error instanceof ScallionError ? error : response)?.attempts) return 'neither';
  // The time ran out in an inner layer, such as a limit's waiting line.
  if (!wasSent && error instanceof TimeoutError) return 'neither';
  // This origin answered, with a redirect to the one that failed.
  const last = lastRequestOf({ response, error });
  const wasLedAway =
    last !== undefined && last.via.length > request.via.length && last.origin !== last.via[request.via.length]?.origin;
  if (wasLedAway && isServiceFailure(outcome)) return 'neither';
  if (response === undefined) return isServiceFailure(outcome) ? undefined : 'neither';
  if (response.source === 'cache') return 'neither';
  // A cache that asked the service and still answers with a stale copy is covering for a failure, unless it says not.
  if (response.source === 'stale') return wasSent && ctx.state.get(COVERED_FAILURE) !== false ? 'failure' : 'neither';
  return undefined;
}

/**
 * Whether a timeout left the service too little time to show anything. It has had enough with nearly all of the limit, or
 * with most of it where that is far more than its `slowest` answer took.
 */
export function wasCutShort(ctx: Context, outcome: Outcome, sent: Context['sent'], slowest: number): boolean {
  const { error } = (outcome.response?.source === 'stale' && ctx.state.get(COVERED_FAILURE)) || outcome;
  if (!(error instanceof TimeoutError) || (error.phase !== 'total' && error.phase !== 'attempt')) return false;
  const sentAt = sent.find(({ at, state }) => at !== undefined && (state === 'timedOut' || state === 'pending'))?.at;
  if (sentAt === undefined) return true;
  // A clock that has stood still or gone back says nothing of the time that has passed.
  const now = Date.now();
  const hasClockRun = now > sentAt || (now === sentAt && now > ctx.deadline - (ctx.options.timeout.total || 0));
  const ms = (hasClockRun ? now : ctx.deadline) - sentAt;
  const share = ms / (ctx.options.timeout[error.phase] || 0);
  return share < 0.5 || (share < 0.9 && ms <= 2 * slowest);
}

/** A failure to connect is the origin's, whatever the URL. */
export function isUnreachable({ error }: Outcome): boolean {
  return error instanceof ConnectionError ? !error.sent : error instanceof TimeoutError && error.phase === 'connect';
}

/** Asks the user's predicate, with the body decoded whichever side of the breaker the codecs are on. */
export async function consult(isFailure: IsFailure, outcome: Outcome, ctx: Context): Promise<boolean> {
  // A body that cannot be decoded is for its codec to report.
  if (outcome.response !== undefined && ctx.hasResponse) await ctx.decode().catch(() => {});
  return isFailure(outcome);
}

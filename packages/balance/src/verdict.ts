import {
  BlockedError,
  ConnectionError,
  type Context,
  type HttpRequest,
  type HttpResponse,
  isServiceFailure,
  type Outcome,
  ScallionError,
  TimeoutError,
} from '@scallion/core';
import type { Verdict } from './visit.js';

export type IsFailure = (outcome: Outcome) => boolean;

export function judgeAnswer(response: HttpResponse, isFailure: IsFailure): Verdict {
  if (isFailure({ ok: true, response })) return 'failure';
  return response.status === 429 ? 'declined' : 'success';
}

export function judgeError(error: unknown, request: HttpRequest, ctx: Context, isFailure: IsFailure): Verdict {
  // A block takes no time, so its replica would otherwise pass for the fastest.
  if (error instanceof BlockedError) return 'declined';
  const outcome: Outcome = { ok: false, error, response: error instanceof ScallionError ? error.response : undefined };
  return isServiceFailure(outcome) && !wasCutShort(error, request, ctx) && isFailure(outcome) ? 'failure' : 'unknown';
}

/** Whether none of the request left, so that it may go elsewhere whatever its method. */
export function wasRefused(error: unknown): boolean {
  if (error instanceof BlockedError) return true;
  return error instanceof ConnectionError ? !error.sent : error instanceof TimeoutError && error.phase === 'connect';
}

/** Whether most of a timeout went elsewhere: in a line, a backoff or an earlier attempt. */
function wasCutShort(error: unknown, request: HttpRequest, ctx: Context): boolean {
  if (!(error instanceof TimeoutError) || (error.phase !== 'total' && error.phase !== 'attempt')) return false;
  const sentAt = (ctx.sent.find((sent) => sent.request === request) ?? ctx.sent.at(-1))?.at;
  return sentAt === undefined || Date.now() - sentAt < (ctx.options.timeout[error.phase] || 0) / 2;
}

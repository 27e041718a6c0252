import { HttpHeaders, type HttpResponse, type Outcome, type StateKey, stateKey } from '@scallion/core';
import { requestDirectives, responseDirectives } from '../http/directives.js';
import { fieldNames } from '../http/field-list.js';
import { readFreshness } from '../http/freshness.js';
import { supersedes } from '../http/storability.js';

// Whether an answer may be kept, handed to another caller, or brought back in an outage: the rules that all layers share.

const SESSION_FIELDS = ['set-cookie', 'set-cookie2', 'authentication-info'];
const ACCEPTED = 202;
const TRY_LATER = new Set([ACCEPTED, 408, 409, 423, 425, 429]);

/** The fields of a response that were meant for its first caller alone. */
function personalFields(headers: HttpHeaders): string[] {
  const { privateFields, noCacheFields } = responseDirectives(headers);
  return [...SESSION_FIELDS, ...privateFields, ...noCacheFields].filter((name) => headers.has(name));
}

/** A copy of a response's headers that another caller may have. */
export function withoutPersonalFields(headers: HttpHeaders): HttpHeaders {
  const copy = new HttpHeaders(headers);
  for (const name of personalFields(headers)) copy.delete(name);
  return copy;
}

/** Whether the status says that the real answer is yet to come. */
export function isProvisional(status: number): boolean {
  return TRY_LATER.has(status);
}

/** A status outside 2xx is delivered even where its body broke off. */
export function isWhole({ ok, isStreamed, finished }: HttpResponse): boolean | Promise<boolean> {
  return (
    ok ||
    isStreamed ||
    finished.then(
      () => true,
      () => false,
    )
  );
}

/** Whether the origin has removed or refused what was asked for, so that an earlier answer must not come back. */
export function isWithdrawal({ status, headers }: HttpResponse): boolean {
  return status >= 400 && supersedes(status) && !isProvisional(status) && !headers.has('retry-after');
}

/** Whether a caller wants the answer to a request that was made after its own. */
export function wantsOwnRequest(headers: HttpHeaders): boolean {
  const { noCache, noStore, maxAge } = requestDirectives(headers);
  return noCache || noStore || maxAge === 0;
}

/** Until when a response's own headers let it answer later calls. One that says nothing sets no limit. */
export function reusableUntil({ status, statusText, headers, bytes }: HttpResponse, now: number): number {
  const message = { status, statusText, headers, bytes, sentAt: now, receivedAt: now };
  const { directives, isExplicit, staleAt } = readFreshness(message, false);
  const forbids =
    directives.noStore ||
    directives.noCache ||
    headers.has('retry-after') ||
    fieldNames(headers.get('vary')).includes('*') ||
    (!headers.has('cache-control') && fieldNames(headers.get('pragma')).includes('no-cache'));
  if (forbids || isProvisional(status)) return now;
  return isExplicit ? staleAt : Number.POSITIVE_INFINITY;
}

/** Tells a breaker further out which failure the call's stale answer covers for; `false` for a refresh under way. */
export const COVERED_FAILURE: StateKey<Outcome | false> = stateKey('cache.coveredFailure');

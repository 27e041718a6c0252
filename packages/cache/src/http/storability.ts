import type { HttpHeaders } from '@scallion/core';
import { fieldNames } from './field-list.js';
import { allowsHeuristics, type Freshness } from './freshness.js';
import type { Message } from './message.js';
import { spanOf } from './parts.js';
import { withheldFields } from './stored-fields.js';
import { hasValidator } from './validators.js';

/** These answer a request's conditions, or are barred from caches by RFC 6585. */
const NEVER_STORED = new Set([304, 412, 416, 428, 429, 431, 511]);
/** The registered final statuses, and 509. */
const KNOWN_STATUS = /^(?:20[0-8]|226|30[0-578]|40\d|41[0-8]|42[1-689]|431|451|50\d|51[01])$/;
/** Without these an entry would lose the limits on its own use. */
const CONTROLLING_FIELDS = ['cache-control', 'expires', 'age', 'vary'];
const DAY = 24 * 3600 * 1000;
const STALE_LIFE = DAY;
const STALE_LIFE_WITH_VALIDATOR = 7 * DAY;
const LONGEST_LIFE = 365 * DAY;

/** Why a response must not be stored (RFC 9111 §3), or `undefined` where it may be. */
export function findObstacle(
  request: HttpHeaders,
  message: Message,
  { directives, isExplicit }: Freshness,
  shared: boolean,
): string | undefined {
  const { status, headers } = message;
  if (status < 200 || NEVER_STORED.has(status)) return `its status is ${status}`;
  if (directives.mustUnderstand && !KNOWN_STATUS.test(String(status)))
    return `it says must-understand, and ${status} is unknown`;
  if (directives.noStore && !directives.mustUnderstand) return 'it says no-store';
  if (shared && directives.private) return 'it is private, and the cache is shared';
  const isForAnyone = directives.public || directives.mustRevalidate || directives.sharedMaxAge !== undefined;
  if (shared && request.has('authorization') && !isForAnyone) {
    return 'the request has authorization, the cache is shared, and the response is not public';
  }
  if (!isExplicit && !allowsHeuristics(status, directives, shared)) return `it is a ${status} without a lifetime`;
  if (fieldNames(headers.get('vary')).includes('*')) return 'it varies by *';
  if (status === 206 && spanOf(message) === undefined) return 'it is not one plain range of a known whole';
  const dropped = [...withheldFields(directives, shared), ...fieldNames(headers.get('connection'))];
  const lost = CONTROLLING_FIELDS.find((name) => dropped.includes(name));
  return lost && `its "${lost}" may not be stored`;
}

/** Whether a response that may be stored could ever save a request, or stand in for one. */
export function isWorthStoring({ headers }: Message, { directives, isExplicit }: Freshness): boolean {
  const mayBeStale = directives.staleIfError !== undefined || directives.staleWhileRevalidate !== undefined;
  return isExplicit || mayBeStale || hasValidator(headers);
}

/** Whether a response that may be stored also answers the identical calls that waited for it. */
export function suitsFollowers({ headers, receivedAt }: Message, freshness: Freshness, shared: boolean): boolean {
  const { directives, staleAt, isExplicit, forbidsStale } = freshness;
  if (directives.noCache || withheldFields(directives, shared).some((name) => headers.has(name))) return false;
  // A response that says nothing of caching may be starting a session, which is for one caller.
  return receivedAt < staleAt || !(isExplicit || forbidsStale || headers.has('set-cookie'));
}

/** A stale entry is kept for a while, to be validated or to stand in. */
export function keptUntil({ headers, receivedAt }: Message, { directives, staleAt }: Freshness): number {
  const { staleIfError = 0, staleWhileRevalidate = 0 } = directives;
  const usual = hasValidator(headers) ? STALE_LIFE_WITH_VALIDATOR : STALE_LIFE;
  const staleLife = Math.max(usual, staleIfError, staleWhileRevalidate);
  return Math.min(Math.max(staleAt, receivedAt) + staleLife, receivedAt + LONGEST_LIFE);
}

/** Whether a response shows that an earlier one is out of date. The others are about the request or the server. */
export function supersedes(status: number): boolean {
  return status < 500 && status !== 206 && status !== 408 && !NEVER_STORED.has(status);
}

import type { HttpHeaders } from '@scallion/core';
import { dateIn } from './freshness.js';
import type { Message } from './message.js';
import { isSameTag, splitTags, strongDate, strongValidator } from './validators.js';

/** Whether the caller is validating a copy of its own. */
export function isConditional(request: HttpHeaders): boolean {
  return request.has('if-none-match') || request.has('if-modified-since');
}

/** Whether the request has a precondition that a cache must not evaluate (RFC 9111 §4.3.2). */
export function isForOrigin(request: HttpHeaders): boolean {
  return request.has('if-match') || request.has('if-unmodified-since');
}

/** Whether the caller's own copy is as good as the stored response, which makes the answer a 304. */
export function isNotModified(request: HttpHeaders, { status, headers, receivedAt }: Message): boolean {
  if (status !== 200 && status !== 206) return false;
  const tags = request.get('if-none-match');
  if (tags !== null) {
    const stored = headers.get('etag');
    return tags === '*' || (stored !== null && splitTags(tags).some((tag) => isSameTag(tag, stored)));
  }
  const since = dateIn(request, 'if-modified-since');
  return since !== undefined && (dateIn(headers, 'last-modified') ?? dateIn(headers, 'date') ?? receivedAt) <= since;
}

/** Whether the request's `range` applies to the stored response, or it wants all of it (RFC 9110 §13.1.5). */
export function passesIfRange(request: HttpHeaders, stored: HttpHeaders): boolean {
  const condition = request.get('if-range');
  return condition === null || condition === strongValidator(stored) || condition === strongDate(stored);
}

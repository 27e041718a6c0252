import type { HttpHeaders } from '@scallion/core';
import { dateIn } from './freshness.js';
import type { Message } from './message.js';

/** Unlike a quoted string, a tag has no escapes. Some servers leave out the quotes. */
export function splitTags(field: string): string[] {
  return field.match(/(?:W\/)?"[^"]*"|[^\s,]+/g) ?? [];
}

/** The weak comparison of RFC 9110 §8.8.3.2. */
export function isSameTag(one: string, other: string): boolean {
  return one.replace(/^W\//, '') === other.replace(/^W\//, '');
}

/** A validator that changes with every byte, as `if-range` and the joining of parts need (RFC 9110 §8.8.1). */
export function strongValidator(headers: HttpHeaders): string | undefined {
  const tag = headers.get('etag');
  if (tag !== null) return tag.startsWith('"') ? tag : undefined;
  return strongDate(headers);
}

/** `last-modified`, where the response was made at least a second later (RFC 9110 §8.8.2.2). */
export function strongDate(headers: HttpHeaders): string | undefined {
  const modifiedAt = dateIn(headers, 'last-modified');
  const date = dateIn(headers, 'date');
  if (modifiedAt === undefined || date === undefined || date - modifiedAt < 1000) return undefined;
  return headers.get('last-modified') ?? undefined;
}

export function hasValidator(headers: HttpHeaders): boolean {
  return headers.has('etag') || headers.has('last-modified');
}

/** Makes a request conditional on a stored response (RFC 9111 §4.3.1). */
export function addValidators(request: HttpHeaders, stored: HttpHeaders): void {
  const tag = stored.get('etag');
  const modified = stored.get('last-modified');
  if (tag !== null) request.set('if-none-match', tag);
  if (modified !== null) request.set('if-modified-since', modified);
}

/** Whether two responses are of one representation, by the best validator that both have; `undefined` without one. */
export function compareValidators(stored: HttpHeaders, newer: HttpHeaders): boolean | undefined {
  const [storedTag, newerTag] = [stored.get('etag'), newer.get('etag')];
  if (storedTag !== null && newerTag !== null) return isSameTag(storedTag, newerTag);
  const [storedDate, newerDate] = [dateIn(stored, 'last-modified'), dateIn(newer, 'last-modified')];
  return storedDate === undefined || newerDate === undefined ? undefined : storedDate === newerDate;
}

/** Whether the answer to a HEAD describes a stored response to a GET (RFC 9111 §4.3.5). */
export function describes(head: Message, stored: Message): boolean {
  if (head.status !== stored.status) return false;
  const tag = head.headers.get('etag');
  if (tag !== null && !isSameTag(tag, stored.headers.get('etag') ?? '')) return false;
  const modified = head.headers.get('last-modified');
  if (modified !== null && modified !== stored.headers.get('last-modified')) return false;
  const length = head.headers.get('content-length');
  // The length of a compressed body says nothing of the bytes that were stored decompressed.
  const isSameCoding = head.headers.get('content-encoding') === stored.headers.get('content-encoding');
  return length === null || !isSameCoding || Number(length) === stored.bytes.length;
}

import { HttpHeaders } from '@scallion/core';
import { allocate } from '../platform/bytes.js';
import type { Message } from './message.js';
import { formatContentRange, lengthOf, parseContentRange, type Span } from './ranges.js';
import { updated } from './stored-fields.js';
import { strongValidator } from './validators.js';

/** The bytes that a 200 or a 206 holds. A part of a compressed body, or one of the wrong length, is of no use. */
export function spanOf({ status, headers, bytes }: Message): Span | undefined {
  if (status === 200) return { first: 0, last: bytes.length - 1, total: bytes.length };
  if (status !== 206 || headers.has('content-encoding')) return undefined;
  const span = parseContentRange(headers.get('content-range'));
  return span && lengthOf(span) === bytes.length ? span : undefined;
}

/** The `range` that would complete a part, where one would. */
export function missingRange({ first, last, total }: Span): string | undefined {
  if (first === 0) return `bytes=${last + 1}-`;
  return last === total - 1 ? `bytes=0-${first - 1}` : undefined;
}

/** Joins two parts that touch and have one strong validator (RFC 9111 §3.4). */
export function join(stored: Message, newer: Message): Message | undefined {
  const [one, other] = [spanOf(stored), spanOf(newer)];
  if (one === undefined || other === undefined || one.total !== other.total) return undefined;
  if (one.first > other.last + 1 || other.first > one.last + 1) return undefined;
  const validator = strongValidator(stored.headers);
  if (validator === undefined || validator !== strongValidator(newer.headers)) return undefined;
  if (stored.headers.has('content-encoding')) return undefined;

  const span = { first: Math.min(one.first, other.first), last: Math.max(one.last, other.last), total: one.total };
  const bytes = allocate(lengthOf(span));
  bytes.set(stored.bytes, one.first - span.first);
  bytes.set(newer.bytes, other.first - span.first);
  return wholeIfComplete(asPart(updated(stored, newer), span, bytes));
}

/** A part that lacks nothing is a 200. */
export function wholeIfComplete(message: Message): Message {
  if (message.status !== 206 || spanOf(message)?.total !== message.bytes.length) return message;
  const headers = new HttpHeaders(message.headers);
  headers.delete('content-range');
  return { ...message, status: 200, statusText: 'OK', headers };
}

/** A 206 with the headers of `message`, for the `bytes` of `span`. */
export function asPart(message: Message, span: Span, bytes: Uint8Array): Message {
  const headers = new HttpHeaders(message.headers);
  headers.set('content-range', formatContentRange(span));
  headers.set('content-length', String(bytes.length));
  return { ...message, status: 206, statusText: 'Partial Content', headers, bytes };
}

import { HttpHeaders } from '@scallion/core';
import type { Directives } from './directives.js';
import { fieldNames } from './field-list.js';
import type { Message } from './message.js';

const HOP_BY_HOP = /^(?:connection|keep-alive|te|trailer|transfer-encoding|upgrade|proxy-.*)$/;
/** These describe the stored bytes, which an update leaves as they are. */
const OF_THE_BYTES = new Set(['content-length', 'content-encoding', 'content-range']);

/** The fields that the origin meant for the first caller alone. */
export function withheldFields({ noCacheFields, privateFields }: Directives, shared: boolean): readonly string[] {
  return shared ? [...noCacheFields, ...privateFields] : noCacheFields;
}

/** The headers to store (RFC 9111 §3.1), with a `date` where the origin sent none (RFC 9110 §6.6.1). */
export function storedHeaders({ headers, receivedAt }: Message, withheld: readonly string[]): HttpHeaders {
  const stored = new HttpHeaders(endToEnd(headers).filter(([name]) => !withheld.includes(name)));
  if (!stored.has('date')) stored.set('date', new Date(receivedAt).toUTCString());
  return stored;
}

/** `stored` with the headers and times of a newer response for the same representation (RFC 9111 §3.2). */
export function updated(stored: Message, newer: Message): Message {
  const fields = endToEnd(newer.headers).filter(([name]) => !OF_THE_BYTES.has(name));
  // The old `age` and `date` would make the update look as old as what it updates.
  const replaced = new Set(['age', 'date', ...fields.map(([name]) => name)]);
  const headers = new HttpHeaders([...[...stored.headers].filter(([name]) => !replaced.has(name)), ...fields]);
  const { status, statusText, bytes } = stored;
  return { status, statusText, headers, bytes, sentAt: newer.sentAt, receivedAt: newer.receivedAt };
}

function endToEnd(headers: HttpHeaders): [string, string][] {
  const listed = fieldNames(headers.get('connection'));
  return [...headers].filter(([name]) => !HOP_BY_HOP.test(name) && !listed.includes(name));
}

import type { HttpHeaders } from '../message/headers.js';
import { isBlob } from '../message/kinds.js';
import { readContentType } from '../message/media-type.js';
import { type Field, toFormData } from '../message/mixed-form.js';
import { encodeQuery, type QueryCodec, queryEntries, visitFields } from './query-codec.js';
import { entriesOf, itemsOf } from './values.js';

/** A client's default type was meant for its other bodies, unless it is that of a form. */
export function dropDefaultType(headers: HttpHeaders): void {
  const { mediaType } = readContentType(headers.get('content-type'));
  if (mediaType !== 'multipart/form-data' && !mediaType.endsWith('urlencoded')) headers.delete('content-type');
}

/** The body for the `form` option: multipart where it holds a file or the headers ask for that, else URL-encoded. */
export function encodeForm(form: object, codec: QueryCodec, headers: HttpHeaders): FormData | string {
  const entries = queryEntries(form);
  const { mediaType } = readContentType(headers.get('content-type'));
  if (!mediaType.startsWith('multipart/') && !holdsBlob(entries, new Set())) {
    if (mediaType === '') headers.set('content-type', 'application/x-www-form-urlencoded');
    return encodeQuery(entries, codec);
  }
  const fields: Field[] = [];
  visitFields(entries, typeof codec === 'string' ? codec : 'nested', (name, value) => {
    fields.push([name, Array.isArray(value) ? value.join(',') : value]);
  });
  return toFormData(fields);
}

function holdsBlob(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== 'object' || seen.has(value)) return false;
  seen.add(value);
  return isBlob(value) || (itemsOf(value) ?? entriesOf(value) ?? []).some((item) => holdsBlob(item, seen));
}

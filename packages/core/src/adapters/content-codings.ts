import type { HttpHeaders } from '../message/headers.js';
import { canHaveBody } from '../message/response.js';

/** More than this is an attack on the decoder, and is passed on untouched. */
const MAX_CODINGS = 3;

/**
 * The codings to undo, in that order, or `undefined` where the body is to be left as it is.
 * If there are any, the headers that describe the coded body are removed.
 */
export function takeCodings(
  method: string,
  status: number,
  headers: HttpHeaders,
  isKnown: (coding: string) => boolean,
): string[] | undefined {
  const header = headers.get('content-encoding');
  if (header === null || status === 206 || !canHaveBody(method, status)) return undefined;
  const codings = header
    .toLowerCase()
    .split(',')
    .map((coding) => coding.trim())
    .filter((coding) => coding !== '' && coding !== 'identity');
  if (codings.length === 0 || codings.length > MAX_CODINGS || !codings.every(isKnown)) return undefined;
  headers.delete('content-encoding');
  headers.delete('content-length');
  return codings.reverse();
}

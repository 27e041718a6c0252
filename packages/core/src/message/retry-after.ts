import type { HttpHeaders } from './headers.js';
import { parseHttpDate } from './http-date.js';

/** The milliseconds that a response's `retry-after` asks for, or `undefined` where it is absent or malformed. */
export function readRetryAfter(headers: HttpHeaders): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(value)) return Math.round(Number(value) * 1000);
  const date = parseHttpDate(value);
  // The date is on the server's clock, which need not agree with ours.
  return date === undefined ? undefined : Math.max(0, date - (parseHttpDate(headers.get('date') ?? '') ?? Date.now()));
}

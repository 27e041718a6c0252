import { parseHttpDate } from '@scallion/core';

/** The milliseconds that a `retry-after` header asks for, or `undefined` where it is absent or malformed. */
export function readRetryAfter(header: string | null | undefined, now: number): number | undefined {
  const value = header?.trim();
  if (!value) return undefined;
  if (/^\d+$/.test(value)) return Number(value) * 1000;
  const date = parseHttpDate(value);
  return date === undefined ? undefined : Math.max(0, date - now);
}

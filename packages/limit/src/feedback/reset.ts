import { parseHttpDate } from '@scallion/core';

const HOUR = 3_600_000;
/** No quota's period is longer than a month. */
const LONGEST_CREDIBLE = 31 * 24 * HOUR;
const UNITS: Readonly<Record<string, number>> = { h: HOUR, m: 60_000, s: 1000, ms: 1 };
const DECIMAL = /^\d+(?:\.\d+)?$/;
const DURATION = /^(?:\d+(?:\.\d+)?(?:h|ms|m|s))+$/;
const RFC_3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/;

/** A number as headers write it. `Number` alone would take `''`, `0x10` and `1e9`. */
export function readDecimal(text: string | undefined): number | undefined {
  return text !== undefined && text.length <= 32 && DECIMAL.test(text) ? Number(text) : undefined;
}

/** A wait as far as it is obeyed: for an hour at most, and not at all where it cannot be meant. */
export function credible(wait: number | undefined): number | undefined {
  return wait !== undefined && wait <= LONGEST_CREDIBLE ? Math.max(0, Math.min(wait, HOUR)) : undefined;
}

/** The milliseconds until a reset, or `undefined` for nonsense. `serverNow` is in milliseconds since 1970. */
export function readReset(text: string, serverNow: number): number | undefined {
  if (text.length > 64) return undefined;
  if (DURATION.test(text)) {
    const parts = [...text.matchAll(/([\d.]+)([a-z]+)/g)];
    return credible(parts.reduce((sum, [, amount, unit = '']) => sum + Number(amount) * (UNITS[unit] ?? 0), 0));
  }
  const number = readDecimal(text);
  if (number !== undefined && number >= 1e12) return credible(number - serverNow);

  let wait: number;
  if (number !== undefined) wait = number * 1000 - (number >= 1e9 ? serverNow : 0);
  else wait = (RFC_3339.test(text) ? Date.parse(text) : (parseHttpDate(text) ?? Number.NaN)) - serverNow;
  // A server that rounds down to whole seconds says "now" throughout the last one.
  return credible(wait <= 0 && !text.includes('.') ? wait + 1000 : wait);
}

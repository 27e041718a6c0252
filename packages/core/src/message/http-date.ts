import type { HttpHeaders } from './message.js';

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const WEEKDAY = '(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)';
const LONG_WEEKDAY = '(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day';
const MONTH = `(?<month>${MONTHS.join('|')})`;
const TIME = String.raw`(?<hour>[01]\d|2[0-3]):(?<minute>[0-5]\d):(?<second>[0-5]\d|60)`;

// The three forms of an HTTP date. `Date.parse` will not do: it finds a date in "-3", and reads asctime as local time.
const DATE_FORMS = [
  String.raw`^${WEEKDAY}, (?<day>\d\d) ${MONTH} (?<year>\d{4}) ${TIME} GMT$`,
  String.raw`^${LONG_WEEKDAY}, (?<day>\d\d)-${MONTH}-(?<year>\d\d) ${TIME} GMT$`,
  String.raw`^${WEEKDAY} ${MONTH} (?<day>[ \d]\d) ${TIME} (?<year>\d{4})$`,
].map((form) => new RegExp(form, 'i'));

/** Reads any of the three forms of an HTTP date, as milliseconds since 1970. Anything else gives `undefined`. */
export function parseHttpDate(value: string): number | undefined {
  const parts = DATE_FORMS.map((form) => form.exec(value)?.groups).find(Boolean);
  if (parts === undefined) return undefined;
  const { year = '', month = '', day, hour, minute, second } = parts;
  const midnight = Date.UTC(fullYear(year), MONTHS.indexOf(month.toLowerCase()), Number(day));
  // A day that the month does not have would roll over into the next.
  if (new Date(midnight).getUTCDate() !== Number(day)) return undefined;
  return midnight + ((Number(hour) * 60 + Number(minute)) * 60 + Number(second)) * 1000;
}

/** Two digits mean the latest such year that is at most 50 years ahead. */
function fullYear(digits: string): number {
  if (digits.length === 4) return Number(digits);
  const latest = new Date().getUTCFullYear() + 50;
  return latest - ((latest - Number(digits)) % 100);
}

/** The milliseconds that a response's `retry-after` asks for, or `undefined` where it is absent or malformed. */
export function readRetryAfter(headers: HttpHeaders): number | undefined {
  const value = headers.get('retry-after') ?? '';
  if (/^(?:\d+\.?\d*|\.\d+)$/.test(value)) return Math.round(Number(value) * 1000);
  const date = parseHttpDate(value);
  // The date is on the server's clock, which need not agree with ours.
  return date === undefined ? undefined : Math.max(0, date - (parseHttpDate(headers.get('date') ?? '') ?? Date.now()));
}

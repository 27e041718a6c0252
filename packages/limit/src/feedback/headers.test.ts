import { limit } from '@scallion/limit';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EPOCH, sleep, timeline } from '../../test/timeline.js';

const HOUR = 3_600_000;
const seconds = EPOCH / 1000;
const httpDate = (ms: number) => new Date(EPOCH + ms).toUTCString();
const spent = (reset, more = {}) => ({ 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset), ...more });

/** How long an answer holds the next call back. */
async function waitAfter(headers, status = 200) {
  const { starts, crowd } = timeline([limit({ fromServer: true })], () => ({ status, headers }));
  expect(await crowd(2, 1)).toEqual([status, status]);
  return starts[1];
}

test.each([
  [{ ratelimit: '"default";r=0;t=3' }, 3000],
  [{ ratelimit: '"a,b;r=9";r=0;t=3;pk=:cHsdsRa894==:, day; r=0; t=7, "c";r=4;t=99' }, 7000],
  [{ ratelimit: '"b";r=0', 'ratelimit-policy': '"a";q=9;w=60, "b";q=5;w=4' }, 4000],
  [{ ratelimit: '"a";r=0;t=2', 'ratelimit-policy': '"a";q=9;qu="content-bytes"' }, 2000],
  [{ ratelimit: '"a";r=0;t=2', 'ratelimit-policy': '"a";q=9;qu="concurrent-requests"' }, 0],
  [{ ratelimit: 'limit=10, remaining=0, reset=5' }, 5000],
  [{ ratelimit: 'limit=10, remaining=0', 'ratelimit-policy': '99;w=60, 10;w=6' }, 6000],
  [{ 'ratelimit-remaining': '0', 'ratelimit-reset': '2' }, 2000],
  [{ 'ratelimit-remaining': '0', 'ratelimit-limit': '10, 10;w=8, 50;w=60' }, 8000],
  [{ 'ratelimit-remaining': '0' }, 1000],
  [{ 'x-rate-limit-remaining': '0', 'x-rate-limit-reset': String(seconds + 9) }, 9000],
  [{ 'x-ratelimit-remaining-requests': '0', 'x-ratelimit-reset-requests': '1m2.5s' }, 62_500],
  [{ 'x-ratelimit-remaining-tokens': '0', 'x-ratelimit-reset-tokens': '20ms' }, 20],
  [spent(seconds + 99, { 'x-ratelimit-reset-after': '1.25' }), 1250],
  [spent('0.25'), 250],
  [spent(0), 1000],
  [spent(`${seconds + 1}.5`), 1500],
  [spent(EPOCH + 300), 300],
  [spent(httpDate(4000)), 4000],
  [spent('2030-01-01T01:00:05+01:00'), 5000],
  [spent(seconds - 3598, { date: httpDate(-HOUR) }), 2000],
  [spent(EPOCH + HOUR + 500, { date: httpDate(HOUR) }), 500],
  [spent(86_400), HOUR],
  [spent(2, { ratelimit: 'what' }), 2000],
  [spent(2, { age: '5' }), 0],
  [spent(2, { 'x-ratelimit-remaining': '1' }), 0],
  ...['-1', '', 'NaN', '0x0', '0, 0'].map((value) => [spent(2, { 'x-ratelimit-remaining': value }), 0]),
  ...['-5', 'soon', '1e3', 'Infinity', 999_999_999, '9'.repeat(400), seconds - 60].map((value) => [spent(value), 0]),
])('%j holds the next call for %d ms', async (headers, wait) => {
  expect(await waitAfter(headers)).toBe(wait);
});

test.each([
  [429, { 'retry-after': '2' }, 2000],
  [503, { 'retry-after': httpDate(HOUR + 3000), date: httpDate(HOUR) }, 3000],
  [429, spent(9, { 'retry-after': '2' }), 2000],
  [429, spent(9, { 'retry-after': 'soon' }), 9000],
  [429, { 'retry-after': '86400' }, HOUR],
  [429, { 'retry-after': '9'.repeat(400) }, 0],
  [202, { 'retry-after': '2' }, 0],
  [403, { ratelimit: '"a";r=0;t=2', 'retry-after': '9' }, 9000],
  [200, { ratelimit: '"a";r=0;t=9', 'retry-after': '2' }, 2000],
  [202, { ratelimit: '"a";r=5;t=9', 'retry-after': '2' }, 0],
])('a %d with %j holds the next call for %d ms', async (status, headers, wait) => {
  expect(await waitAfter(headers, status)).toBe(wait);
});

test.each(['requests', 'request'])('a quota in the unit %j is counted down', async (unit) => {
  const headers = { ratelimit: '"a";r=1;t=5', 'ratelimit-policy': `"a";q=9;qu="${unit}"` };
  const { starts, crowd } = timeline([limit({ fromServer: true })], () => sleep(10).then(() => ({ headers })));
  await crowd(4, 4);
  expect(starts).toEqual([0, 10, 20, 30]);
});

test('every spelling of a reset means the same, whatever the time on the server', async () => {
  const spellings = [
    (wait) => wait,
    (wait) => `${Math.floor(wait / 60)}m${wait % 60}s`,
    (wait, skew) => seconds + skew + wait,
    (wait, skew) => (seconds + skew + wait) * 1000,
    (wait, skew) => httpDate((skew + wait) * 1000),
    (wait, skew) => new Date((seconds + skew + wait) * 1000).toISOString(),
  ];
  const given = [fc.integer({ min: 1, max: 3600 }), fc.integer({ min: -1e8, max: 1e8 }), fc.constantFrom(...spellings)];
  const rule = fc.asyncProperty(...given, async (wait, skew, spell) => {
    expect(await waitAfter(spent(spell(wait, skew), { date: httpDate(skew * 1000) }))).toBe(wait * 1000);
  });
  await fc.assert(rule, { seed: 1, numRuns: 60 });
});

test('no header fails a call, or holds one for more than an hour', async () => {
  const pieces = '0 7 99999 . - " \\ , ; = a s ms a;r=0 ;t= ;w= remaining=0 reset= __proto__'.split(' ');
  const value = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((parts) => parts.join(''));
  const names = 'ratelimit ratelimit-policy ratelimit-remaining ratelimit-reset ratelimit-limit retry-after date age';
  const headers = fc.dictionary(fc.constantFrom(...names.split(' ')), value, { noNullPrototype: true });
  const rule = fc.asyncProperty(headers, fc.constantFrom(200, 429), async (given, status) => {
    expect(await waitAfter(given, status)).toBeLessThanOrEqual(HOUR);
  });
  await fc.assert(rule, { seed: 1, numRuns: 150 });
});

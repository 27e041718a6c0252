import type { RetryOptions } from '@scallion/retry';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { rejection } from '../../core/test/serve.js';
import { offline } from '../test/scripted.js';

const NOW = Date.UTC(2030, 10, 6, 8, 0, 0);

beforeEach(() => {
  vi.useFakeTimers({ now: NOW });
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** The waits between the attempts of a call that always gets a 503. */
async function waits(retryAfter: string | undefined, options: RetryOptions = {}, timeout: number | false = false) {
  vi.setSystemTime(NOW);
  const { client, times } = offline({ limit: 1 }, () => ({ status: 503, headers: { 'retry-after': retryAfter } }));
  const call = client.get('/', { retry: options, timeout });
  await vi.runAllTimersAsync();
  expect((await call).status).toBe(503);
  expect(Date.now()).toBe(times.at(-1));
  return times.slice(1).map((time, index) => time - (times[index] as number));
}

test('waits a random part of a ceiling that doubles up to the cap', async () => {
  expect(await waits(undefined, { limit: 5, backoff: { max: 1000 } })).toEqual([100, 200, 400, 500, 500]);
});

test.each([
  ['0', [0]],
  ['30', [30_000]],
  ['Wed, 06 Nov 2030 08:00:07 GMT', [7000]],
  ['Wednesday, 06-Nov-30 08:00:07 GMT', [7000]],
  ['Wed Nov  6 08:00:07 2030', [7000]],
  ['Sun, 06 Nov 1994 08:49:37 GMT', [0]],
  ['Sunday, 06-Nov-94 08:49:37 GMT', [0]],
  ['31', []],
  ['2.0', [2000]],
  ['0.25', [250]],
  ['9999999999', []],
  ['9'.repeat(400), []],
])('obeys retry-after %s, or gives up past the cap', async (value, expected) => {
  expect(await waits(value)).toEqual(expected);
});

test.each(['-3', '1.5.1', '1e3', '', 'soon', '2030-11-06T08:00:07Z', 'Sun, 31 Nov 2030 08:00:07 GMT'])(
  'backs off as usual for the malformed retry-after "%s"',
  async (value) => expect(await waits(value)).toEqual([100]),
);

test("counts a date from the response's own, whatever the server's clock says", async () => {
  const headers = { date: 'Mon, 01 Jan 2001 00:00:00 GMT', 'retry-after': 'Mon, 01 Jan 2001 00:00:03 GMT' };
  const { client, times } = offline({ limit: 1 }, () => ({ status: 503, headers }));
  const call = client.get('/');
  await vi.runAllTimersAsync();
  await call;
  expect(times[1] - times[0]).toBe(3000);
});

test('reads any date in the next three weeks', async () => {
  const property = fc.asyncProperty(fc.integer({ min: 1, max: 2_000_000 }), async (seconds) => {
    const date = new Date(NOW + seconds * 1000).toUTCString();
    expect(await waits(date, { maxRetryAfter: 2e9 })).toEqual([seconds * 1000]);
  });
  await fc.assert(property, { seed: 1, numRuns: 30 });
});

test('gives the last outcome at once where a wait would pass the deadline', async () => {
  expect(await waits('2', {}, 1000)).toEqual([]);
  expect(await waits(undefined, { limit: 5 }, 500)).toEqual([100, 200]);
});

test('leaves no timer after an abort during a backoff', async () => {
  const controller = new AbortController();
  const { client } = offline({});
  const failure = rejection(client.get('/', { signal: controller.signal }));
  await vi.advanceTimersByTimeAsync(50);
  controller.abort();
  expect(await failure).toMatchObject({ code: 'ABORTED', attempts: 1 });
  expect(vi.getTimerCount()).toBe(0);
});

test.each(['onRetry', 'shouldRetry'])('leaves no timer after an abort from %s', async (callback) => {
  const controller = new AbortController();
  const { client, times } = offline({ [callback]: () => controller.abort() });
  expect((await rejection(client.get('/', { signal: controller.signal }))).code).toBe('ABORTED');
  await vi.advanceTimersByTimeAsync(0);
  expect(vi.getTimerCount()).toBe(0);
  expect(times).toHaveLength(1);
});

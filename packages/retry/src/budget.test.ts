import type { RetrySettings } from '@scallion/retry';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { clientOf, offline, quick, serveStatuses } from '../test/scripted.js';

beforeEach(() => void vi.useFakeTimers({ toFake: ['performance'] }));
afterEach(() => void vi.useRealTimers());

function attemptsUnder(budget: RetrySettings['budget']) {
  const { client } = offline({ ...quick, budget });
  return async (url = '/', limit = 2) => (await client.get(url, { retry: { limit } })).attempts;
}

test('2,000 calls in a total outage cause at most 2,600 requests', { timeout: 30_000 }, async () => {
  const server = await serveStatuses(503);
  const client = clientOf(server);
  for (let batch = 0; batch < 40; batch++) await Promise.all(Array.from({ length: 50 }, () => client.get('/')));
  expect(server.requests.length).toBeGreaterThan(2400);
  expect(server.requests.length).toBeLessThanOrEqual(2600);
});

test('keeps origins apart, and refills once the window has passed', async () => {
  const attempts = attemptsUnder({ ratio: 0, perSecond: 0.2 });
  expect([await attempts(), await attempts(), await attempts('http://b.test')]).toEqual([3, 1, 3]);
  vi.advanceTimersByTime(9999);
  expect(await attempts()).toBe(1);
  vi.advanceTimersByTime(1001);
  expect(await attempts()).toBe(3);
});

test('earns retries from recent calls only', async () => {
  const attempts = attemptsUnder({ perSecond: 0 });
  for (let call = 0; call < 4; call++) await attempts('/', 0);
  expect(await attempts()).toBe(2);
  for (let call = 0; call < 20; call++) await attempts('/', 0);
  vi.advanceTimersByTime(11_000);
  expect(await attempts()).toBe(1);
});

test('forgets an unused origin among thousands, but not a busy one', async () => {
  const attempts = attemptsUnder({ ratio: 0, perSecond: 0.2 });
  await attempts('http://busy.test');
  await attempts('http://unused.test');
  for (let host = 0; host < 2100; host++) {
    await attempts(`http://host${host}.test`, 0);
    if (host % 500 === 0) expect(await attempts('http://busy.test')).toBe(1);
  }
  expect(await attempts('http://unused.test')).toBe(3);
});

test('has no cap with budget: false', async () => {
  expect(await attemptsUnder(false)('/', 120)).toBe(121);
});

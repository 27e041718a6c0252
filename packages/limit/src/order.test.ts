import { cache, dedupe, httpCache, memoryStore } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { redirects } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { limit } from '@scallion/limit';
import { hedge, retry } from '@scallion/retry';
import { describe, expect, test } from 'vitest';
import { pause, rig } from '../test/rig.js';

const quickRetry = (more = {}) => retry({ backoff: { base: 1, max: 1 }, ...more });

describe.each(['outside', 'inside'])('with one slot, %s', (side) => {
  const beside = (...others) => {
    const layer = limit({ concurrency: 1 });
    return side === 'outside' ? rig(layer, ...others) : rig(...others, layer);
  };

  test('retry, a dropped stream does not block the next attempt', async () => {
    const { client, call } = await beside(quickRetry(), errorMapping());
    const response = await client.get('flaky', { stream: true, streamStatuses: [200, 503] });
    expect(response).toMatchObject({ status: 200, attempts: 2 });
    response.stream.cancel();
    expect(await call('a')).toBe(200);
  });

  test('redirects, a hop does not wait for the one before', async () => {
    const { call } = await beside(redirects());
    expect(await Promise.all([call('moved'), call('moved')])).toEqual([200, 200]);
    expect(await call('moved', { onBody() {}, streamStatuses: [200, 302] })).toBe(200);
    expect(await call('a')).toBe(200);
  });

  test('hedge, the slot comes back', async () => {
    const { call, saw, finish } = await beside(hedge({ after: 5 }));
    const hedged = call('hold');
    const sent = side === 'outside' ? ['/hold', '/hold'] : ['/hold'];
    await saw(...sent);
    await pause();
    finish('/hold');
    expect(await hedged).toBe(200);
    expect(await call('a', { hedge: false })).toBe(200);
    await saw(...sent, '/a');
  });

  test.each([
    ['cache', () => cache({ store: memoryStore(), ttl: 60_000 })],
    ['httpCache', () => httpCache({ store: memoryStore() })],
    ['dedupe', () => dedupe()],
  ])('%s, identical calls are all answered', async (_name, make) => {
    const { call } = await beside(make());
    const calls = ['fresh', 'fresh', 'fresh', 'a'].map((path) => call(path));
    expect(await Promise.all(calls)).toEqual([200, 200, 200, 200]);
  });
});

test('inside retry, each attempt counts against the rate', async () => {
  const { call, seen } = await rig(quickRetry(), limit({ rate: { calls: 2, per: 600_000 }, maxWaiting: 0 }));
  await call('503');
  expect(seen).toEqual(['/503', '/503']);
});

test('inside hedge, a spare that was still waiting uses none of the rate', async () => {
  const layer = limit({ concurrency: 1, rate: { calls: 2, per: 600_000 } });
  const { client, call, saw, finish } = await rig(hedge({ after: 5 }), layer);
  const hedged = client.get('hold');
  await saw('/hold');
  await pause();
  finish('/hold');
  expect((await hedged).attempts).toBe(1);
  expect(await call('a', { hedge: false })).toBe(200);
});

test('a full line is not retried, and does not open the circuit', async () => {
  const retries = [];
  const breaker = circuitBreaker({ failureThreshold: 1 });
  const layers = [quickRetry({ onRetry: (event) => retries.push(event) }), breaker];
  const { call, url } = await rig(...layers, limit({ concurrency: 1, maxWaiting: 0 }));
  expect(await Promise.all([call('a'), call('b'), call('c')])).toEqual([200, 'LIMIT', 'LIMIT']);
  expect(retries).toEqual([]);
  expect(breaker.state(url)).toBe('closed');
});

test("a deadline that passes in the line gets a cache's fallback", async () => {
  const fallback = cache({ store: memoryStore(), ttl: 60_000, strategy: 'last-resort' });
  const { client, seen } = await rig(fallback, limit({ rate: { calls: 1, per: 600_000 } }));
  await client.get('a');
  expect((await client.get('a', { timeout: 200 })).source).toBe('stale');
  expect(seen).toEqual(['/a']);
});

test('a deadline that passes in the line does not open the circuit', async () => {
  const breaker = circuitBreaker({ failureThreshold: 1 });
  const { call, url } = await rig(breaker, limit({ rate: { calls: 1, per: 600_000 } }));
  expect([await call('a'), await call('b', { timeout: 20 })]).toEqual([200, 'TIMEOUT']);
  expect(breaker.state(url)).toBe('closed');
});

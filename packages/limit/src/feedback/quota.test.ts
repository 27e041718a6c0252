import { dedupe, httpCache } from '@scallion/cache';
import { ConnectionError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { limit } from '@scallion/limit';
import { retry } from '@scallion/retry';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { serve } from '../../../core/test/serve.js';
import { rig } from '../../test/rig.js';
import { EPOCH, sleep, timeline } from '../../test/timeline.js';

const obeying = (more = {}) => limit({ fromServer: true, ...more });
const left = (remaining: number, reset: number) => ({ headers: { ratelimit: `"a";r=${remaining};t=${reset}` } });
const after = (ms: number, answer = {}) => sleep(ms).then(() => answer);

test('a lone client is never refused, nor slow, whatever the window, rounding and order of answers', async () => {
  const scene = fc.record({
    calls: fc.integer({ min: 1, max: 20 }),
    atOnce: fc.integer({ min: 1, max: 30 }),
    slides: fc.boolean(),
    form: fc.constantFrom('exact', 'seconds', 'epoch'),
    delays: fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 3, maxLength: 11 }),
    phase: fc.nat(999),
  });
  const rule = fc.asyncProperty(scene, async ({ calls, atOnce, slides, form, delays, phase }) => {
    let counted: number[] = [];
    const { crowd, starts } = timeline([obeying()], async (index) => {
      await sleep(delays[index % delays.length]);
      const now = Date.now() + phase;
      const from = slides ? now - 999 : now - (now % 1000);
      counted = counted.filter((at) => at >= from);
      const status = counted.length < calls ? 200 : 429;
      if (status === 200) counted.push(now);
      const end = (slides ? counted[0] : from) + 1000;
      const reset = { exact: (end - now) / 1000, seconds: Math.ceil((end - now) / 1000), epoch: Math.ceil(end / 1000) };
      const headers = {
        date: new Date(now).toUTCString(),
        'x-ratelimit-remaining': String(calls - counted.length),
        'x-ratelimit-reset': String(reset[form]),
      };
      return after(delays[(index * 7 + 1) % delays.length], { status, headers });
    });
    expect(new Set(await crowd(calls * 4, atOnce))).toEqual(new Set([200]));
    expect(starts.at(-1)).toBeLessThan(form === 'epoch' ? 9000 : 7000);
    expect(vi.getTimerCount()).toBe(0);
  });
  await fc.assert(rule, { seed: 1, numRuns: 30 });
});

test('one call goes first, and a server that names no quota then gets all the rest', async () => {
  const { starts, crowd } = timeline([obeying()], () => after(10));
  await crowd(5);
  expect(starts).toEqual([0, 10, 10, 10, 10]);
});

test("a gateway's error does not show that there is no quota", async () => {
  const { starts, crowd } = timeline([obeying()], (index) => after(10, index === 0 ? { status: 502 } : left(1, 5)));
  await crowd(3);
  expect(starts).toEqual([0, 10, 20]);
});

test('a first call that hangs holds the next for a second', async () => {
  const { starts, crowd } = timeline([obeying()], (index) => after(index === 0 ? 9000 : 10));
  await crowd(4);
  expect(starts).toEqual([0, 1000, 1010, 1010]);
});

test('after `retry-after` the line opens by degrees', async () => {
  const refusal = { status: 429, headers: { 'retry-after': '2' } };
  const { starts, crowd } = timeline([obeying()], (index) => after(10, index === 0 ? refusal : {}));
  await crowd(8);
  expect(starts).toEqual([0, 2010, 2020, 2020, 2030, 2030, 2030, 2030]);
});

test('a late answer does not undo the news that another client has spent the quota', async () => {
  const script = [() => left(50, 5), () => after(30, left(49, 5)), () => after(10, left(0, 5)), () => ({})];
  const { starts, crowd } = timeline([obeying()], (index) => script[index]());
  await crowd(3);
  await crowd(1);
  expect(starts).toEqual([0, 0, 0, 5010]);
});

test('a late answer from a window that is over does not close the next', async () => {
  const script = [() => left(1, 1), () => after(1500, left(0, 1))];
  const { starts, crowd } = timeline([obeying()], (index) => script[index]?.() ?? left(11 - index, 9));
  await crowd(3);
  await crowd(2);
  expect(starts).toEqual([0, 0, 1000, 1500, 1500]);
});

test('a roomy quota whose reset is always near does not put slow calls in single file', async () => {
  const { starts, crowd } = timeline([obeying()], () => after(500, left(999, 0.01)));
  await crowd(1);
  await vi.advanceTimersByTimeAsync(500);
  await crowd(3);
  expect(starts).toEqual([0, 1000, 1000, 1000]);
});

test("calls that are charged to one of a server's quotas do not use up another", async () => {
  const quota = (name, remaining) => ({
    headers: { 'x-ratelimit-resource': name, 'x-ratelimit-remaining': remaining, 'x-ratelimit-reset': '60' },
  });
  const { starts, crowd } = timeline([obeying()], (index) => (index ? quota('core', '999') : quota('search', '2')));
  await crowd(9);
  expect(starts.at(-1)).toBe(0);
});

test('a request that never left uses none of the quota', async () => {
  const { starts, crowd } = timeline([obeying()], (index) => {
    if (index === 1) throw new ConnectionError('refused', { sent: false });
    return left(1, 5);
  });
  expect(await crowd(3, 1)).toEqual([200, 'CONNECTION', 200]);
  expect(starts).toEqual([0, 0, 0]);
});

test('a waiter leaves at its deadline, and leaves no timer', async () => {
  const { crowd } = timeline([obeying()], () => left(0, 600));
  expect(await crowd(3, 3, { timeout: 200 })).toEqual([200, 'TIMEOUT', 'TIMEOUT']);
  expect([Date.now() - EPOCH, vi.getTimerCount()]).toEqual([200, 0]);
});

test('`rate` and `concurrency` hold beside it', async () => {
  const layer = obeying({ concurrency: 2, rate: { calls: 4, per: 500 } });
  const { starts, crowd } = timeline([layer], (index) => after(10, left(Math.max(0, 4 - index), 2)));
  await crowd(6);
  expect(starts).toEqual([0, 10, 10, 20, 500, 2510]);
});

test('an idle line keeps its quota while other origins are called', async () => {
  const { starts, call, run } = timeline([obeying()], () => left(0, 5));
  for (const host of 'abca') await run(call(`http://${host}.test/`));
  expect(starts).toEqual([0, 0, 0, 5000]);
});

test.each([
  ['errorMapping', () => errorMapping()],
  ['retry', () => retry()],
  ['dedupe', () => dedupe()],
])('it hears a refusal through %s', async (_, inner) => {
  const refusal = { status: 429, headers: { 'retry-after': '2' } };
  const { starts, crowd } = timeline([obeying(), inner()], (index) => after(10, index === 0 ? refusal : {}));
  await crowd(2);
  expect(starts[1]).toBeGreaterThanOrEqual(2010);
});

test('a cached answer teaches nothing', async () => {
  const headers = { ...left(0, 5).headers, 'cache-control': 'max-age=60' };
  const { starts, call, run } = timeline([obeying(), httpCache()], () => ({ headers }));
  for (const path of ['/a', '/a', '/a', '/b']) await run(call(path));
  expect(starts).toEqual([0, 5000]);
});

test('another origin, reached by a redirect, teaches nothing', async () => {
  const other = await serve((_, response) => void response.writeHead(429, { 'retry-after': '600' }).end());
  const first = await serve((_, response) => void response.writeHead(302, { location: other.url }).end());
  const { call } = await rig(obeying());
  expect([await call(first.url), await call(first.url, { timeout: 10_000 })]).toEqual([429, 429]);
});

test('nor does one that the adapter was redirected to by itself', async () => {
  const { starts, crowd } = timeline([obeying()], (_index, _request, call) => {
    call.landAt('http://b.test/');
    return left(0, 5);
  });
  await crowd(2, 1);
  expect(starts).toEqual([0, 0]);
});

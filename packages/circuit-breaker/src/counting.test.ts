import { CircuitOpenError, circuitBreaker } from '@scallion/circuit-breaker';
import { ConfigError, createClient, createResponse, createStack, RequestBodyError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { expect, test } from 'vitest';
import { serve } from '../../core/test/serve.js';
import { rig } from '../test/rig.js';

const alternating = (count: number) => Array.from({ length: count }, (_, index) => (index % 2 ? 200 : 500));

test('opens on five failures in a row, and then sends nothing', async () => {
  const { calls, call, state, seen } = await rig();
  await calls(500, 500, 500, 500, 404, 503, 503, 503, 503);
  expect(state()).toBe('closed');
  expect([await call(503), await call(200), seen.length]).toEqual([503, 'CIRCUIT_OPEN', 10]);
});

test.each([
  [{}, 29_000, 'open'],
  [{}, 30_000, 'closed'],
  [{ failureRate: 0.6 }, 0, 'closed'],
  [{ failureRate: false as const }, 0, 'closed'],
  [{ failureRate: { window: 60_000 } }, 45_000, 'open'],
])('with %j, half of 20 calls failing over %i ms leaves it %s', async (settings, ms, expected) => {
  const { calls, state, tick } = await rig(settings);
  await calls(...alternating(19));
  expect(state()).toBe('closed');
  tick(ms);
  await calls(200);
  expect(state()).toBe(expected);
});

test('a timeout counts, and a call that was already aborted does not', async () => {
  const { call, state } = await rig({ failureThreshold: 1 });
  expect([await call(500, { signal: AbortSignal.abort() }), state()]).toEqual(['ABORTED', 'closed']);
  expect([await call('hold', { timeout: 20 }), state()]).toEqual(['TIMEOUT', 'open']);
});

test('a deadline that passed in an outer layer does not count', async () => {
  const breaker = circuitBreaker({ failureThreshold: 1 });
  const { url } = await serve((_request, response) => void response.end());
  const stack = createStack(async (ctx, next) => {
    await new Promise((resolve) => ctx.signal.addEventListener('abort', resolve));
    await next();
  }, breaker);
  await expect(createClient({ stack }).get(url, { timeout: 5 })).rejects.toMatchObject({ code: 'TIMEOUT' });
  expect(breaker.state(url)).toBe('closed');
});

test('a slow answer counts on request, and still reaches its caller', async () => {
  const { hold, tick, state } = await rig({ failureThreshold: 1, slowCall: 100 });
  const slow = await hold();
  tick(101);
  expect([await slow.answer(200), state()]).toEqual([200, 'open']);
});

test.each([
  ['a bug', new TypeError('bug')],
  ['a ConfigError', new ConfigError('bad')],
  ['a failed request body', new RequestBodyError('bad')],
  ['an inner open circuit', new CircuitOpenError('inner')],
  ['a cached answer', 'cache' as const],
  ['a stale answer given without asking', 'stale' as const],
])('%s is neither success nor failure, and frees the probe slot', async (_name, what) => {
  const { calls, state, tick } = await rig({ failureThreshold: 2 }, async (ctx, next) => {
    if (ctx.request.url.pathname !== '/0') return next();
    if (what instanceof Error) throw what;
    ctx.response = createResponse({ source: what });
  });
  const states = [];
  for (const step of [() => calls(500, 0), () => calls(500), () => tick(10_000), () => calls(0), () => calls(200)]) {
    await step();
    states.push(state());
  }
  expect(states).toEqual(['closed', 'open', 'half-open', 'half-open', 'closed']);
});

test('a stale answer that covers for the service is a failure', async () => {
  const { call, state } = await rig({ failureThreshold: 1 }, async (ctx, next) => {
    await next();
    ctx.response = createResponse({ source: 'stale' });
  });
  expect([await call(503), state()]).toEqual([200, 'open']);
});

test.each(['bej', 'bje', 'ebj', 'ejb', 'jbe', 'jeb'])(
  'isFailure sees a decoded body in the order %s',
  async (order) => {
    const { url } = await serve((request, response) => {
      response.writeHead(Number(request.url?.slice(1)), { 'content-type': 'application/json' });
      response.end(request.url === '/201' ? '{' : '{"busy":true}');
    });
    const breaker = circuitBreaker({
      failureThreshold: 2,
      isFailure: ({ response }) => (response?.body as { busy?: boolean } | undefined)?.busy === true,
    });
    const layers = { b: breaker, e: errorMapping(), j: json() };
    const client = createClient({ baseUrl: url, stack: createStack(...[...order].map((id) => layers[id as 'b'])) });
    const codes = [];
    for (const path of ['201', '200', '429', '200'])
      codes.push(
        await client.get(path).then(
          () => 'ok',
          (e) => e.code,
        ),
      );
    expect(codes).toEqual(['DECODE', 'ok', 'HTTP', 'CIRCUIT_OPEN']);
  },
);

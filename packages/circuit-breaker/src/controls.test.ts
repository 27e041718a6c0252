import { CircuitOpenError, circuitBreaker } from '@scallion/circuit-breaker';
import { ConfigError, type HttpRequest } from '@scallion/core';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { rig } from '../test/rig.js';

const key = (request: HttpRequest) => request.url.pathname;

test('the error says when the next probe is due, and other origins are untouched', async () => {
  const { call, client, tick } = await rig({ failureThreshold: 1 });
  await call(500);
  tick(4000);
  const error = await rejection(client.get('200'));
  expect(error).toBeInstanceOf(CircuitOpenError);
  expect(error).toMatchObject({ retryAfter: 6000, nextProbeAt: new Date(Date.now() + 6000), attempts: 0 });
  expect(error.message).toContain('due in 6000 ms');
  expect(await call(String((await serve((_request, response) => void response.end())).url))).toBe(200);
});

test('any URL of an origin forces its circuit open until it is reset', async () => {
  const { breaker, call, url, tick } = await rig();
  breaker.forceOpen(new URL('/v1?a=1', url).href);
  tick(1e9);
  expect(await call(200)).toBe('CIRCUIT_OPEN');
  expect(breaker.states()).toEqual([{ key: new URL(url).origin, state: 'open', isForced: true }]);
  breaker.reset(new URL(url));
  expect(await call(200)).toBe(200);
  expect(() => breaker.forceOpen('users:8080')).toThrow(ConfigError);
});

test('keys are bounded, an eviction is reported, and a forced circuit is never evicted', async () => {
  const { breaker, calls, changes } = await rig({ key, maxKeys: 2, failureThreshold: 1 });
  breaker.forceOpen('/200');
  await calls(500, 201, 202, 203);
  expect(breaker.states().map(({ key, state }) => key + state)).toEqual(['/200open', '/203closed', '/202closed']);
  expect(changes.at(-1)).toEqual({ key: '/500', from: 'open', to: 'closed', reason: 'evicted' });
  breaker.reset();
  expect(breaker.state('/200')).toBe('closed');
});

test.each([
  (request: HttpRequest) => `${request.url}\n`,
  (request: HttpRequest) => `${request.headers.get('authorization')?.slice(7)}`,
  (request: HttpRequest) => `${request.url.searchParams.get('token')}`,
])('a key is printed without secrets or line breaks (%#)', async (key) => {
  const { client } = await rig({ key, failureThreshold: 1 });
  const send = () => client.get('500?token=hunter1', { auth: { bearer: 'hunter2' } });
  await send();
  const error = await rejection(send());
  expect(error.code).toBe('CIRCUIT_OPEN');
  expect(error.message + JSON.stringify(error)).not.toMatch(/hunter|\n/);
});

test.each([() => JSON.parse('{'), () => Promise.reject(new Error('no')), () => new Promise(() => {})])(
  'onStateChange cannot fail or stall a call (%#)',
  async (onStateChange) => {
    const { call, state } = await rig({ failureThreshold: 1, onStateChange });
    expect([await call(500), state()]).toEqual([500, 'open']);
  },
);

test.each([
  { failureThreshold: 0 },
  { failureRate: 50 },
  { failureRate: { windw: 1 } },
  { slowCall: true },
  { reset: 1 },
])('the bad setting %j is named', (settings) =>
  expect(() => circuitBreaker(settings as never)).toThrow(Object.keys(settings)[0]),
);

test('a key that is not a string is a ConfigError', async () => {
  const { call } = await rig({ key: () => null as never });
  expect(await call(200)).toBe('CONFIG');
});

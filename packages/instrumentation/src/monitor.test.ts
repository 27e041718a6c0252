import { ConfigError, createClient, createResponse, createStack } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { monitor } from '@scallion/instrumentation';
import { json } from '@scallion/json';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { rejection } from '../../core/test/serve.js';
import { misbehaviours, quickRetry, service } from '../test/service.js';

async function monitored(arrange = (layer) => [layer]) {
  const server = await service();
  const events = [];
  const stack = createStack(...arrange(monitor((event) => events.push(event))));
  return { server, events, client: createClient({ baseUrl: server.url, stack, headers: { 'user-agent': 'shop/1' } }) };
}

describe.each([
  ['outside', (layer) => [layer, errorMapping(), json(), quickRetry()]],
  ['inside', (layer) => [errorMapping(), json(), quickRetry(), layer]],
])('monitor %s retry', (_side, arrange) => {
  it.each([
    ['a success', 'users', {}, { status: 200, attempts: 1 }],
    ['a success after retries', 'flaky', {}, { status: 200, attempts: 3 }],
    ['a redirect', 'moved', {}, { status: 200, attempts: 1 }],
    ['an HTTP error', 'status/503', {}, { status: 503, code: 'HTTP', attempts: 3 }],
    ['a connection error', 'reset', {}, { code: 'CONNECTION', attempts: 3 }],
    ['a timeout', 'hang', { timeout: 100 }, { code: 'TIMEOUT', attempts: 1 }],
    ['attempt timeouts', 'hang', { timeout: { attempt: 20 } }, { code: 'TIMEOUT', attempts: 3 }],
    ['an abort before the call', 'users', { signal: AbortSignal.abort() }, { code: 'ABORTED', attempts: 0 }],
    ['a schema failure', 'users', { schema: z.string() }, { status: 200, code: 'VALIDATION', attempts: 1 }],
  ])('gives one whole event for %s', async (_name, path, options, { status, code, attempts }) => {
    const { server, events, client } = await monitored(arrange);
    const context = { job: 7 };
    const before = Date.now();
    const { response, error } = await client.safe.get('/{+path}', { params: { path }, context, ...options });
    expect(events).toStrictEqual([
      {
        method: 'GET',
        url: `${server.url}/${path}`,
        route: '/{+path}',
        ok: code === undefined,
        status,
        code,
        ms: (error ?? response).ms,
        completedAt: expect.toSatisfy((time) => time >= before && time <= Date.now()),
        attempts,
        source: status && 'network',
        userAgent: 'shop/1',
        context,
      },
    ]);
    expect(events[0].context).toBe(context);
  });

  it('gives one event for an abort in flight', async () => {
    const { server, events, client } = await monitored(arrange);
    const controller = new AbortController();
    const call = client.safe.get('/hang', { signal: controller.signal });
    await expect.poll(() => server.requests, { timeout: 10_000 }).toHaveLength(1);
    controller.abort();
    await call;
    expect(events).toMatchObject([{ ok: false, code: 'ABORTED', status: undefined, attempts: 1 }]);
  });
});

describe('monitor', () => {
  it('reports a call that an outer layer answered', async () => {
    const answer = async (ctx) => {
      ctx.response = createResponse({ status: 200, source: 'cache' });
    };
    const { events, client } = await monitored((layer) => [answer, layer]);
    await client.get('/users');
    expect(events).toMatchObject([{ status: 200, source: 'cache', attempts: 0, route: undefined }]);
  });

  it.each([
    [new RangeError('no'), 'RangeError'],
    [undefined, 'UNKNOWN'],
  ])('names what a layer threw over a response: %s', async (thrown, code) => {
    const refuse = (_ctx, next) => next().then(() => Promise.reject(thrown));
    const { events, client } = await monitored((layer) => [layer, refuse]);
    await rejection(client.get('/users'));
    expect(events).toMatchObject([{ ok: false, code, status: 200, attempts: 1 }]);
  });

  it('redacts the URL and the route', async () => {
    const { server, events, client } = await monitored();
    await client.get('/users/{id}?token=hunter2&pin=hunter2', { params: { id: 1 }, secrets: ['pin'] });
    const query = '?token=REDACTED&pin=REDACTED';
    expect(events).toMatchObject([{ url: `${server.url}/users/1${query}`, route: `/users/{id}${query}` }]);
  });

  it('is skipped by a call that turns it off', async () => {
    const { events, client } = await monitored();
    await client.get('/users', { monitor: false });
    expect(events).toEqual([]);
  });

  it.each(Object.entries(misbehaviours))('leaves the outcome alone when the listener %s', async (_how, listener) => {
    const client = createClient({ baseUrl: (await service()).url, stack: createStack(monitor(listener)) });
    expect((await client.get('/users')).status).toBe(200);
    expect((await rejection(client.get('/reset'))).code).toBe('CONNECTION');
  });

  it('refuses a missing listener and an unknown setting', () => {
    expect(() => monitor()).toThrow(ConfigError);
    expect(() => monitor(() => {}, { nmae: 'x' })).toThrow(/nmae/);
  });
});

import { cache, dedupe } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { before, createClient, createResponse, createStack, redirects } from '@scallion/core';
import { errorMapping, NotFoundError } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { rejection, serve } from '../../../core/test/serve.js';
import { rig } from '../../test/rig.js';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

describe.each([
  ['dedupe', dedupe],
  ['cache', cache],
])('%s', (_name, layer) => {
  it('sends one request for 100 callers, though the first is aborted, and gives each a copy', async () => {
    const { client, service, hold, arrived } = await rig(json(), layer());
    const open = hold();
    const controller = new AbortController();
    const first = rejection(client.get('/a', { signal: controller.signal }));
    const rest = times(99, (index) => client.get('/a', { headers: { 'x-request-id': index } }));
    await arrived(1);
    controller.abort();
    expect((await first).code).toBe('ABORTED');
    open();
    const responses = await Promise.all(rest);
    expect([service.requests, ...new Set(responses.map(({ body }) => body.n))]).toEqual([1, 1]);
    for (const part of ['body', 'bytes', 'headers', 'request'])
      expect(new Set(responses.map((response) => response[part])).size).toBe(99);
  });

  it.each(['outside', 'inside'])('gives each caller its own 404, with errorMapping %s', async (place) => {
    const layers = place === 'outside' ? [errorMapping(), layer()] : [layer(), errorMapping()];
    const { client, service } = await rig(json(), ...layers);
    service.status = 404;
    const errors = await Promise.all(times(100, () => rejection(client.get('/a'))));
    expect(service.requests).toBe(1);
    expect(errors.every((error) => error instanceof NotFoundError && error.body.n === 1)).toBe(true);
    expect([new Set(errors).size, new Set(errors.map(({ body }) => body)).size]).toEqual([100, 100]);
    expect(errors[1].stack).toMatch(/^NotFoundError: HTTP 404/);
  });

  it('hangs up once every caller has left, and sends nothing for one that left early', async () => {
    const { client, service, hold, arrived } = await rig(layer());
    onTestFinished(hold());
    const controller = new AbortController();
    const calls = times(3, () => rejection(client.get('/a', { signal: controller.signal })));
    await arrived(1);
    calls.push(rejection(client.get('/b', { signal: controller.signal })));
    controller.abort();
    await Promise.all(calls);
    await vi.waitUntil(() => service.hangups === 1);
    await client.close();
    expect(service.requests).toBe(1);
  });

  it("does not hold a follower to the leader's timeout", async () => {
    const { client, hold, arrived } = await rig(json(), layer());
    const open = hold();
    const hasty = rejection(client.get('/a', { timeout: 300 }));
    const patient = client.get('/a');
    expect((await hasty).code).toBe('TIMEOUT');
    await arrived(2);
    open();
    expect((await patient).status).toBe(200);
  });

  it('counts a shared failure once in a breaker outside it', async () => {
    const breaker = circuitBreaker({ failureThreshold: 2 });
    const { client, service, server } = await rig(breaker, layer());
    service.status = 500;
    await Promise.all(times(10, () => client.get('/a')));
    expect(breaker.state(server.url)).toBe('closed');
    await client.get('/a');
    expect(breaker.state(server.url)).toBe('open');
  });

  it.each(['authorization', 'x-tenant'])('keeps users apart by %s, set outside or inside it', async (header) => {
    const signIn = before('signIn', (request, ctx) => request.headers.set(header, ctx.options.context));
    for (const isInside of [false, true]) {
      const reasons = new Set();
      const own = layer({ onEvent: ({ reason }) => reason && reasons.add(reason) });
      const { client } = await rig(json(), ...(isInside ? [own, signIn] : [signIn, own]));
      const users = ['ann', 'bob', 'ann', 'bob'];
      for (let round = 0; round < 2; round++) {
        const responses = await Promise.all(users.map((context) => client.get('/me', { context })));
        expect(responses.map(({ body }) => body.user)).toEqual(users);
      }
      expect([...reasons]).toEqual(isInside ? [`an inner layer changed the header "${header}"`] : []);
    }
  });

  it('keeps users apart when an inner layer changes the URL, or signs in only after a redirect', async () => {
    const addKey = before('addKey', ({ url }, ctx) => url.searchParams.set('key', ctx.options.context));
    const { client } = await rig(json(), layer(), addKey);
    const ask = (from) => Promise.all(['ann', 'bob'].map(async (context) => (await from.get('/me', { context })).body));
    expect(await ask(client)).toMatchObject([{ url: '/me?key=ann' }, { url: '/me?key=bob' }]);

    const door = await serve((request, response) => {
      if (request.url === '/me') response.writeHead(302, { location: '/inner' }).end();
      else response.end(request.headers.authorization);
    });
    const late = before('late', (request, ctx) => {
      if (request.via.length > 0) request.headers.set('authorization', ctx.options.context);
    });
    const redirected = createClient({ baseUrl: door.url, stack: createStack(layer(), redirects(), late) });
    for (const context of ['ann', 'bob']) expect((await redirected.get('/me', { context })).text()).toBe(context);
  });

  it('keeps users apart when an inner layer covers its tracks', async () => {
    const scrub = async ({ request, options }, next) => {
      request.headers.set('authorization', options.context);
      await next();
      request.headers.delete('authorization');
    };
    const rebuild = async (ctx, next) => {
      const fork = ctx.fork();
      fork.request.headers.set('authorization', ctx.options.context);
      await next(fork);
      ctx.response = createResponse({ headers: fork.response.headers, body: fork.response.bytes });
    };
    for (const signIn of [scrub, rebuild]) {
      const { client } = await rig(json(), layer(), signIn);
      const responses = await Promise.all(['ann', 'bob'].map((context) => client.get('/me', { context })));
      expect(responses.map(({ body }) => body.user)).toEqual(['ann', 'bob']);
    }
  });

  it('keeps client certificates apart, and overlooks ignoreHeaders', async () => {
    const { client, service } = await rig(layer({ ignoreHeaders: ['X-Sent-At'] }));
    await Promise.all(['one', 'two', 'one'].map((cert) => client.get('/a', { tls: { cert, key: 'key' } })));
    expect(service.requests).toBe(2);
    await Promise.all(times(3, (index) => client.get('/b', { headers: { 'x-sent-at': index } })));
    expect(service.requests).toBe(3);
  });

  it('keeps certificates in .p12 files apart, though their bytes are no text', async () => {
    const { client, service } = await rig(layer());
    await Promise.all([0xfe, 0xff, 0xfe].map((byte) => client.get('/a', { tls: { pfx: Uint8Array.of(byte) } })));
    expect(service.requests).toBe(2);
  });

  it('sends two requests for one call that asks twice at once', async () => {
    const { client, service } = await rig((ctx, next) => Promise.all([next(ctx.fork()), next(ctx.fork())]), layer());
    await client.get('/a');
    expect(service.requests).toBe(2);
  });

  it('must go inside the codecs', () => {
    expect(() => createStack(layer(), json())).toThrow(/"json" must go outside/);
  });
});

describe('dedupe alone', () => {
  it('shares nothing that has finished, is streamed, or is not a read', async () => {
    const { client, service } = await rig(dedupe());
    await client.get('/a');
    await client.get('/a');
    await Promise.all(times(2, () => client.get('/a', { onBody() {} })));
    await Promise.all(times(2, () => client.post('/a')));
    expect(service.requests).toBe(6);
  });

  it('does not answer a read after a write with one from before it', async () => {
    const { client, service, hold, arrived } = await rig(json(), dedupe());
    const open = hold();
    const early = client.get('/a');
    await arrived(1);
    service.gate = undefined;
    await client.put('/a');
    expect((await client.get('/a')).body.n).toBe(3);
    open();
    expect((await early).body.n).toBe(1);
  });
});

import { cache, memoryStore } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { ConfigError, createResponse, DecodeError, TimeoutError, ValidationError } from '@scallion/core';
import { errorMapping, ServiceUnavailableError, TooManyRequestsError } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { z } from 'zod';
import { rejection } from '../../../core/test/serve.js';
import { mapStore, rig, stopClock } from '../../test/rig.js';

const seen = ({ source, body }) => `${source} ${body.n}`;

describe('first-resort', () => {
  it('answers from a fresh entry, and refreshes an expired one', async () => {
    const pass = stopClock();
    const events = [];
    const { client } = await rig(json(), cache({ ttl: 1000, onEvent: ({ type }) => events.push(type) }));
    expect(seen(await client.get('/a'))).toBe('network 1');
    pass(999);
    expect(await client.get('/a')).toMatchObject({ source: 'cache', attempts: 0, body: { n: 1 } });
    pass(1);
    expect(seen(await client.get('/a'))).toBe('network 2');
    expect(seen(await client.get('/a'))).toBe('cache 2');
    expect(events).toEqual(['miss', 'hit', 'refresh', 'hit']);
  });

  it('lets one caller refresh while the others get the stale entry', async () => {
    const pass = stopClock();
    const { client, service, hold, arrived } = await rig(json(), cache({ ttl: 1000, store: mapStore() }));
    await client.get('/a');
    pass(1000);
    const open = hold();
    const refreshing = client.get('/a');
    await arrived(2);
    const others = await Promise.all(Array.from({ length: 20 }, () => client.get('/a')));
    open();
    expect(new Set(others.map(seen))).toEqual(new Set(['stale 1']));
    expect([seen(await refreshing), service.requests]).toEqual(['network 2', 2]);
  });

  it('covers for a failing service until staleFor ends, and tries it again each time', async () => {
    const pass = stopClock();
    const { client, service } = await rig(errorMapping(), json(), cache({ ttl: 1000, staleFor: 5000 }));
    await client.get('/a');
    service.status = 503;
    pass(5999);
    expect([seen(await client.get('/a')), seen(await client.get('/a'))]).toEqual(['stale 1', 'stale 1']);
    expect(service.requests).toBe(3);
    pass(1);
    await expect(client.get('/a')).rejects.toThrow(ServiceUnavailableError);
  });

  it('covers for a service that hangs past the deadline, and hangs up on it', async () => {
    const { client, service, hold } = await rig(json(), cache({ ttl: 0 }));
    await client.get('/a');
    onTestFinished(hold());
    expect(seen(await client.get('/a', { timeout: 300 }))).toBe('stale 1');
    await vi.waitUntil(() => service.hangups === 1);
    await expect(client.get('/b', { timeout: 100 })).rejects.toThrow(TimeoutError);
  });

  it("does not cover for the caller's abort, and frees the lock", async () => {
    const { client, hold, arrived } = await rig(json(), cache({ ttl: 0 }));
    await client.get('/a');
    const open = hold();
    const controller = new AbortController();
    const aborted = rejection(client.get('/a', { signal: controller.signal }));
    await arrived(2);
    controller.abort();
    expect((await aborted).code).toBe('ABORTED');
    open();
    expect(seen(await client.get('/a'))).toBe('network 3');
  });

  it("keeps an entry for its writer's ttl, unless the reader asks for less", async () => {
    const pass = stopClock();
    const { client } = await rig(json(), cache({ ttl: 1000 }));
    await client.get('/a', { cache: { ttl: 10_000 } });
    pass(5000);
    expect(seen(await client.get('/a'))).toBe('cache 1');
    expect(seen(await client.get('/a', { cache: { ttl: 2000 } }))).toBe('network 2');
  });
});

describe('last-resort', () => {
  const lastResort = (settings) => cache({ strategy: 'last-resort', ...settings });

  it('always asks, and falls back on a service failure but not on a 4xx', async () => {
    const { client, service, server } = await rig(errorMapping(), json(), lastResort());
    expect([seen(await client.get('/a')), seen(await client.get('/a'))]).toEqual(['network 1', 'network 2']);
    service.status = 429;
    await expect(client.get('/a')).rejects.toThrow(TooManyRequestsError);
    service.status = 503;
    expect(await client.get('/a')).toMatchObject({ source: 'stale', attempts: 1, body: { n: 2 } });
    await expect(client.get('/other')).rejects.toThrow(ServiceUnavailableError);
    await server.close();
    expect(seen(await client.get('/a'))).toBe('stale 2');
  });

  it('always writes the first answer, and later ones by chance', async () => {
    const random = vi.spyOn(Math, 'random');
    onTestFinished(() => random.mockRestore());
    const { client, service } = await rig(json(), lastResort({ refreshProbability: 0.25 }));
    const fallbacks = [];
    for (const roll of [0.9, 0.25, 0.24]) {
      random.mockReturnValue(roll);
      service.status = 200;
      await client.get('/a');
      service.status = 500;
      fallbacks.push(seen(await client.get('/a')));
    }
    expect(fallbacks).toEqual(['stale 1', 'stale 1', 'stale 5']);
  });

  it('keeps the entry alive for as long as the outage is seen', async () => {
    const pass = stopClock();
    const { client, service } = await rig(json(), lastResort({ ttl: 1000, staleFor: 0 }));
    await client.get('/a');
    service.status = 500;
    for (let step = 0; step < 10; step++) {
      pass(800);
      expect(seen(await client.get('/a'))).toBe('stale 1');
      await new Promise(setImmediate);
    }
    pass(1000);
    expect((await client.get('/a')).status).toBe(500);
  });
});

describe('what is stored', () => {
  it('is neither another method, another status, a stream nor a request with a body', async () => {
    const reasons = [];
    const { client, service } = await rig(json(), cache({ onEvent: ({ reason }) => reason && reasons.push(reason) }));
    await client.post('/a');
    await client.get('/a', { body: 'x' });
    await client.get('/a', { onBody() {} });
    service.status = 404;
    await client.get('/a');
    service.status = 200;
    expect(seen(await client.get('/a'))).toBe('network 5');
    expect(reasons).toEqual(['the request has a body', 'it is streamed', 'its status is 404']);
    expect((await client.head('/a')).source).toBe('network');
    expect(await client.head('/a')).toMatchObject({ source: 'cache', body: undefined });
  });

  it('can be streamed to a later caller', async () => {
    const { client } = await rig(cache());
    const { bytes } = await client.get('/a');
    const chunks = [];
    const { source } = await client.get('/a', { onBody: (chunk) => chunks.push(chunk) });
    expect([source, Buffer.concat(chunks)]).toEqual(['cache', bytes]);
  });

  it('is never a 200 that the caller could not use', async () => {
    const { client, service } = await rig(json(), cache({ ttl: 0 }));
    const schema = z.object({ n: z.number() });
    await client.get('/a', { schema });
    service.body = '{"n":';
    await expect(client.get('/a')).rejects.toThrow(DecodeError);
    service.body = '{"n":"one"}';
    await expect(client.get('/a', { schema })).rejects.toThrow(ValidationError);
    service.status = 500;
    expect(seen(await client.get('/a'))).toBe('stale 1');
  });

  it('is a response that an outer layer rebuilt, but not one that it covered for', async () => {
    const rebuild = async (ctx, next) => {
      const body = await next().then(
        () => ctx.response.body,
        () => ({ n: 0 }),
      );
      ctx.response = createResponse({ body });
    };
    const { client, service } = await rig(rebuild, json(), cache());
    const bodies = [];
    for (const body of ['{', undefined, undefined]) {
      service.body = body;
      bodies.push((await client.get('/a')).body.n);
      await new Promise(setImmediate);
    }
    expect(bodies).toEqual([0, 2, 2]);
  });

  it('is out of reach of what callers do to their results', async () => {
    const { client } = await rig(json(), cache());
    for (let call = 0; call < 3; call++) {
      const response = await client.get('/a');
      expect([response.body.n, JSON.parse(response.text()).n, response.headers.has('x')]).toEqual([1, 1, false]);
      response.body.n = 9;
      response.bytes.fill(0);
      response.headers.set('x', 'y');
    }
  });

  it("is held to a later caller's maxResponseBytes", async () => {
    const { client } = await rig(cache());
    await client.get('/a');
    expect((await rejection(client.get('/a', { maxResponseBytes: 3 }))).code).toBe('TOO_LARGE');
  });
});

describe('keys and groups', () => {
  it('tells queries apart, unless a key stands for them', async () => {
    const { client } = await rig(json(), cache());
    const get = async (url, key) => seen(await client.get(url, { cache: { key } }));
    expect([await get('/a?x=1'), await get('/a?x=2'), await get('/a?x=1#top')]).toEqual([
      'network 1',
      'network 2',
      'cache 1',
    ]);
    expect([await get('/b?x=1', 'b'), await get('/b?x=2', () => 'b')]).toEqual(['network 3', 'cache 3']);
  });

  it("drops every user's entry of a URL or key, for every layer on the store", async () => {
    const store = memoryStore();
    const { client } = await rig(json(), cache({ store }));
    const calls = [['/a', { auth: { bearer: '1' } }], ['/a'], ['/b', { cache: { key: 'b' } }], ['/c']];
    const sources = () => Promise.all(calls.map(async (call) => (await client.get(...call)).source));
    await sources();
    expect(await cache({ store }).drop(client.url('/a'))).toBe(true);
    expect(await sources()).toEqual(['network', 'network', 'cache', 'cache']);
    await cache({ store }).drop('b');
    await cache({ store }).drop(client.url('/c').href);
    expect(await sources()).toEqual(['cache', 'cache', 'network', 'network']);
  });

  it('drops a group and no other', async () => {
    const layer = cache({ group: ({ url }) => url.pathname.split('/')[1] });
    const { client } = await rig(layer);
    const sources = () => Promise.all(['/u/1', '/u/2', '/v/1'].map(async (url) => (await client.get(url)).source));
    await sources();
    await layer.dropGroup('u');
    expect(await sources()).toEqual(['network', 'network', 'cache']);
    expect(await sources()).toEqual(['cache', 'cache', 'cache']);
  });

  it.each(['a first', 'a refreshed'])('does not keep or share %s answer that a drop overtook', async (kind) => {
    const pass = stopClock();
    const layer = cache({ ttl: 1000, store: mapStore() });
    const { client, service, hold, arrived } = await rig(json(), layer);
    if (kind === 'a refreshed') await client.get('/a');
    pass(1000);
    const before = service.requests;
    const open = hold();
    const overtaken = client.get('/a');
    await arrived(before + 1);
    await layer.drop(client.url('/a'));
    service.gate = undefined;
    expect((await client.get('/a')).body.n).toBe(before + 2);
    open();
    await overtaken;
    expect((await client.get('/a')).body.n).toBeGreaterThan(before + 1);
  });

  it('refuses bad settings and names', async () => {
    expect(() => cache({ ttl: -1 })).toThrow(/ttl/);
    expect(() => cache({ store: new Map() })).toThrow(/expected a store/);
    expect(() => cache({ tll: 1 })).toThrow(/tll/);
    const { client } = await rig(cache({ key: () => 7 }));
    await expect(client.get('/a')).rejects.toThrow(/`key`.*must return text/);
    await expect(cache().dropGroup()).rejects.toThrow(ConfigError);
  });
});

function orders(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item) => orders(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));
}

it.each(orders(['errorMapping', 'cache', 'retry', 'circuitBreaker']))('works as %s, %s, %s, %s', async (...names) => {
  const layers = {
    errorMapping: errorMapping(),
    cache: cache({ ttl: 0 }),
    retry: retry({ backoff: { base: 0 } }),
    circuitBreaker: circuitBreaker({ failureThreshold: 50 }),
  };
  const { client, service } = await rig(json(), ...names.map((name) => layers[name]));
  await client.get('/a');
  service.status = 503;
  expect(seen(await client.get('/a'))).toBe('stale 1');
  expect(await rejection(client.get('/b'))).toMatchObject({ name: 'ServiceUnavailableError', attempts: 3 });
  service.status = 404;
  expect(await rejection(client.get('/a'))).toMatchObject({ name: 'NotFoundError', body: { url: '/a' } });
});

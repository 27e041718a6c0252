import { cache, dedupe, httpCache } from '@scallion/cache';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it, onTestFinished } from 'vitest';
import { reply, setUp } from '../test/http-origin.js';
import { mapStore, rig, stopClock } from '../test/rig.js';

const seen = ({ source, body }) => `${source} ${body.n}`;
const turn = () => new Promise(setImmediate);
const FRESH = { 'cache-control': 'max-age=60' };

describe.each([
  ['cache', cache],
  ['httpCache', httpCache],
])('%s', (_name, make) => {
  it('sends one request for misses that keep coming while it ends', async () => {
    const { client, service } = await rig(make({ store: { ...mapStore(), timeout: 10_000 } }));
    service.headers = { ...FRESH, vary: 'accept-encoding' };
    const calls = [];
    const answers = [];
    for (; answers.length === 0; await turn()) calls.push(client.get('/a').then((answer) => answers.push(answer)));
    await Promise.all(calls);
    expect(service.requests).toBe(1);
  });

  it('does not store a 200 that an outer retry turned down', async () => {
    const picky = retry({ backoff: { base: 0 }, shouldRetry: ({ response }) => response.body.n === 1 });
    const { client, service } = await rig(picky, json(), make());
    service.headers = FRESH;
    await client.get('/a', { retry: { onRetry: () => Object.assign(service, { status: 404, headers: {} }) } });
    await turn();
    expect((await client.get('/a', { retry: false })).body.n).toBeGreaterThan(1);
  });

  it("keeps the later of two answers to one call's forks", async () => {
    const twice = async (ctx, next) => {
      await next(ctx.fork());
      await next(ctx.fork());
    };
    const { client, service } = await rig(twice, json(), make());
    service.headers = FRESH;
    expect(seen(await client.get('/a'))).toBe('network 2');
    await turn();
    expect(seen(await client.get('/a'))).toBe('cache 2');
  });
});

describe('a cache inside another layer', () => {
  it('covers for a hung service behind dedupe', async () => {
    const { client, hold } = await rig(json(), dedupe(), cache({ strategy: 'last-resort' }));
    await client.get('/a');
    onTestFinished(hold());
    const answers = await Promise.all([1, 2, 3].map(() => client.get('/a', { timeout: 200 })));
    expect(answers.map(seen)).toEqual(['stale 1', 'stale 1', 'stale 1']);
  });

  it("covers for a 503 to httpCache's validation", async () => {
    const { clientOf, layer } = await setUp([reply('max-age=0', { etag: '"1"' }), { status: 503 }]);
    const client = clientOf(layer, cache({ strategy: 'last-resort' }));
    await client.get('/');
    expect(await client.get('/')).toMatchObject({ source: 'stale', body: 'one' });
  });
});

it.each([cache, dedupe])("does not share an inner layer's own error, which may be one user's", async (make) => {
  const signIn = async (ctx, next) => {
    ctx.request.headers.set('authorization', ctx.options.context);
    await next();
    throw new Error(JSON.parse(ctx.response.text()).user);
  };
  const { client } = await rig(make(), signIn);
  const calls = ['ann', 'bob'].map((context) => client.get('/me', { context }).catch(({ message }) => message));
  expect(await Promise.all(calls)).toEqual(['ann', 'bob']);
});

describe("a group's other entries", () => {
  it.each([
    ['a drop of its URL', ({ layer, client }) => layer.drop(client.url('/b'))],
    ["the end of an earlier drop's mark", ({ pass }) => pass(2000)],
    ['five minutes', ({ pass }) => pass(300_001)],
  ])('outlast an answer that is overtaken by %s', async (_what, overtake) => {
    const pass = stopClock();
    const layer = cache({ group: 'all', ttl: 3_600_000 });
    const { client, hold, arrived } = await rig(json(), layer);
    await layer.dropGroup('all');
    pass(299_000);
    await client.get('/a');
    const open = hold();
    const overtaken = client.get('/b');
    await arrived(2);
    await overtake({ layer, client, pass });
    open();
    await overtaken;
    expect(seen(await client.get('/a'))).toBe('cache 1');
  });

  it('stay dropped where a longer-lived answer writes their index back', async () => {
    const store = mapStore();
    const layer = cache({ group: 'all', store });
    const { client } = await rig(json(), layer);
    await client.get('/a');
    const { set } = store;
    store.set = async (key, value) => {
      if (key.startsWith('index')) await cache({ store: mapStore(store.values) }).dropGroup('all');
      return set(key, value);
    };
    await client.get('/b', { cache: { ttl: 1e10 } });
    expect(seen(await client.get('/a'))).toBe('network 3');
  });
});

it('confirms drops again after an outage, in a process that never reads', async () => {
  const pass = stopClock();
  const store = { ...mapStore(), set: () => new Promise(() => {}) };
  const layer = cache({ store });
  expect(await layer.drop('key')).toBe(false);
  Object.assign(store, mapStore());
  pass(2000);
  expect(await layer.drop('key')).toBe(true);
});

it('keeps a last-resort entry alive that ran out during the failing request', async () => {
  const pass = stopClock();
  const { client, service, hold, arrived } = await rig(json(), cache({ strategy: 'last-resort', staleFor: 0 }));
  await client.get('/a');
  service.status = 503;
  const open = hold();
  const slow = client.get('/a');
  await arrived(2);
  pass(61_000);
  open();
  await slow;
  await turn();
  expect(seen(await client.get('/a'))).toBe('stale 1');
});

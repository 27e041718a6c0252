import { cache, dedupe, httpCache, memoryStore } from '@scallion/cache';
import { ConfigError } from '@scallion/core';
import { json } from '@scallion/json';
import { describe, expect, it } from 'vitest';
import { rig } from '../test/rig.js';

const seen = ({ source, body }) => `${source} ${body.n}`;

describe.each([
  ['cache', cache],
  ['httpCache', httpCache],
])("a store of the call's own for %s", (name, make) => {
  async function setUp(...layers) {
    const made = await rig(json(), ...layers);
    made.service.headers = { 'cache-control': 'max-age=60' };
    const [a, b] = [memoryStore(), memoryStore()].map((store) => ({ [name]: { store } }));
    const read = async (options?) => seen(await made.client.get('/x', options));
    return { ...made, a, b, read };
  }

  it('has its own entries, which a derived client with that store finds', async () => {
    const { client, a, b, read } = await setUp(make());
    expect([await read(), await read(a), await read(b)]).toEqual(['network 1', 'network 2', 'network 3']);
    expect([await read(), await read(a), await read(b)]).toEqual(['cache 1', 'cache 2', 'cache 3']);
    expect(seen(await client.with(a).get('/x'))).toBe('cache 2');
    expect(seen(await client.with(a).get('/x', b))).toBe('cache 3');
  });

  it.each([
    ['alone', () => [make()]],
    ['inside dedupe', () => [dedupe({ remember: true }), make()]],
    ['outside dedupe', () => [make(), dedupe({ remember: true })]],
  ])('shares a request only with calls on that store, %s', async (_where, layers) => {
    const { service, hold, arrived, a, b, read } = await setUp(...layers());
    const open = hold();
    const calls = Promise.all([a, a, b, b, undefined].map((options) => read(options)));
    await arrived(3);
    open();
    const [a1, a2, b1, b2, own] = (await calls).map((answer) => answer.split(' ')[1]);
    expect([a2, b2, new Set([a1, b1, own]).size, service.requests]).toEqual([a1, b1, 3, 3]);
  });

  it('is the only one that its DELETE empties', async () => {
    const { client, a, b, read } = await setUp(make());
    for (const options of [undefined, a, b]) await read(options);
    await client.delete('/x', a);
    expect([await read(), await read(a), await read(b)]).toEqual(['cache 1', 'network 5', 'cache 3']);
  });

  it('must be a store', async () => {
    const { read } = await setUp(make());
    await expect(read({ [name]: { store: new Map() } })).rejects.toThrow(ConfigError);
  });
});

it("drop reaches its layer's own store, and no other", async () => {
  const [layer, store] = [cache(), memoryStore()];
  const { client } = await rig(json(), layer);
  const both = async () => [seen(await client.get('/x')), seen(await client.get('/x', { cache: { store } }))];
  await both();
  await layer.drop(client.url('/x'));
  expect(await both()).toEqual(['network 3', 'cache 2']);
  await cache({ store }).drop(client.url('/x'));
  expect(await both()).toEqual(['cache 3', 'network 4']);
});

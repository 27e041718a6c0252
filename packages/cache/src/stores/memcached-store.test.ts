import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { connect as connectSocket, createServer } from 'node:net';
import { memcachedStore } from '@scallion/cache';
import { ConfigError } from '@scallion/core';
import { storeSuite } from '@scallion/testing';
import memjs from 'memjs';
import { createClient } from 'redis';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { connectors } from '../../test/fleet-clients.js';
import { connect, memcachedServer } from '../../test/servers.js';

const MINUTE = 60_000;
const longestKey = 'k'.repeat(64);

describe.skipIf(memcachedServer.isMissing)('on memcached', () => {
  let server;
  let shared;
  beforeAll(async () => {
    server = await memcachedServer.start();
    shared = await connectors.memjs(server.port);
  });
  afterAll(() => {
    shared?.close();
    return server?.stop();
  });

  describe.concurrent('the contract', () => {
    for (const { name, run } of storeSuite(() => shared.store)) test(name, run);
  });

  test('namespaces of any length and alphabet work, and are kept apart', async () => {
    const long = 'n'.repeat(300);
    const namespaces = ['a', 'n'.repeat(185), 'n'.repeat(186), `${long}1`, `${long}2`, 'a b\r\n', 'é'.repeat(100)];
    const stores = namespaces.map((namespace) => memcachedStore(shared.client, { namespace }));
    await Promise.all(stores.map((store, index) => store.set(longestKey, Buffer.from(namespaces[index]), MINUTE)));
    expect(await Promise.all(stores.map(async (store) => `${await store.get(longestKey)}`))).toEqual(namespaces);
    expect(`${(await shared.client.get(`a:${longestKey}`)).value}`).toBe('a');
  });

  test("a lifetime past the end of memcached's clock is kept", async () => {
    await shared.store.set('for-ever', Buffer.of(1), Number.MAX_SAFE_INTEGER);
    expect(await shared.store.get('for-ever')).toEqual(Buffer.of(1));
  });

  test('a value that the server refuses is an error', async () => {
    const store = memcachedStore(shared.client, { maxValueBytes: 5_000_000 });
    await expect(store.set('large', Buffer.alloc(2_000_000), MINUTE)).rejects.toThrow(/too large/i);
  });

  /** A way to the server that ends its first connection in the middle of a reply. */
  async function cutOnce() {
    let isFirst = true;
    const relay = createServer((near) => {
      const far = connectSocket(server.port, '127.0.0.1');
      near.on('error', () => {}).on('close', () => far.destroy());
      near.pipe(far);
      if (isFirst) far.once('data', (reply) => near.end(reply.subarray(0, 100)));
      else far.pipe(near);
      isFirst = false;
    }).listen(0, '127.0.0.1');
    await once(relay, 'listening');
    onTestFinished(() => void relay.close());
    return relay.address().port;
  }

  test('a serializer that gives no bytes fails, and does not pass for a miss', async () => {
    const { client, store } = await connect('memjs', server.port, { timeout: 10_000 });
    await store.set('text', Buffer.from('text'), MINUTE);
    client.serializer = { deserialize: (_opcode, value, extras) => ({ value: String(value), extras }) };
    await expect(store.get('text')).rejects.toThrow('serializer');
  });

  test('a reply that was cut short does not spoil the next connection', async () => {
    const value = randomBytes(50_000);
    await shared.store.set('cut', value, MINUTE);
    const { client, store } = await connect('memjs', await cutOnce());
    const [connection] = client.servers;
    store.get('cut').catch(() => {});
    await vi.waitUntil(() => connection.responseBuffer.length > 0 && !connection.connected, 10_000);
    expect(value.equals(await store.get('cut'))).toBe(true);
  });
});

test.each([
  ['nothing', undefined],
  ['an address', 'cache.test:11211'],
  ['the module', memjs],
  ['a client of redis', createClient()],
])('refuses %s for a client', (_name, client) => {
  expect(() => memcachedStore(client)).toThrow(ConfigError);
});

test('checks its settings, and tells the caches its timeout and its limit', () => {
  const client = memjs.Client.create('cache.test');
  const settings = { timeout: 40, maxValueBytes: 1000 };
  expect(memcachedStore(client, settings)).toMatchObject(settings);
  expect(() => memcachedStore(client, { namespace: 7 })).toThrow(/memcachedStore.*namespace/);
});

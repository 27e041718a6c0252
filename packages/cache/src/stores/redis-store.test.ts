import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { redisStore } from '@scallion/cache';
import { ConfigError } from '@scallion/core';
import { storeSuite } from '@scallion/testing';
import { Cluster, Redis } from 'ioredis';
import memjs from 'memjs';
import { createClient, createClientPool, createCluster } from 'redis';
import { createClient as createClient4, createCluster as createCluster4 } from 'redis-4';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../../core/test/server-process.js';
import { connectors } from '../../test/fleet-clients.js';
import { connect, redisServer } from '../../test/servers.js';

const MINUTE = 60_000;
const host = '127.0.0.1';
const libraries = ['redis', 'redis 4', 'ioredis', 'iovalkey'];
const binary = Buffer.of(0, 0xff, 0xc3, 0x28);

async function expectToWork(store) {
  expect(await store.add('a', binary, MINUTE)).toBe(true);
  expect(await store.add('a', Buffer.of(1), MINUTE)).toBe(false);
  await store.set('b', binary, MINUTE);
  expect([await store.get('a'), await store.get('b')]).toEqual([binary, binary]);
  await Promise.all([store.delete('a'), store.delete('b')]);
  expect(await store.get('a')).toBeUndefined();
}

describe.skipIf(redisServer.isMissing)('on redis-server', () => {
  let server;
  beforeAll(async () => {
    server = await redisServer.start();
  });
  afterAll(() => server?.stop());

  describe.concurrent.each(libraries)('the contract through %s', (library) => {
    let connection;
    beforeAll(async () => {
      connection = await connectors[library](server.port);
    });
    afterAll(() => connection?.close());
    for (const { name, run } of storeSuite(() => connection.store)) test(name, run);
  });

  test.each(libraries)('every library reads what %s wrote under the namespace', async (library) => {
    const settings = { namespace: `café ${library}` };
    await (await connect(library, server.port, settings)).store.set('a', binary, Number.MAX_VALUE);
    for (const reader of libraries) {
      const { client, store } = await connect(reader, server.port, settings);
      expect(await store.get('a')).toEqual(binary);
      expect(await client.exists(`café ${library}:a`)).toBe(1);
      expect(await redisStore(client).get('a')).toBeUndefined();
    }
  });

  test.each(libraries)("a client of %s still gives text to its owner's commands", async (library) => {
    const { client, store } = await connect(library, server.port);
    await store.set('own', Buffer.from('text'), MINUTE);
    await store.get('own');
    expect(await client.get('scallion:own')).toBe('text');
  });

  test.each([
    ['redis on RESP2', (socket) => createClient({ socket, RESP: 2 }), 'destroy'],
    ['redis on RESP3', (socket) => createClient({ socket, RESP: 3 }), 'destroy'],
    ['a pool of redis', (socket) => createClientPool({ socket }), 'destroy'],
    ['redis 4 in legacy mode', (socket) => createClient4({ socket, legacyMode: true }), 'disconnect'],
    ['ioredis with a prefix', (socket) => new Redis({ ...socket, keyPrefix: 'p', lazyConnect: true }), 'disconnect'],
    [
      'ioredis with pipelining',
      (socket) => new Redis({ ...socket, enableAutoPipelining: true, lazyConnect: true }),
      'disconnect',
    ],
  ])('takes %s, before it has connected', async (_name, create, close) => {
    const client = create({ host, port: server.port });
    const store = redisStore(client);
    await client.connect();
    onTestFinished(() => client[close]());
    await expectToWork(store);
  });

  test("takes the `v4` of redis 4's legacy mode", async () => {
    const client = createClient4({ socket: { host, port: server.port }, legacyMode: true });
    await client.connect();
    onTestFinished(() => client.disconnect());
    await expectToWork(redisStore(client.v4, { namespace: 'v4' }));
  });

  test.each([
    ['gives text', (client) => (key) => client.get(key), 'not bytes'],
    ['returns nothing', (client) => (key) => void client.getBuffer(key), 'no promise'],
  ])('a wrapper that %s fails, and does not pass for a miss', async (_name, wrap, message) => {
    const { client, store } = await connect('ioredis', server.port);
    await store.set('wrapped', binary, MINUTE);
    await expect(redisStore({ getBuffer: wrap(client) }).get('wrapped')).rejects.toThrow(message);
  });
});

describe.skipIf(redisServer.isMissing)('on a cluster', () => {
  const folder = `${tmpdir()}/scallion-cluster-`;
  let socket;
  beforeAll(async () => {
    const dir = mkdtempSync(folder);
    const server = await redisServer.start(undefined, [
      ...['--cluster-enabled', 'yes', '--cluster-port', `${await freePort()}`],
      ...['--cluster-announce-ip', host, '--dir', dir],
    ]);
    socket = { host, port: server.port };
    const admin = new Redis(socket);
    await admin.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await vi.waitFor(async () => expect(await admin.call('CLUSTER', 'INFO')).toContain('cluster_state:ok'), 15_000);
    admin.disconnect();
    return () => server.stop().then(() => rmSync(dir, { recursive: true }));
  });

  test.each([
    ['redis', () => createCluster({ rootNodes: [{ socket }] }), 'destroy'],
    ['redis 4', () => createCluster4({ rootNodes: [{ socket }] }), 'disconnect'],
    ['ioredis', () => new Cluster([socket], { lazyConnect: true }), 'disconnect'],
  ])('takes the cluster client of %s', async (_name, create, close) => {
    const client = create();
    const store = redisStore(client);
    await client.connect();
    onTestFinished(() => client[close]());
    await expectToWork(store);
  });
});

test.each([
  ['nothing', undefined],
  ['a URL', 'redis://user:hunter2@cache.test'],
  ['a Map', new Map()],
  ['a client of memjs', memjs.Client.create('cache.test')],
])('refuses %s for a client, without printing it', (_name, client) => {
  expect(() => redisStore(client)).toThrow(ConfigError);
  expect(() => redisStore(client)).toThrow(/^redisStore\(\) needs a client of .* iovalkey$/);
});

test.each([
  ['legacy()', () => createClient().legacy()],
  ['transaction', () => createClient().multi()],
  ['transaction', () => createClient4().multi()],
  ['pipeline', () => new Redis({ lazyConnect: true }).pipeline()],
])('refuses what has the methods of a client and gives no reply: %s', (word, make) => {
  expect(() => redisStore(make())).toThrow(ConfigError);
  expect(() => redisStore(make())).toThrow(word);
});

test('says so when the client was not awaited', () => {
  expect(() => redisStore(Promise.resolve(createClient()))).toThrow('await it');
});

test.each([{ namespace: '' }, { timeout: 0 }, { timeout: 2 ** 31 }, { maxValueBytes: 1.5 }, { prefix: 'a' }])(
  'refuses %o',
  (settings) => {
    expect(() => redisStore(createClient(), settings)).toThrow(ConfigError);
    expect(() => redisStore(createClient(), settings)).toThrow(Object.keys(settings)[0]);
  },
);

test('tells the caches its timeout and its limit', () => {
  const settings = { timeout: 40, maxValueBytes: 1000 };
  expect(redisStore(createClient(), settings)).toMatchObject(settings);
});

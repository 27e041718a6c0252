import { cache, httpCache, StoreError } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';
import { PATIENT } from '../test/fleet-clients.js';
import { connect, serverFor, startFor } from '../test/servers.js';

const WAIT = { timeout: 30_000, interval: 100 };
/** How long a failing store is left alone. */
const REST_MS = 2000;

const servePaths = () =>
  serve((request, response) =>
    response.writeHead(200, { 'content-type': 'text/plain', 'cache-control': 'max-age=600' }).end(request.url),
  );

/** A client whose every answer is checked, and which counts how often its layer turns to the store. */
function watch(makeLayer, store, service) {
  const seen = { errors: [], storeCalls: 0 };
  const counted = { ...store };
  for (const method of ['get', 'set', 'add', 'delete']) {
    counted[method] = (...args) => {
      seen.storeCalls++;
      return store[method](...args);
    };
  }
  const layer = makeLayer({
    store: counted,
    onEvent: ({ type, error }) => type === 'error' && seen.errors.push(error),
  });
  const client = createClient({ baseUrl: service.url, proxy: false, stack: createStack(layer) });

  async function sourceOf(path) {
    const { body, source } = await client.get(path);
    expect(body).toBe(path);
    return source;
  }

  return {
    sourceOf,
    async expectCaching(path) {
      await vi.waitFor(async () => expect(await sourceOf(path)).toBe('cache'), WAIT);
      // The entry may still have been on its way to the server.
      await store.get('barrier');
    },
    async expectToCope(path) {
      Object.assign(seen, { errors: [], storeCalls: 0 });
      const start = Date.now();
      for (let call = 0; call < 30; call++) expect(await sourceOf(path)).toBe('network');
      expect(seen.errors[0]).toBeInstanceOf(StoreError);
      expect(seen.storeCalls).toBeLessThanOrEqual(2 + (Date.now() - start) / REST_MS);
    },
  };
}

for (const library of ['redis', 'ioredis', 'memjs']) {
  describe.skipIf(serverFor(library).isMissing)(`both caches through ${library}`, { timeout: 90_000 }, () => {
    async function setUp() {
      const server = await startFor(library);
      const { store } = await connect(library, server.port);
      const service = await servePaths();
      const clients = [cache, httpCache].map((makeLayer) => watch(makeLayer, store, service));
      return { server, both: (step) => Promise.all(clients.map(step)) };
    }

    test('go on when the server is killed, and cache again once it is restarted', async () => {
      const { server, both } = await setUp();
      await both((client) => client.expectCaching('/before'));
      await server.kill();
      await both((client) => client.expectToCope('/before'));
      await startFor(library, server.port);
      await both((client) => client.expectCaching('/after'));
      await both((client) => client.expectCaching('/before'));
    });

    test('go on while the server is frozen, and cache again once it thaws', async () => {
      const { server, both } = await setUp();
      await both((client) => client.expectCaching('/before'));
      await server.freeze();
      await both((client) => client.expectToCope('/before'));
      server.thaw();
      await both((client) => client.expectCaching('/after'));
      await both((client) => client.expectCaching('/before'));
    });

    test('answer every call that is under way when the server freezes, dies and comes back', async () => {
      const { server, both } = await setUp();
      const burst = () =>
        both(({ sourceOf }) => Promise.all(Array.from({ length: 25 }, (_, index) => sourceOf(`/${index % 10}`))));
      await Promise.all([burst(), server.freeze(), burst()]);
      await Promise.all([burst(), server.kill()]);
      await Promise.all([burst(), startFor(library, server.port)]);
      await both((client) => client.expectCaching('/after'));
    });
  });
}

test.skipIf(serverFor('redis').isMissing)('a full Redis takes no new entries, and still serves the old', async () => {
  const server = await startFor('redis');
  const { client: redis, store } = await connect('redis', server.port, PATIENT);
  const client = watch(cache, store, await servePaths());
  await client.expectCaching('/old');
  await redis.configSet('maxmemory', '1');
  expect([await client.sourceOf('/new'), await client.sourceOf('/new')]).toEqual(['network', 'network']);
  expect(await client.sourceOf('/old')).toBe('cache');
});

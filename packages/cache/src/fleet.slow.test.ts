import { setTimeout as sleep } from 'node:timers/promises';
import { cache, httpCache } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';
import { describe, expect, test, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';
import { startWorker } from '../test/fleet.js';
import { PATIENT } from '../test/fleet-clients.js';
import { connect, memcachedServer, serverFor, startFor } from '../test/servers.js';

const WAIT = { timeout: 20_000, interval: 50 };
const DAY = 86_400_000;
const headers = { 'content-type': 'text/plain', 'cache-control': 'max-age=600' };

/** A client with a connection of its own to the store, as another machine would have. */
async function join(library, port, service, { layer: makeLayer = cache, namespace, ...settings } = {}) {
  const { store } = await connect(library, port, { ...PATIENT, namespace });
  const events = [];
  const layer = makeLayer({ store, onEvent: (event) => events.push(event), ...settings });
  const client = createClient({ baseUrl: service.url, proxy: false, stack: createStack(layer) });
  async function get(...args) {
    const response = await client.get(...args);
    // A call does not wait for its write, but a connection keeps its commands in order.
    await store.get('barrier');
    return response;
  }
  return { client, layer, events, get, sourceOf: async (...args) => (await get(...args)).source };
}

const serveText = (text = 'text') => serve((_request, response) => response.writeHead(200, headers).end(text));

for (const library of ['redis', 'memjs']) {
  describe.skipIf(serverFor(library).isMissing)(`a fleet on ${library}`, { timeout: 90_000 }, () => {
    /** Workers on an expired entry that says "old". The service holds back "new" until `answer` is called. */
    async function fleetOf(size) {
      const { port } = await startFor(library);
      let answer;
      const gate = new Promise((resolve) => {
        answer = resolve;
      });
      const service = await serve(async (_request, response) => {
        const isFirst = service.requests.length === 1;
        if (!isFirst) await gate;
        response.writeHead(200, headers).end(isFirst ? 'old' : 'new');
      });
      await (await join(library, port, service, { ttl: 0 })).get('/price');
      const workers = await Promise.all(Array.from({ length: size }, () => startWorker(library, port, service.url)));
      const answers = () => workers.flatMap((worker) => worker.answers);
      return { workers, answer, answers, refreshes: () => service.requests.length - 1 };
    }

    async function ask(worker) {
      const count = worker.answers.length;
      worker.call(1);
      return vi.waitUntil(() => worker.answers[count], WAIT);
    }

    test('of four processes with 25 callers each, one refreshes and the rest get the stale entry', async () => {
      const { workers, answer, answers, refreshes } = await fleetOf(4);
      for (const worker of workers) worker.call(25);
      await vi.waitFor(() => expect(answers()).toEqual(Array(99).fill('stale old')), WAIT);
      answer();
      await vi.waitFor(() => expect(answers()).toContain('network new'), WAIT);
      for (const worker of workers) await vi.waitFor(async () => expect(await ask(worker)).toBe('cache new'), WAIT);
      expect(refreshes()).toBe(1);
    });

    test('there is one request too when the refresh ends while callers are still arriving', async () => {
      const { workers, answer, answers, refreshes } = await fleetOf(4);
      answer();
      for (let round = 0; round < 25; round++) {
        for (const worker of workers) worker.call(1);
        await sleep(2);
      }
      await vi.waitFor(() => expect(answers()).toHaveLength(100), WAIT);
      expect(answers().filter((text) => text !== 'stale old' && text !== 'cache new')).toEqual(['network new']);
      expect(refreshes()).toBe(1);
    });

    test('a lock lasts while its holder lives, and expires when it is killed', async () => {
      const { workers, answer, refreshes } = await fleetOf(2);
      const [holder, rival] = workers;
      holder.call(1);
      await vi.waitUntil(() => refreshes() === 1, WAIT);
      // Longer than the lease, so that it has to be renewed.
      await sleep(4500);
      expect(await ask(rival)).toBe('stale old');

      await holder.kill();
      answer();
      await vi.waitFor(async () => expect(await ask(rival)).toBe('cache new'), WAIT);
      expect(refreshes()).toBe(2);
    });

    async function pair(settings, otherSettings = settings) {
      const [{ port }, service] = [await startFor(library), await serveText()];
      return [await join(library, port, service, settings), await join(library, port, service, otherSettings)];
    }

    test('drop on one client reaches the other, for that entry only', async () => {
      const [one, other] = await pair();
      await Promise.all([one.get('/a'), one.get('/b')]);
      expect(await other.sourceOf('/a')).toBe('cache');
      expect(await other.layer.drop(other.client.url('/a'))).toBe(true);
      expect([await one.sourceOf('/a'), await one.sourceOf('/b')]).toEqual(['network', 'cache']);
      expect(await other.sourceOf('/a')).toBe('cache');
    });

    test('dropGroup on one client reaches the other, for that group only', async () => {
      const [one, other] = await pair({ group: (request) => request.url.pathname.split('/')[1] });
      const sources = ({ sourceOf }) => Promise.all(['/a/1', '/a/2', '/b/1'].map((path) => sourceOf(path)));
      await sources(one);
      expect(await sources(other)).toEqual(['cache', 'cache', 'cache']);
      expect(await other.layer.dropGroup('a')).toBe(true);
      expect(await sources(one)).toEqual(['network', 'network', 'cache']);
    });

    test("a POST through one client's httpCache invalidates the other's entry", async () => {
      const [one, other] = await pair({ layer: httpCache });
      await one.get('/a');
      expect(await other.sourceOf('/a')).toBe('cache');
      await other.client.post('/a');
      expect(await one.sourceOf('/a')).toBe('network');
    });

    test('namespaces share nothing', async () => {
      const [one, other] = await pair({ namespace: 'one' }, { namespace: 'other' });
      expect([await one.sourceOf('/a'), await other.sourceOf('/a')]).toEqual(['network', 'network']);
      await other.layer.drop(other.client.url('/a'));
      expect(await one.sourceOf('/a')).toBe('cache');
    });
  });
}

describe.skipIf(memcachedServer.isMissing).each([
  ['cache', cache, (ttl) => ({ ttl, staleFor: 0 })],
  ['httpCache', httpCache, () => ({})],
])("%s within memcached's limits", (_name, layer, settingsFor) => {
  async function member({ ttl = 600_000, body = 'text' } = {}) {
    const service = await serve((_request, response) =>
      response.writeHead(200, { 'cache-control': `max-age=${Math.ceil(ttl / 1000)}` }).end(body),
    );
    return join('memjs', (await startFor('memjs')).port, service, { layer, ...settingsFor(ttl) });
  }

  test('stores an entry for 31 days', async () => {
    const { sourceOf } = await member({ ttl: 31 * DAY });
    expect([await sourceOf('/a'), await sourceOf('/a')]).toEqual(['network', 'cache']);
  });

  test('lets an entry for 400 ms expire', async () => {
    const { sourceOf } = await member({ ttl: 400 });
    await vi.waitFor(async () => expect(await sourceOf('/a')).toBe('cache'), WAIT);
    await sleep(1100);
    expect(await sourceOf('/a')).toBe('network');
  });

  test('stores a URL of 300 characters', async () => {
    const { sourceOf } = await member();
    const path = `/${'a'.repeat(300)}`;
    expect([await sourceOf(path), await sourceOf(path), await sourceOf(`${path}b`)]).toEqual([
      'network',
      'cache',
      'network',
    ]);
  });

  test('stores a body of 990 kB', async () => {
    const body = Buffer.alloc(990_000, 0xff);
    const { get } = await member({ body });
    await get('/a');
    const { source, bytes } = await get('/a');
    expect([source, body.equals(bytes)]).toEqual(['cache', true]);
  });

  test.each([1_000_000, 1024 * 1024])('skips a body of %i bytes, and says so', async (size) => {
    const { get, events } = await member({ body: Buffer.alloc(size) });
    await get('/a');
    const { source, bytes } = await get('/a');
    expect([source, bytes.length]).toEqual(['network', size]);
    expect(events.map(({ type }) => type)).toEqual(['miss', 'skipped', 'miss', 'skipped']);
    expect(events[1].reason).toContain('1000000 bytes');
  });
});

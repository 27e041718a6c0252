import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { createResponse, defineMiddleware } from '@scallion/core';
import { limit } from '@scallion/limit';
import { Redis } from 'ioredis';
import { createClient } from 'redis';
import { createClient as createClient4 } from 'redis-4';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { connect, redisServer, startFor } from '../../../cache/test/servers.js';
import { serve } from '../../../core/test/serve.js';
import { pause, rig, until } from '../../test/rig.js';

const LONG = 600_000;

async function startWorker(settings) {
  const script = fileURLToPath(new URL('../../test/fleet-worker.ts', import.meta.url));
  const cwd = fileURLToPath(new URL('../../../..', import.meta.url));
  const child = fork(script, [JSON.stringify(settings)], { cwd, execArgv: ['--import', 'tsx'] });
  const ended = once(child, 'exit');
  onTestFinished(async () => void (child.kill('SIGKILL') && (await ended)));
  const hear = async (word) => expect((await Promise.race([once(child, 'message'), ended]))[0]).toBe(word);
  await hear('ready');
  return (calls: number) => child.send(calls) && hear('done');
}

/** A layer on a connection of its own. All members have one key, whichever server they call. */
async function member(library, port, settings) {
  const { client: redis } = await connect(library, port);
  const events: string[] = [];
  const onEvent = ({ type }) => events.push(type);
  const layer = limit({ redis, redisTimeout: 10_000, key: () => 'api', onEvent, ...settings });
  return { ...(await rig(layer)), redis, events };
}

describe.skipIf(redisServer.isMissing)('on Redis', () => {
  test('processes share one rate, whatever their clocks say', { timeout: 60_000 }, async () => {
    const { port } = await startFor('redis');
    const arrivals: number[] = [];
    const { url: baseUrl } = await serve((_request, response) => {
      arrivals.push(performance.now());
      response.end();
    });
    const rate = { calls: 10, per: 700 };
    const workers = await Promise.all(
      ['redis', 'ioredis', 'iovalkey'].map((library, index) =>
        startWorker({ library, port, baseUrl, rate, skew: (index - 1) * LONG }),
      ),
    );
    const begun = performance.now();
    await Promise.all(workers.map((call) => call(12)));
    expect(arrivals).toHaveLength(36);
    // Load can only make an arrival later, so this holds on any machine.
    const tooEarly = arrivals.filter((at, index) => at - begun < Math.floor(index / rate.calls) * rate.per - 5);
    expect(tooEarly).toEqual([]);
  });

  describe('with fromServer', () => {
    /** Two members with a rate of 4 between them, before a service whose `/spent` says that the quota is. */
    async function fleet() {
      const { port } = await startFor('redis');
      const { url, requests } = await serve((request, response) => {
        const remaining = request.url === '/spent' ? 0 : 100;
        response.writeHead(200, { ratelimit: `"all";r=${remaining};t=600` }).end();
      });
      const settings = { fromServer: true, rate: { calls: 4, per: LONG }, maxWaiting: 0 };
      const members = await Promise.all([1, 2].map(() => member('redis', port, settings)));
      async function inTurn(index, ...paths) {
        const endings = [];
        for (const path of paths) endings.push(await members[index].call(path, { baseUrl: url }));
        expect(members[index].events).toEqual([]);
        return endings;
      }
      return { inTurn, requests };
    }

    test("a generous quota does not lift the fleet's rate", async () => {
      const { inTurn, requests } = await fleet();
      expect(await inTurn(0, '/', '/', '/')).toEqual([200, 200, 200]);
      expect(await inTurn(1, '/', '/')).toEqual([200, 'LIMIT']);
      expect(requests).toHaveLength(4);
    });

    test('a spent quota holds back the member that heard of it, which then takes nothing from the others', async () => {
      const { inTurn, requests } = await fleet();
      expect(await inTurn(0, '/spent', '/', '/')).toEqual([200, 'LIMIT', 'LIMIT']);
      expect(await inTurn(1, '/', '/', '/', '/')).toEqual([200, 200, 200, 'LIMIT']);
      expect(requests).toHaveLength(4);
    });
  });

  describe.each(['redis', 'redis 4', 'ioredis', 'iovalkey'])('through %s', (library) => {
    test('a window is granted once, and what cannot wait is refused', async () => {
      const { port } = await startFor(library);
      const settings = { rate: { calls: 5, per: LONG }, maxWaiting: 0 };
      const members = await Promise.all([1, 2, 3].map(() => member(library, port, settings)));
      const endings = await Promise.all(members.flatMap(({ call }) => [1, 2, 3, 4].map(() => call('a'))));
      expect(endings.sort()).toEqual([...Array(5).fill(200), ...Array(7).fill('LIMIT')]);
      expect(members.flatMap(({ events }) => events)).toEqual([]);
    });

    test.each(['frozen', 'killed'])('a %s server is not asked on every call, and is used again', async (fault) => {
      const server = await startFor(library);
      const settings = { rate: { calls: 10_000, per: LONG }, redisTimeout: 400 };
      const { call, redis, events } = await member(library, server.port, settings);
      const asked = vi.spyOn(redis, 'eval');
      if (fault === 'frozen') await server.freeze();
      else await server.kill();
      for (let count = 0; count < 20; count++) expect(await call('a')).toBe(200);
      expect(asked.mock.calls.length).toBeLessThan(10);
      expect(events).toEqual(['fallback']);

      if (fault === 'frozen') server.thaw();
      else await startFor(library, server.port);
      await until(async () => expect([await call('a'), ...events]).toEqual([200, 'fallback', 'recovered']));
      const [key] = await redis.keys('*');
      await redis.del(key);
      await call('a');
      expect(await redis.keys('*')).toEqual([key]);
    });
  });

  test("the fleet's window slides", async () => {
    const { port } = await startFor('ioredis');
    const settings = { rate: { calls: 2, per: 600 } };
    const [one, two] = await Promise.all([1, 2].map(() => member('ioredis', port, settings)));
    await one.call('a');
    await new Promise((resolve) => setTimeout(resolve, 400));
    const beforeSecond = performance.now();
    await one.call('b');
    const asked = vi.spyOn(two.redis, 'eval');
    await Promise.all([two.call('c'), two.call('d')]);
    expect(performance.now() - beforeSecond).toBeGreaterThan(595);
    expect(asked.mock.calls.length).toBeLessThan(8);
  });

  test('a call that waits for a slot takes nothing from the fleet', async () => {
    const { port } = await startFor('ioredis');
    const rate = { calls: 2, per: LONG };
    const one = await member('ioredis', port, { rate, concurrency: 1 });
    const two = await member('ioredis', port, { rate, maxWaiting: 0 });
    const controller = new AbortController();
    const calls = ['hold', 'a', 'b'].map((path) => one.call(path, { signal: controller.signal }));
    await one.saw('/hold');
    await pause();
    expect([await two.call('a'), await two.call('b')]).toEqual([200, 'LIMIT']);
    controller.abort();
    await Promise.all(calls);
  });

  test('an outage counts the starts before it against `fallbackCalls`, and a failing listener is ignored', async () => {
    const { port } = await startFor('ioredis');
    const onEvent = vi.fn(() => Promise.reject(new Error('listener')));
    const settings = { rate: { calls: 10, per: LONG }, fallbackCalls: 3, maxWaiting: 0, onEvent };
    const { call, redis } = await member('ioredis', port, settings);
    expect([await call('a'), await call('a')]).toEqual([200, 200]);
    await redis.acl('SETUSER', 'default', '-eval');
    expect(await Promise.all([call('a'), call('a'), call('a')])).toEqual([200, 'LIMIT', 'LIMIT']);
    expect(onEvent.mock.calls).toEqual([[{ type: 'fallback', error: expect.any(Error) }]]);
  });

  describe('a lost window', () => {
    const settings = { rate: { calls: 5, per: LONG }, maxWaiting: 0 };
    const many = (from, count) => Promise.all(Array.from({ length: count }, () => from.call('a')));
    const size = async ({ redis }) => redis.zcard((await redis.keys('scallion:*'))[0] ?? 'none');

    test.each(['redis', 'redis 4', 'ioredis', 'iovalkey'])('is put back and reported, through %s', async (library) => {
      const { port } = await startFor(library);
      const [one, two] = await Promise.all([1, 2].map(() => member(library, port, settings)));
      await many(one, 2);
      await many(two, 1);
      await one.redis.del(await one.redis.keys('*'));
      expect([await one.call('a'), await two.call('a')]).toEqual([200, 200]);
      expect([await one.call('a'), await two.call('a')]).toEqual(['LIMIT', 'LIMIT']);
      for (const { events } of [one, two]) expect(events).toEqual(['fallback', 'recovered']);
    });

    test('is put back by a process whose own starts fill it', async () => {
      const { port } = await startFor('ioredis');
      const [one, two] = await Promise.all([1, 2].map(() => member('ioredis', port, settings)));
      await many(one, 5);
      await one.redis.flushall();
      expect(await one.call('a')).toBe('LIMIT');
      await until(async () => expect(await size(two)).toBe(5));
      expect([await two.call('a'), ...one.events]).toEqual(['LIMIT', 'fallback', 'recovered']);
    });

    test('comes back with its starts at their own times', async () => {
      const { port } = await startFor('ioredis');
      const { call, redis } = await member('ioredis', port, settings);
      await call('a');
      await pause();
      await call('a');
      await redis.flushall();
      await call('a');
      const [, first, , second] = await redis.zrange((await redis.keys('*'))[0], 0, 1, 'WITHSCORES');
      expect(second - first).toBeGreaterThan(50_000);
    });

    test('is suspected, once, by a newcomer to a server that evicts', async () => {
      const { port } = await startFor('ioredis');
      const onEvent = vi.fn();
      const one = await member('ioredis', port, settings);
      const key = ({ url }) => (`${url}`.endsWith('/a') ? 'api' : 'other');
      const two = await member('ioredis', port, { ...settings, onEvent, key });
      await many(one, 5);
      await one.redis.config('SET', 'maxmemory-policy', 'volatile-lru');
      await one.redis.config('SET', 'maxmemory', '1');
      await until(async () => expect(await one.redis.dbsize()).toBe(0));
      await one.redis.config('SET', 'maxmemory', '0');
      expect([await two.call('a'), await two.call('b')]).toEqual([200, 200]);
      const error = expect.objectContaining({ message: expect.stringContaining('noeviction') });
      expect(onEvent.mock.calls).toEqual([[{ type: 'fallback', error }], [{ type: 'recovered' }]]);
    });

    test('is not one that has expired, and a server may refuse INFO', async () => {
      const { port } = await startFor('ioredis');
      const { call, redis, events } = await member('ioredis', port, { rate: { calls: 5, per: 20 } });
      await redis.acl('SETUSER', 'default', '-info');
      await call('a');
      await until(async () => expect(await redis.keys('*')).toEqual([]));
      expect([await call('a'), ...events]).toEqual([200]);
    });

    test('of more starts than one command carries comes back whole', async () => {
      const { port } = await startFor('ioredis');
      const { client: redis } = await connect('ioredis', port);
      const answer = defineMiddleware({
        name: 'answer',
        handle(ctx) {
          ctx.response = createResponse();
        },
      });
      const { call } = await rig(limit({ rate: { calls: 5000, per: LONG }, redis, redisTimeout: 10_000 }), answer);
      await many({ call }, 1100);
      await redis.flushall();
      await call('a');
      expect(await size({ redis })).toBe(1101);
    });
  });

  test('the starts made during an outage count for the fleet after it', async () => {
    const { port } = await startFor('ioredis');
    const { call, redis, events } = await member('ioredis', port, { rate: { calls: 10_000, per: LONG } });
    await redis.acl('SETUSER', 'default', '-eval');
    let made = 0;
    for (; made < 10; made++) await call('a');
    await redis.acl('SETUSER', 'default', '+eval');
    await until(async () => expect([++made && (await call('a')), ...events]).toEqual([200, 'fallback', 'recovered']));
    await call('a');
    expect(await redis.zcard((await redis.keys('*'))[0])).toBeGreaterThan(made);
  });

  test('a stall of this process is no outage', async () => {
    const { port } = await startFor('ioredis');
    const { call, events } = await member('ioredis', port, { rate: { calls: 5, per: LONG }, redisTimeout: 200 });
    const answered = call('a');
    await new Promise(setImmediate);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
    expect([await answered, ...events]).toEqual([200]);
  });

  test('keys are hashed under the namespace, kept apart, and expire', async () => {
    const { port } = await startFor('ioredis');
    const settings = { rate: { calls: 1, per: LONG }, namespace: 'shop', key: (_request, ctx) => ctx.options.context };
    const { call, redis } = await member('ioredis', port, settings);
    const texts = ['', 'a:{b}\r\nPING *', '\ud800', '\ud801', 'x'.repeat(100_000)];
    for (const context of texts) expect(await call('a', { context })).toBe(200);
    const keys = await redis.keys('*');
    expect(keys).toEqual(texts.map(() => expect.stringMatching(/^shop:limit:[\w-]{43}$/)));
    expect(await redis.pttl(keys[0])).toBeGreaterThan(LONG / 2);
  });
});

test.each([
  ['legacy()', () => createClient().legacy()],
  ['transaction', () => createClient().multi()],
  ['transaction', () => createClient4().multi()],
  ['pipeline', () => new Redis({ lazyConnect: true }).pipeline()],
])('what has the methods of a client and gives no reply is refused: %s', (word, make) => {
  const build = () => limit({ rate: { calls: 1, per: 1 }, redis: make() });
  expect(build).toThrow(expect.objectContaining({ code: 'CONFIG', message: expect.stringContaining(word) }));
});

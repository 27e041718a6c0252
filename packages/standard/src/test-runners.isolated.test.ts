import { runInNewContext } from 'node:vm';
import { bearer } from '@scallion/auth';
import { cache, memoryStore } from '@scallion/cache';
import { createClient, createStack } from '@scallion/core';
import { logger } from '@scallion/instrumentation';
import { json, ndjson } from '@scallion/json';
import { limit } from '@scallion/limit';
import { byPage, paginate } from '@scallion/paginate';
import { standard } from '@scallion/standard';
import { stubAdapter } from '@scallion/testing';
import { afterEach, describe, expect, it, vi } from 'vitest';

function rig(...layers) {
  const stub = stubAdapter();
  return {
    stub,
    client: createClient({ baseUrl: 'https://shop.example', adapter: stub, stack: createStack(...layers) }),
  };
}

async function all(items) {
  const found = [];
  for await (const item of items) found.push(item);
  return found;
}

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

describe("under fake timers that fake all that Jest's do", () => {
  const toFake = 'Date performance setTimeout clearTimeout setInterval clearInterval setImmediate queueMicrotask';
  const stopClock = () => {
    vi.useFakeTimers({ toFake: toFake.split(' ') as never });
    // Vitest's own workers need the real tick. Jest, too, fakes it on a copy of `process`.
    const nextTick = Object.assign((task) => setTimeout(task), { clock: {} });
    vi.stubGlobal('process', Object.create(process, { nextTick: { value: nextTick, writable: true } }));
  };
  const remoteStore = () => {
    const store = memoryStore();
    return Object.fromEntries(
      ['get', 'set', 'add', 'delete'].map((verb) => [verb, async (...args) => store[verb](...args)]),
    );
  };

  it.each([
    ['bearer', () => bearer({ token: async () => 't' })],
    ['limit', () => limit({ concurrency: 1 })],
    ['a cache with an asynchronous store', () => cache({ store: remoteStore() as never })],
    ['standard', () => standard({ httpCache: { shared: false } })],
  ])('calls through %s finish, in order, while the clock stands', async (_name, make) => {
    stopClock();
    const { stub, client } = rig(make());
    stub.on('GET', '/{id}').reply(200);
    await Promise.all(['/1', '/2', '/3'].map((path) => client.get(path)));
    expect(stub.requests.map(({ url }) => url.pathname)).toEqual(['/1', '/2', '/3']);
  });

  it("a rate's wait follows the clock", async () => {
    stopClock();
    const { stub, client } = rig(limit({ rate: { calls: 1, per: 5000 } }));
    stub.on('GET', '/').reply(200);
    await client.get('/');
    const second = client.get('/');
    await vi.advanceTimersByTimeAsync(4999);
    expect(stub.requests).toHaveLength(1);
    await vi.advanceTimersByTimeAsync(2);
    expect((await second).status).toBe(200);
  });
});

it('reads lines without the globals that jsdom hides', async () => {
  const { stub, client } = rig();
  for (const name of ['TextDecoder', 'setImmediate', 'structuredClone']) vi.stubGlobal(name, undefined);
  stub.on('GET', '/').reply(200, '"é"\n', { 'content-type': 'application/x-ndjson' });
  expect(await all(ndjson(client, { method: 'GET', url: '/' }))).toEqual(['é']);
});

describe('a value of another realm', () => {
  it("is a token's expiry", async () => {
    const { stub, client } = rig(
      bearer({ token: () => ({ token: 't', expiresAt: runInNewContext('new Date(9e12)') }) }),
    );
    stub.on('GET', '/').reply(200);
    await client.get('/');
    expect(stub.requests[0]?.headers.get('authorization')).toBe('Bearer t');
  });

  it("is a walk's query", async () => {
    const { stub, client } = rig(json());
    stub.on('GET', '/').reply(200, [1]).reply(200, []);
    const query = runInNewContext('new Map([["q", "x"]])');
    await all(paginate(client, { method: 'GET', url: '/', query }, { strategy: byPage() }));
    expect(stub.requests.map((request) => request.query.q)).toEqual(['x', 'x']);
  });

  it("is a stub's condition", async () => {
    const { stub, client } = rig(json());
    const body = runInNewContext('({ name: /^a/, tags: new Set([1]), sizes: new Map([["s", 2]]) })');
    stub.on('POST', '/json', { body }).reply(201);
    stub.on('POST', '/bytes', { body: runInNewContext('Uint8Array.of(97)') }).reply(202);
    expect((await client.post('/json', { body: { name: 'ann', tags: [1], sizes: { s: 2 } } })).status).toBe(201);
    expect((await client.post('/bytes', { body: Buffer.from('a') })).status).toBe(202);
  });

  it('is logged as bytes, or as an error', async () => {
    const lines = [];
    const note = (...args) => void lines.push(JSON.stringify(args));
    const log = { debug: note, info: note, warn: note, error: note };
    const fail = () => Promise.reject(runInNewContext('new Error("far away")'));
    const { client } = rig(logger({ logger: log, bodies: true }), fail);
    const body = runInNewContext('Uint8Array.of(122, 113, 122).buffer');
    await expect(client.post('/', { body, headers: { 'content-type': 'text/plain' } })).rejects.toThrow();
    expect(lines.join()).toContain('zqz');
    expect(lines.join()).toContain('far away');
  });
});

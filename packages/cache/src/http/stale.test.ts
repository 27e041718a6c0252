import { httpCache, memoryStore } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { asking, gate, pass, reply, setUp } from '../../test/http-origin.js';

const outcomeOf = (call) =>
  call.then(
    ({ status, source }) => `${status} ${source}`,
    ({ code }) => code,
  );
const asJson = (cacheControl, text) => reply(cacheControl, { 'content-type': 'application/json' }, text);

describe('a failed validation, 30 s past the lifetime', () => {
  it.each([
    ['', '', 'drop', '200 stale'],
    ['must-revalidate', '', 'drop', '504 cache'],
    ['proxy-revalidate', '', 'drop', '504 cache'],
    ['s-maxage=60', '', 'drop', '504 cache'],
    ['no-cache', '', 'drop', '504 cache'],
    ['', 'no-cache', 'drop', 'CONNECTION'],
    ['', 'max-age=70', 'drop', 'CONNECTION'],
    ['', '', { status: 503 }, '503 network'],
    ['stale-if-error=60', '', { status: 503 }, '200 stale'],
    ['', 'stale-if-error=60', { status: 500 }, '200 stale'],
    ['stale-if-error=20', '', { status: 503 }, '503 network'],
    ['stale-if-error=20', '', 'drop', 'CONNECTION'],
    ['stale-if-error=60', '', { status: 404 }, '404 network'],
    ['stale-if-error=60, must-revalidate', '', { status: 503 }, '503 network'],
  ])('of an entry with %j, asked with %j, that gets %j is %s', async (directives, asked, step, expected) => {
    const { client, source } = await setUp([reply(`max-age=60, ${directives}`), step]);
    await source();
    pass(90);
    expect(await outcomeOf(client.get('/', asking(asked)))).toBe(expected);
  });
});

describe('an origin that cannot be reached', () => {
  it('fails the call without an entry', async () => {
    const { client } = await setUp(['drop']);
    expect(await outcomeOf(client.get('/'))).toBe('CONNECTION');
  });

  it('fails the call with staleWhenUnreachable off, for the layer or the call', async () => {
    const { client, source } = await setUp([reply('max-age=0'), 'drop'], { staleWhenUnreachable: false });
    await source();
    expect(await outcomeOf(client.get('/'))).toBe('CONNECTION');
    expect(await source({ httpCache: { staleWhenUnreachable: true } })).toBe('stale');
  });

  it.each(['max-age=0', 'max-age=60'])('is covered for at the deadline, but not on an abort (%s)', async (lifetime) => {
    const { client, source, events, requests } = await setUp([reply(lifetime), 'hang']);
    await source();
    pass(60);
    const controller = new AbortController();
    const aborted = outcomeOf(client.get('/', { signal: controller.signal }));
    await vi.waitFor(() => expect(requests).toHaveLength(2));
    controller.abort();
    expect(await aborted).toBe('ABORTED');
    expect(await source({ timeout: 100 })).toBe('stale');
    expect(events.at(-1)).toMatchObject({ type: 'stale', error: { code: 'TIMEOUT' } });
  });

  it('is covered for while its circuit is open, by the entry that its 503s did not replace', async () => {
    const { clientOf, layer } = await setUp([reply('max-age=0'), { ...reply('max-age=60'), status: 503 }]);
    const client = clientOf(layer, circuitBreaker({ failureThreshold: 1 }));
    await client.get('/');
    expect([await outcomeOf(client.get('/')), await outcomeOf(client.get('/'))]).toEqual(['503 network', '200 stale']);
  });
});

describe('stale-while-revalidate', () => {
  const directives = 'max-age=60, stale-while-revalidate=30';

  it('answers at once, and refreshes once for all the layers on a store', async () => {
    const store = memoryStore();
    const slow = gate(reply(directives, {}, 'two'));
    const { client, clientOf, requests, events } = await setUp([reply(directives, { etag: '"a"' }), slow.script], {
      store,
    });
    await client.get('/');
    pass(70);
    const callers = [client, clientOf(httpCache({ store })), client];
    const own = { headers: { range: 'bytes=0-1', 'if-none-match': '"mine"' } };
    for (const caller of callers) expect(await caller.get('/', own)).toMatchObject({ body: 'on', source: 'stale' });
    slow.open();
    await vi.waitFor(() => expect(events.at(-1).type).toBe('refresh'));
    expect(await client.get('/')).toMatchObject({ body: 'two', source: 'cache' });
    expect(requests.map(({ headers }) => [headers['if-none-match'], headers.range]).slice(1)).toEqual([
      ['"a"', undefined],
    ]);
  });

  it('waits for the origin once the window has passed', async () => {
    const { source } = await setUp([reply(directives)]);
    await source();
    pass(90);
    expect(await source()).toBe('network');
  });

  it.each([
    ['fails', 'drop'],
    ['is not JSON', asJson(directives, '<html>')],
    ['does not fit the schema', asJson(directives, '"two"')],
  ])('keeps the entry and tries again where the refresh %s', async (_name, step) => {
    const { clientOf, layer } = await setUp([asJson(directives, '1'), step, asJson(directives, '3')]);
    const client = clientOf(json(), layer);
    const seen = new Set();
    const get = () => client.get('/', { schema: z.number() }).then(({ body }) => body, String);
    await get();
    pass(60);
    await vi.waitFor(async () => expect(seen.add(await get())).toContain(3), { timeout: 10_000 });
    expect([...seen]).toEqual([1, 3]);
  });
});

it.each(['max-age=60', 'no-store'])('keeps a good entry over a broken 200 with %s', async (cacheControl) => {
  const { clientOf, layer } = await setUp([asJson('max-age=0', '1'), asJson(cacheControl, '<html>'), 'drop']);
  const client = clientOf(json(), layer);
  await client.get('/');
  expect(await outcomeOf(client.get('/'))).toBe('DECODE');
  expect(await client.get('/')).toMatchObject({ body: 1, source: 'stale' });
});

describe.each(['outside', 'inside'])('with errorMapping, retry and circuitBreaker %s', (side) => {
  async function stacked(...scripts) {
    const { clientOf, layer, requests } = await setUp(scripts);
    const others = [errorMapping(), retry({ limit: 1, backoff: { base: 0 } }), circuitBreaker()];
    const client = side === 'outside' ? clientOf(...others, layer) : clientOf(layer, ...others);
    const get = () =>
      client.get('/').then(
        ({ source }) => source,
        ({ status, response }) => `${status} ${response?.source}`,
      );
    return { get, requests };
  }

  it('a stored 404 throws as the first did', async () => {
    const { get } = await stacked({ ...reply('max-age=60'), status: 404 });
    expect([await get(), await get()]).toEqual(['404 network', '404 cache']);
  });

  it('a validation is retried', async () => {
    const { get, requests } = await stacked(reply('no-cache', { etag: '"a"' }), { status: 503 }, { status: 304 });
    expect([await get(), await get(), requests.length]).toEqual(['network', 'revalidated', 3]);
  });

  it('stale-if-error covers for a 503', async () => {
    const { get } = await stacked(reply('max-age=0, stale-if-error=60'), { status: 503 });
    expect([await get(), await get()]).toEqual(['network', 'stale']);
  });

  it("the cache's own 504 throws", async () => {
    const { get } = await stacked(reply('max-age=0, must-revalidate'), 'drop');
    expect([await get(), await get()]).toEqual(['network', '504 cache']);
  });
});

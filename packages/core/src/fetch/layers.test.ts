import { gzipSync } from 'node:zlib';
import { cache, dedupe, httpCache } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { after, before, createClient, createStack, HttpError, toFetch } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const through = (...layers) => toFetch(createClient({ stack: createStack(...layers) }));
const textOf = async (sending) => (await sending).text();
const FRESH = { 'cache-control': 'max-age=60' };

describe('every status resolves with its raw body', () => {
  const refuse = after('refuse', (response) => {
    throw new HttpError(response);
  });
  const map = (response) => new HttpError(response, response.body.missing.field);

  it.each([
    ['errorMapping', [errorMapping(), json()]],
    ['a renamed errorMapping whose map throws', [json({ name: 'j' }), errorMapping({ name: 'strict', map })]],
    ["a layer of the user's", [refuse]],
    ["a layer of the user's inside a shared request", [dedupe(), refuse]],
  ])('under %s', async (_name, layers) => {
    const server = await serve((request, response) =>
      response.writeHead(Number(request.url.slice(1)), { 'content-type': 'application/json' }).end('{ broken'),
    );
    for (const status of [200, 404, 500]) {
      const response = await through(...layers)(`${server.url}/${status}`);
      expect([response.status, await response.text()]).toEqual([status, '{ broken']);
    }
  });
});

it("does not answer with the response to a layer's own call", async () => {
  const server = await serve((_request, response) => response.writeHead(401).end());
  const tokens = createClient({ stack: createStack(errorMapping()) });
  const signIn = before('signIn', async () => void (await tokens.get(`${server.url}/token`)));
  const error = await rejection(through(retry(), signIn)(server.url));
  expect([error.constructor, error.cause.status]).toEqual([TypeError, 401]);
});

it('rejects with a TypeError while the circuit is open', async () => {
  const server = await serve((_request, response) => response.writeHead(500).end());
  const send = through(circuitBreaker({ failureThreshold: 1 }));
  expect((await send(server.url)).status).toBe(500);
  const error = await rejection(send(server.url));
  expect([error.constructor, error.cause.code]).toEqual([TypeError, 'CIRCUIT_OPEN']);
});

describe.each([
  ['declared', { 'content-length': '5' }, 'whole'],
  ['chunked', {}, 'whole'],
  ['compressed', { 'content-encoding': 'gzip' }, gzipSync('whole')],
])('a small %s body', (_name, headers, body) => {
  const answer = (_request, response) => response.writeHead(200, { ...FRESH, ...headers }).end(body);

  it.each([cache, httpCache])('is stored by %o', async (layer) => {
    const server = await serve(answer);
    const send = through(layer());
    for (let count = 0; count < 3; count++) expect(await textOf(send(server.url))).toBe('whole');
    expect(server.requests).toHaveLength(1);
  });

  it('is shared by dedupe', async () => {
    const server = await serve(answer);
    const send = through(dedupe());
    expect(await Promise.all([1, 2, 3].map(() => textOf(send(server.url))))).toEqual(['whole', 'whole', 'whole']);
    expect(server.requests).toHaveLength(1);
  });

  it('is asked for again when it is cut short', async () => {
    const server = await serve((request, response) => {
      if (server.requests.length > 1) return answer(request, response);
      response.writeHead(200, headers).write(body.slice(0, 2));
      response.socket.end();
    });
    expect(await textOf(through(retry({ backoff: { base: 1 } }))(server.url))).toBe('whole');
  });
});

it('stores a large body only with stream: false', async () => {
  const server = await serve((_request, response) => response.writeHead(200, FRESH).end(Buffer.alloc(2 ** 21)));
  const client = createClient({ stack: createStack(httpCache()) });
  for (const stream of ['auto', 'auto', false, false])
    expect(await textOf(toFetch(client, { stream })(server.url))).toHaveLength(2 ** 21);
  expect(server.requests).toHaveLength(3);
});

describe('a stream behind layers that share requests', () => {
  const sharing = () => createStack(cache(), httpCache(), dedupe(), retry());

  async function serveFeeds(type = 'text/event-stream') {
    const feeds = [];
    const server = await serve((_request, response) => {
      feeds.push(response);
      response.writeHead(200, { 'content-type': type }).write('one');
    });
    return { server, feeds };
  }

  it.each(['text/event-stream', 'text/plain'])('reaches each caller whole, as %s', async (type) => {
    const { server, feeds } = await serveFeeds(type);
    const client = createClient({ stack: sharing() });
    const responses = await Promise.all([1, 2].map(() => toFetch(client)(server.url)));
    const texts = Promise.all(responses.map((response) => response.text()));
    const closing = client.close();
    for (const feed of feeds) feed.end('two');
    expect(await texts).toEqual(['onetwo', 'onetwo']);
    await closing;
  });

  it('is closed by an abort', async () => {
    const { server } = await serveFeeds('text/plain');
    const controller = new AbortController();
    const response = await through(sharing())(server.url, { signal: controller.signal });
    controller.abort('mine');
    await vi.waitFor(() => expect(server.openConnections).toBe(0), 5000);
    expect(await rejection(response.text())).toBe('mine');
  });

  it('is closed where it answers a background refresh', async () => {
    let isClosed = false;
    const server = await serve((_request, response) => {
      if (server.requests.length === 1)
        return response.writeHead(200, { 'cache-control': 'max-age=1, stale-while-revalidate=600', age: 5 }).end('old');
      response.on('close', () => (isClosed ||= true));
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('one');
    });
    const send = through(httpCache(), dedupe());
    for (let count = 0; count < 2; count++) expect(await textOf(send(server.url))).toBe('old');
    await vi.waitFor(() => expect(isClosed).toBe(true), 5000);
  });
});

describe('the cache mode', () => {
  it.each(['no-store', 'reload', 'no-cache'])('%s reaches the origin past both caches', async (mode) => {
    const server = await serve((_request, response) => response.writeHead(200, FRESH).end('a'));
    const send = through(cache(), httpCache());
    for (const init of [{}, {}, { cache: mode }, { cache: mode }]) await send(server.url, init);
    expect(server.requests).toHaveLength(3);
  });

  it('force-cache and only-if-cached take a stale entry', async () => {
    const server = await serve((_request, response) =>
      response.writeHead(200, { ...FRESH, age: 90, etag: '"a"' }).end(),
    );
    const send = through(httpCache());
    const onlyStored = { cache: 'only-if-cached', mode: 'same-origin' };
    const statuses = [];
    for (const init of [onlyStored, {}, { cache: 'force-cache' }, onlyStored])
      statuses.push((await send(server.url, init)).status);
    expect(statuses).toEqual([504, 200, 200, 200]);
    expect(server.requests).toHaveLength(1);
  });

  it("gives way to the caller's own header", async () => {
    const server = await serve();
    await through()(server.url, { cache: 'reload', headers: { 'cache-control': 'max-age=5' } });
    expect(server.requests[0].headers['cache-control']).toBe('max-age=5');
  });
});

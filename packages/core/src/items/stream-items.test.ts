import { getEventListeners, once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  AbortError,
  after,
  createClient,
  createStack,
  fetchAdapter,
  HttpError,
  streamItems,
  undiciAdapter,
} from '@scallion/core';
import { json } from '@scallion/json';
import { describe, expect, test, vi } from 'vitest';
import { drain } from '../../test/items.js';
import { rejection, serve } from '../../test/serve.js';

const texts = (client, request = {}) =>
  streamItems(client, request, {
    name: 'texts',
    accept: 'text/x-items',
    async *read(source) {
      for await (const chunk of (await source.open()).stream) yield* Buffer.from(chunk).toString();
    },
  });
const quiet = () => serve((_request, response) => response.write('ab'));
// fetch opens a spare connection after an abort, so it is the response's own that counts.
const closed = (response) => vi.waitFor(() => expect(response.closed).toBe(true), { timeout: 5000 });

describe.each([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('on %s', (_name, adapter) => {
  async function start(handle, request = {}) {
    const responses = [];
    const server = await serve((_request, response) => {
      responses.push(response);
      return handle(response);
    });
    return { responses, items: texts(createClient({ baseUrl: server.url, adapter: adapter() }), request) };
  }

  test('leaving the loop closes the connection', async () => {
    const { responses, items } = await start((response) => response.write('ab'));
    for await (const _item of items) break;
    await closed(responses[0]);
    expect(await items.next()).toEqual({ done: true, value: undefined });
  });

  test.each([
    ['headers', () => {}],
    ['a chunk', (response) => response.flushHeaders()],
  ])('return() ends a read that waits for %s', async (_what, handle) => {
    const { responses, items } = await start(handle);
    const waiting = items.next();
    await vi.waitFor(() => expect(responses).toHaveLength(1), { timeout: 5000 });
    await sleep(20);
    await items.return();
    expect((await waiting).done).toBe(true);
    await closed(responses[0]);
  });

  test('an abort closes the connection, and withholds items that had arrived', async () => {
    const controller = new AbortController();
    const { responses, items } = await start((response) => response.write('ab'), { signal: controller.signal });
    await items.next();
    controller.abort('enough');
    await closed(responses[0]);
    const error = await rejection(items.next());
    expect(error).toBeInstanceOf(AbortError);
    expect(error.cause).toBe('enough');
  });

  test('a reader that pauses holds the server back', async () => {
    let mebibytes = 0;
    const { items } = await start(async (response) => {
      for (; mebibytes < 200; mebibytes++)
        if (!response.write(Buffer.alloc(2 ** 20, 'a'))) await once(response, 'drain');
    });
    await items.next();
    await sleep(400);
    expect(mebibytes).toBeLessThan(40);
    await items.return();
  });
});

test('sends nothing before the first read, nor after return() or an abort', async () => {
  const server = await quiet();
  const client = createClient({ baseUrl: server.url });
  texts(client);
  const left = texts(client);
  await left.return();
  expect(await drain(left)).toEqual({ items: [] });
  expect((await drain(texts(client, { signal: AbortSignal.abort() }))).error).toBeInstanceOf(AbortError);
  await sleep(50);
  expect(server.requests).toEqual([]);
});

test('streams share one listener on a signal, and leave none', async () => {
  const { signal } = new AbortController();
  const client = createClient({ baseUrl: (await quiet()).url });
  const streams = Array.from({ length: 15 }, () => texts(client, { signal }));
  await Promise.all(streams.map((stream) => stream.next()));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(streams.map((stream) => stream.return()));
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test('reads that overlap get the items in order', async () => {
  const items = texts(createClient({ baseUrl: (await serve((_request, response) => response.end('ab'))).url }));
  const steps = await Promise.all([items.next(), items.next(), items.next(), items.next()]);
  expect(steps.map(({ value }) => value)).toEqual(['a', 'b', undefined, undefined]);
});

test('to a layer, a loop that was left is no failure', async () => {
  let finished: unknown;
  const watch = after('watch', (response) => {
    finished = response.finished;
  });
  for await (const _item of texts(createClient({ baseUrl: (await quiet()).url, stack: createStack(watch) }))) break;
  await expect(finished).resolves.toBeUndefined();
});

test('a status outside 2xx is an HttpError with its decoded body, whatever streamStatuses says', async () => {
  const server = await serve((_request, response) =>
    response.writeHead(422, { 'content-type': 'application/json' }).end('{"why":"no"}'),
  );
  const client = createClient({ baseUrl: server.url, stack: createStack(json()), streamStatuses: () => true });
  const { error } = await drain(texts(client));
  expect(error).toBeInstanceOf(HttpError);
  expect([error.status, error.body, error.attempts]).toEqual([422, { why: 'no' }, 1]);
});

test("accept is the format's, unless the request has its own", async () => {
  const server = await serve();
  const client = createClient({ baseUrl: server.url, headers: { accept: 'application/json', 'x-team': 'a' } });
  await drain(texts(client, { headers: { 'x-team': undefined } }));
  await drain(texts(client, { headers: new Headers({ Accept: 'text/x-own' }) }));
  expect(server.requests.map(({ headers }) => [headers.accept, headers['x-team']])).toEqual([
    ['text/x-items', undefined],
    ['text/x-own', 'a'],
  ]);
});

test.each([
  ['/path', /as one object/],
  [{ schema: {} }, /goes in its settings/],
  [{ onBody() {} }, /reads the stream itself/],
  [{ stream: false }, /reads the stream itself/],
  [{ signal: 1 }, /`signal`/],
  [{ headers: 'a' }, /`headers`/],
])('refuses the request %j at once', (request, message) => {
  expect(() => texts(createClient(), request)).toThrow(message);
});

test('an abort ends every wait of a source', async () => {
  const controller = new AbortController();
  const items = streamItems(
    createClient(),
    { signal: controller.signal },
    {
      name: 'waits',
      accept: 'text/x-items',
      async *read(source) {
        yield await Promise.allSettled([source.wait(600_000), source.wait(600_000)]);
      },
    },
  );
  const reading = rejection(items.next());
  controller.abort();
  expect(await reading).toBeInstanceOf(AbortError);
});

import { Readable } from 'node:stream';
import {
  AbortError,
  ConfigError,
  ConnectionError,
  createClient,
  DecodeError,
  fetchAdapter,
  undiciAdapter,
} from '@scallion/core';
import { sse } from '@scallion/sse';
import { standard } from '@scallion/standard';
import { stubAdapter } from '@scallion/testing';
import { afterEach, expect, test, vi } from 'vitest';
import { drain } from '../../core/test/items.js';
import { serve } from '../../core/test/serve.js';

const HEAD = { 'content-type': 'text/event-stream' };
const ends = (text) => (response) => response.writeHead(200, HEAD).end(text);
const breaks = (text) => (response) => response.writeHead(200, HEAD).write(text, () => response.socket.end());
const noContent = (response) => response.writeHead(204).end();
const inTurn = (...answers) => serve((_request, response) => (answers.shift() ?? noContent)(response));
const idsSentTo = ({ requests }) =>
  requests.map(({ headers }) => headers['last-event-id'] && Buffer.from(headers['last-event-id'], 'latin1').toString());
const reconnect = { delay: 1 };

function stubbed(options = {}) {
  vi.useFakeTimers();
  const stubs = stubAdapter();
  return {
    stub: stubs.on('GET', '/'),
    client: createClient({ baseUrl: 'http://stream.test', adapter: stubs, ...options }),
  };
}
const reply =
  (text, more = {}) =>
  () => ({ headers: HEAD, chunks: [text], ...more });

async function runOut(client, settings = {}) {
  const waits = [];
  const result = drain(sse(client, {}, { reconnect: { ...settings, onReconnect: (wait) => waits.push(wait) } }));
  await vi.runAllTimersAsync();
  return { ...(await result), waits, delays: waits.map(({ delay }) => delay) };
}

afterEach(() => vi.useRealTimers());

test('is off by default', async () => {
  const server = await inTurn(ends('retry: 1\ndata: a\n\n'));
  await drain(sse(createClient({ baseUrl: server.url }), {}));
  expect(server.requests).toHaveLength(1);
});

test.each([undiciAdapter, fetchAdapter])(
  'resumes a POST after the last complete event, until a 204, on %o',
  async (adapter) => {
    const server = await inTurn(
      breaks('id: é→😀à\ndata: a\n\nid: lost\ndata: cut'),
      ends('\ufeffdata: b\n\nid: 3\n\n'),
      ends('id\ndata: c\n\n'),
    );
    const client = createClient({ baseUrl: server.url, stack: standard(), adapter: adapter() });
    const request = { method: 'POST', body: { room: 1 }, headers: { 'Last-Event-ID': '0' } };
    const { items, error } = await drain(sse(client, request, { reconnect }));
    expect([items.map(({ data, id }) => data + id), error]).toEqual([['aé→😀à', 'bé→😀à', 'c'], undefined]);
    expect(idsSentTo(server)).toEqual(['0', 'é→😀à', '3', undefined]);
    expect(server.requests.map(({ body }) => String(body))).toEqual(Array(4).fill('{"room":1}'));
  },
);

test('`lastEventId` goes with the first request, and follows a redirect that credentials do not', async () => {
  const target = await inTurn();
  const server = await inTurn((response) => response.writeHead(307, { location: target.url }).end());
  await drain(sse(createClient({ baseUrl: server.url, auth: { bearer: 'a' } }), {}, { lastEventId: '41' }));
  expect(idsSentTo(target)).toEqual(['41']);
  expect(target.requests[0].headers.authorization).toBeUndefined();
});

test('does not take the same stored answer again', async () => {
  const server = await inTurn((response) => ends('data: a\n\n')(response.setHeader('cache-control', 'max-age=60')));
  const client = createClient({ baseUrl: server.url, stack: standard({ httpCache: {} }) });
  await client.get('/', { headers: { accept: 'text/event-stream' } });
  expect((await drain(sse(client, { url: '/' }, { reconnect }))).items).toHaveLength(1);
});

test.each([401, 404])('stops on a %i', async (status) => {
  const server = await inTurn(ends('data: a\n\n'), (response) => response.writeHead(status).end());
  const { items, error } = await drain(sse(createClient({ baseUrl: server.url }), {}, { reconnect }));
  expect([items.length, error.status, server.requests.length]).toEqual([1, status, 2]);
});

const refuses =
  (status, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end();

test.each([408, 429, 500, 502, 503])('tries again after a reconnection gets a %i', async (status) => {
  for (const options of [{}, { stack: standard(), retry: false }]) {
    const server = await inTurn(ends('id: 1\ndata: a\n\n'), refuses(status), ends('data: b\n\n'));
    const { items, error } = await drain(sse(createClient({ baseUrl: server.url, ...options }), {}, { reconnect }));
    expect([items.map(({ data }) => data), error]).toEqual([['a', 'b'], undefined]);
    expect(idsSentTo(server)).toEqual([undefined, '1', '1', '1']);
  }
});

test('throws the status of the first request, and of the last attempt', async () => {
  const server = await inTurn(refuses(503), ends('data: a\n\n'), refuses(502), refuses(504));
  const read = () => drain(sse(createClient({ baseUrl: server.url }), {}, { reconnect: { delay: 1, limit: 2 } }));
  expect([(await read()).error.status, (await read()).error.status]).toEqual([503, 504]);
});

test.each([
  [{ 'retry-after': '120' }, 120_000],
  [{ 'retry-after': '2.5' }, 2500],
  [{ 'retry-after': 'Mon, 01 Jan 2001 00:01:00 GMT', date: 'Mon, 01 Jan 2001 00:00:00 GMT' }, 60_000],
  [{ 'retry-after': 'soon' }, 100],
])('waits as long as %o asks', async (headers, expected) => {
  const server = await inTurn(ends('data: a\n\n'), refuses(429, headers));
  const onReconnect = (next) => next.error && Promise.reject(next);
  const settings = { reconnect: { delay: 1, maxDelay: 1, onReconnect } };
  expect((await drain(sse(createClient({ baseUrl: server.url }), {}, settings))).error.delay).toBe(expected);
});

test('reconnects until `until` is met, even by an event without its blank line', async () => {
  const server = await inTurn(ends('data: a\n\nid: 1\ndata: [DO'), ends('data: b\n\ndata: [DONE]'));
  const { items, error } = await drain(sse(createClient({ baseUrl: server.url }), {}, { reconnect, until: '[DONE]' }));
  expect([items.map(({ data }) => data), error]).toEqual([['a', 'b'], undefined]);
  expect(idsSentTo(server)).toEqual([undefined, undefined]);
});

test('stops where the id cannot be sent, rather than start over', async () => {
  const server = await inTurn(ends('id: \x01\ndata: a\n\n'));
  expect((await drain(sse(createClient({ baseUrl: server.url }), {}, { reconnect }))).error).toBeInstanceOf(
    DecodeError,
  );
});

test('refuses a one-shot body, and makes that of a function afresh', async () => {
  const server = await inTurn(ends('data: a\n\n'));
  const client = createClient({ baseUrl: server.url });
  expect(() => sse(client, { method: 'POST', body: Readable.from('x') }, { reconnect })).toThrow(ConfigError);
  await drain(sse(client, { method: 'POST', body: () => Readable.from('x') }, { reconnect }));
  expect(server.requests.map(({ body }) => String(body))).toEqual(['x', 'x']);
});

test('waits as long as the last valid `retry` says, but never spins', async () => {
  const { stub, client } = stubbed();
  for (const field of [
    ':',
    'retry: 45000',
    'retry: 5s',
    'retry: -1',
    'retry:',
    `retry: ${'9'.repeat(400)}`,
    'retry: 0',
  ])
    stub.reply(reply(`${field}\ndata: a\n\n`));
  stub.reply(reply('')).reply(204);
  const start = Date.now();
  const { delays } = await runOut(client);
  expect(delays).toEqual([1000, 45_000, 45_000, 45_000, 45_000, 2 ** 31 - 1, 0, 100]);
  expect(Date.now() - start).toBeGreaterThanOrEqual(delays.reduce((sum, delay) => sum + delay));
});

test('backs off while connections fail, starts again after one that works, and gives up at the limit', async () => {
  const { stub, client } = stubbed();
  stub
    .fail('refused')
    .fail('reset')
    .reply(reply('data: a\n\n', { cutShort: true }))
    .reply(reply(':\n', { cutShort: true }));
  const { items, error, waits, delays } = await runOut(client, { limit: 4, maxDelay: 5000 });
  expect(items).toHaveLength(1);
  expect(error).toBeInstanceOf(ConnectionError);
  expect(waits.map(({ attempt }) => attempt)).toEqual([1, 2, 1, 2, 3, 4]);
  [1000, 2000, 1000, 2000, 4000, 5000].forEach((most, index) => {
    expect(delays[index]).toBeLessThanOrEqual(most);
    expect(delays[index]).toBeGreaterThanOrEqual(Math.max(1000, most * 0.75));
  });
});

test.each([
  ['reaches the idle timeout', 5000, { chunkDelay: 6000 }],
  ['breaks after a long while', false, { chunkDelay: 20_000, cutShort: true }],
])('a quiet stream that %s uses up no attempts', async (_how, idle, more) => {
  const { stub, client } = stubbed({ timeout: { idle } });
  stub.reply(reply(':\n', more)).reply(reply(':\n', more)).reply(204);
  const { error, waits } = await runOut(client, { limit: 1 });
  expect([error, waits.map(({ attempt }) => attempt)]).toEqual([undefined, [1, 1]]);
});

test.each(['return()', "the request's signal", "the client's signal"])(
  '%s ends a wait and clears its timer',
  async (how) => {
    const controller = new AbortController();
    const { signal } = controller;
    const { stub, client } = stubbed(how === "the client's signal" ? { signal } : {});
    stub.reply(reply('retry: 60000\n\n'));
    const events = sse(client, how === "the request's signal" ? { signal } : {}, { reconnect: true });
    const result = drain(events);
    await vi.advanceTimersByTimeAsync(1000);
    expect(vi.getTimerCount()).toBe(1);
    if (how === 'return()') await events.return();
    else controller.abort();
    expect(await result).toEqual({ items: [], error: how === 'return()' ? undefined : expect.any(AbortError) });
    expect(vi.getTimerCount()).toBe(0);
  },
);

test('return() during a read is not taken for the end of a connection', async () => {
  const server = await inTurn((response) => response.writeHead(200, HEAD).write('data: a\n\n'));
  const onReconnect = vi.fn();
  const events = sse(createClient({ baseUrl: server.url }), {}, { reconnect: { delay: 0, onReconnect } });
  await events.next();
  const waiting = events.next();
  await events.return();
  expect((await waiting).done).toBe(true);
  expect(onReconnect).not.toHaveBeenCalled();
});

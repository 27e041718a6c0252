import type { ServerResponse } from 'node:http';
import { constants, createServer as createHttp2Server } from 'node:http2';
import { connect, createServer } from 'node:net';
import { text } from 'node:stream/consumers';
import { createClient, undiciAdapter } from '@scallion/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../../test/listen.js';
import { rejection, serve } from '../../../test/serve.js';

const until = (check) => vi.waitFor(check, { timeout: 10_000, interval: 10 });

function clientOf(baseUrl, settings) {
  const adapter = undiciAdapter(settings);
  return { adapter, client: createClient({ baseUrl, adapter, proxy: false }) };
}

function serveHttp2(answer, settings = {}) {
  const server = createHttp2Server({ settings });
  return listen(
    server.on('stream', (stream, headers) =>
      answer(
        stream.on('error', () => {}),
        headers,
      ),
    ),
  );
}

function echo(stream) {
  stream.respond();
  stream.pipe(stream);
}

test.each([false, 'always'])(
  'connections are replaced at maxAge, and each POST arrives once (http2: %s)',
  async (http2) => {
    const seen: string[] = [];
    const answer = async (request, response) => response.end(String(seen.push(await text(request))));
    const { createServer } = await import(http2 ? 'node:http2' : 'node:http');
    const { url, sockets } = await listen(createServer(answer));
    const { client } = clientOf(url, { http2, maxAge: 20, connections: 2 });
    let sent = 0;
    const work = async () => {
      while (sockets.length < 8) await client.post('/', { body: String(sent++) });
    };
    await Promise.all([work(), work(), work(), work()]);
    expect([seen.length, new Set(seen).size]).toEqual([sent, sent]);
    await until(() => expect(sockets.every((socket) => socket.destroyed)).toBe(true));
  },
);

test('an endless stream on an old HTTP/2 connection goes on, and shuts out no call', async () => {
  let feed;
  const { url, sockets } = await serveHttp2((stream) => {
    if (feed !== undefined) return echo(stream);
    feed = stream;
    stream.respond();
  });
  const { client } = clientOf(url, { http2: 'always', maxAge: 20, connections: 1 });
  const { stream } = await client.get('/', { stream: true });
  while (sockets.length === 1) await client.get('/');
  feed.end('all of it');
  expect(await text(stream)).toBe('all of it');
  await until(() => expect(sockets[0].destroyed).toBe(true));
});

test.each([false, 'always'])('keepAlive ends an idle connection (http2: %s)', async (http2) => {
  const raw = createServer((socket) => socket.on('data', () => socket.write('HTTP/1.1 204 No Content\r\n\r\n')));
  const { url } = await (http2 ? serveHttp2(echo) : listen(raw));
  const { client, adapter } = clientOf(url, { http2, keepAlive: 20 });
  await client.get('/');
  await vi.waitFor(() => expect(adapter.stats()).toEqual([]), 3000);
});

test('stats() counts open and busy connections, and waiting requests', async () => {
  const held: ServerResponse[] = [];
  const { url } = await serve((_request, response) => (held.push(response) > 2 ? response.end() : undefined));
  const { client, adapter } = clientOf(url, { connections: 2 });
  const calls = Promise.all([1, 2, 3, 4, 5].map(() => client.get('/')));
  await until(() => expect(held).toHaveLength(2));
  expect(adapter.stats()).toEqual([{ origin: url, open: 2, busy: 2, waiting: 3 }]);
  for (const response of held) response.end();
  await calls;
  expect(adapter.stats()).toEqual([{ origin: url, open: 2, busy: 0, waiting: 0 }]);
});

test.each([
  [undefined, 4, 7],
  [2, 2, 4],
])('full HTTP/2 connections get others, within connections: %s', async (connections, opened, atOnce) => {
  const held = [];
  const answer = (stream) => (held.push(stream) === atOnce ? held.forEach(echo) : held.length > atOnce && echo(stream));
  const { url, sockets } = await serveHttp2(answer, { maxConcurrentStreams: 2 });
  const { client } = clientOf(url, { http2: 'always', connections });
  await Promise.all(Array.from({ length: 7 }, () => client.post('/', { body: 'a' })));
  expect(sockets).toHaveLength(opened);
});

test.each([undefined, 1])(
  'a connection that turns all streams away is replaced (connections: %s)',
  async (connections) => {
    let first;
    const { url, sockets } = await serveHttp2((stream) => {
      first ??= stream.session;
      if (stream.session === first) stream.close(constants.NGHTTP2_REFUSED_STREAM);
      else echo(stream);
    });
    const { client } = clientOf(url, { http2: 'always', connections });
    expect((await client.post('/', { body: 'again' })).text()).toBe('again');
    expect(sockets).toHaveLength(2);
  },
);

test.each([undefined, 1])(
  'no call is lost to a limit that the server does not state (connections: %s)',
  async (connections) => {
    const running = new Map();
    const { url } = await serveHttp2((stream) => {
      const { session } = stream;
      const count = running.get(session) ?? 0;
      if (count === 2) return stream.close(constants.NGHTTP2_REFUSED_STREAM);
      running.set(session, count + 1);
      setTimeout(() => running.set(session, running.get(session) - 1) && echo(stream), 10);
    });
    const { client } = clientOf(url, { http2: 'always', connections });
    const responses = await Promise.all(Array.from({ length: 20 }, (_, at) => client.post('/', { body: `${at}` })));
    expect(responses.map((response) => Number(response.text()))).toEqual([...responses.keys()]);
  },
);

test('after a timeout, a silent HTTP/2 connection is replaced before a POST is lost on it', async () => {
  const origin = await serveHttp2(echo);
  const relay = await listen(
    createServer((socket) =>
      socket.pipe(connect(+new URL(origin.url).port, '127.0.0.1').on('error', () => {})).pipe(socket),
    ),
  );
  const { client } = clientOf(relay.url, { http2: 'always', connections: 1 });
  await client.get('/');
  relay.sockets[0].unpipe();
  const error = await rejection(client.get('/', { timeout: 50 }));
  expect([error.code, error.connection.protocol, error.connection.reused]).toEqual(['TIMEOUT', 'h2', true]);
  expect((await client.post('/', { body: 'healed' })).text()).toBe('healed');
  expect(relay.sockets).toHaveLength(2);
}, 15_000);

test('after a timeout, an HTTP/2 connection that answers the PING is kept', async () => {
  const { url, sockets } = await serveHttp2((stream, headers) => headers[':path'] === '/' && echo(stream));
  const { client } = clientOf(url, { http2: 'always' });
  await client.get('/');
  expect((await rejection(client.get('/slow', { timeout: 30 }))).code).toBe('TIMEOUT');
  expect((await client.get('/')).connection.reused).toBe(true);
  expect(sockets).toHaveLength(1);
});

test('an HTTP/2 response may have hundreds of headers', async () => {
  const many = Object.fromEntries(Array.from({ length: 300 }, (_, at) => [`x-${at}`, 'a']));
  const { url } = await serveHttp2((stream) => stream.respond(many, { endStream: true }));
  expect((await clientOf(url, { http2: 'always' }).client.get('/')).headers.get('x-299')).toBe('a');
});

test('HTTP/2 calls finish, and old connections close, while the clock is faked', async () => {
  const { url, sockets } = await serveHttp2(echo, { maxConcurrentStreams: 1 });
  const { client } = clientOf(url, { http2: 'always', maxAge: 10, connections: 1 });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] });
  onTestFinished(() => void vi.useRealTimers());
  while (sockets.length < 3) await Promise.all([client.get('/'), client.get('/')]);
  expect(vi.getTimerCount()).toBe(0);
});

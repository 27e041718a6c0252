import type { ServerResponse } from 'node:http';
import { ConnectionError, createClient, undiciAdapter } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import { rejection, serve } from '../../../test/serve.js';

const clientOf = (baseUrl: string, connections?: number) =>
  createClient({ baseUrl, adapter: undiciAdapter({ connections }), proxy: false });

/** Drops each connection once it has read a second request on it. */
function serveOncePerConnection() {
  const used = new WeakSet();
  return serve(({ socket }, response) => (used.has(socket) ? socket.destroy() : used.add(socket) && response.end()));
}

test('calls in turn share a connection, which close() ends', async () => {
  const server = await serve();
  const client = clientOf(server.url);
  for (const method of ['GET', 'POST', 'DELETE', 'GET']) await client.request({ method });
  expect(server.connections).toBe(1);
  await client.close();
  await vi.waitFor(() => expect(server.openConnections).toBe(0));
});

test('close() lets running and waiting calls finish', async () => {
  const server = await serve((_request, response) => setTimeout(() => response.end(), 20));
  const client = clientOf(server.url, 1);
  const calls = Promise.all([client.get('/'), client.get('/')]);
  await client.close();
  expect((await calls).map(({ status }) => status)).toEqual([200, 200]);
});

test('calls past `connections` wait in order, and one aborted meanwhile is never sent', async () => {
  let first: ServerResponse | undefined;
  const server = await serve((_request, response) => {
    if (first) response.end();
    first ??= response;
  });
  const client = clientOf(server.url, 1);
  const abort = new AbortController();
  const calls = [client.get('/1'), client.get('/2')];
  const aborted = rejection(client.get('/never', { signal: abort.signal }));
  calls.push(client.get('/3'));
  await vi.waitFor(() => expect(first).toBeDefined());
  abort.abort();
  expect((await aborted).code).toBe('ABORTED');
  first?.end();
  await Promise.all(calls);
  expect(server.requests.map(({ url }) => url)).toEqual(['/1', '/2', '/3']);
  expect(server.connections).toBe(1);
});

test('waiting calls get new connections from a server that closes each', async () => {
  const server = await serve((_request, response) => response.setHeader('connection', 'close').end());
  const client = clientOf(server.url, 2);
  await Promise.all(Array.from({ length: 10 }, () => client.post('/', { body: 'a' })));
  expect([server.requests.length, server.connections]).toEqual([10, 10]);
});

test.each([1, undefined])('a GET that loses a reused connection goes on a new one (limit %s)', async (limit) => {
  const server = await serveOncePerConnection();
  const client = clientOf(server.url, limit);
  await Promise.all([client.get('/'), client.get('/')]);
  expect((await client.get('/again')).status).toBe(200);
  expect(server.requests.filter(({ url }) => url === '/again')).toHaveLength(2);
});

test('a POST that the server read is not sent again', async () => {
  const server = await serveOncePerConnection();
  const client = clientOf(server.url);
  await client.get('/');
  expect(await rejection(client.post('/', { body: 'a' }))).toMatchObject({ code: 'CONNECTION', sent: true });
  expect(server.requests).toHaveLength(2);
});

test('a GET that loses a new connection is not sent again', async () => {
  const server = await serve(({ socket }) => socket.destroy());
  expect(await rejection(clientOf(server.url).get('/'))).toBeInstanceOf(ConnectionError);
  expect(server.requests).toHaveLength(1);
});

test('neither an unread 500 nor an abandoned stream holds the only connection', async () => {
  const server = await serve(({ url }, response) =>
    response.writeHead(url === '/fail' ? 500 : 200).end(Buffer.alloc(5_000_000)),
  );
  const client = clientOf(server.url, 1);
  expect((await client.get('/fail', { stream: true })).status).toBe(500);
  for await (const _chunk of (await client.get('/', { stream: true })).stream) break;
  (await client.get('/', { stream: true })).stream.cancel();
  expect((await client.get('/')).bytes.length).toBe(5_000_000);
});

test('closes many connections without a warning', async () => {
  const warn = vi.spyOn(process, 'emitWarning');
  const server = await serve((_request, response) => setTimeout(() => response.end(), 50));
  const client = createClient({ baseUrl: server.url });
  await Promise.all(Array.from({ length: 30 }, () => client.get('/')));
  await client.close();
  expect(warn).not.toHaveBeenCalled();
  warn.mockRestore();
});

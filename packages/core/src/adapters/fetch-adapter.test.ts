import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { ConfigError, ConnectionError, createClient, DecodeError, fetchAdapter } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import { serveRaw } from '../../test/listen.js';
import { rejection, serve } from '../../test/serve.js';

const client = createClient({ adapter: fetchAdapter() });
const serveGzip = (body: Buffer | string) =>
  serve((_request, response) => response.setHeader('content-encoding', 'gzip').end(body));

test('text, blobs and streams are sent', async () => {
  const { url } = await serve((_request, response, { body }) => response.end(body));
  for (const body of ['é', new Blob(['é']), new Blob(['é']).stream()]) {
    expect(await text((await client.post(url, { body })).stream)).toBe('é');
  }
});

test('redirects are left to the client', async () => {
  const { url } = await serve((_request, response) => response.writeHead(302, { location: '/b' }).end());
  expect((await client.get(url, { redirects: false })).status).toBe(302);
});

test('a decompressed body loses its coding, and a corrupt one is a DecodeError', async () => {
  const response = await client.get((await serveGzip(gzipSync('hello'))).url);
  expect([await text(response.stream), response.headers.get('content-encoding')]).toEqual(['hello', null]);
  expect(await rejection(client.get((await serveGzip('not gzip')).url))).toBeInstanceOf(DecodeError);
});

test('a short body and a refused connection are ConnectionErrors', async () => {
  const short = await serveRaw((socket) => socket.end('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\npart'));
  expect(await rejection(client.get(short.url))).toBeInstanceOf(ConnectionError);
  const gone = await serve();
  await gone.close();
  expect(await rejection(client.get(gone.url))).toMatchObject({ code: 'CONNECTION', sent: false });
});

test('a timeout closes the socket', async () => {
  const { url, sockets } = await serveRaw((socket) => socket.write('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\na'));
  expect((await rejection(client.get(url, { timeout: 300 }))).code).toBe('TIMEOUT');
  await vi.waitFor(() => expect(sockets[0]?.destroyed).toBe(true));
});

test('what fetch cannot do is a ConfigError', async () => {
  const { url, requests } = await serve();
  const calls = [{ tls: { rejectUnauthorized: false } }, { proxy: url }, { body: 'a' }, { method: 'TRACE' }];
  for (const call of calls) expect(await rejection(client.request({ url, ...call }))).toBeInstanceOf(ConfigError);
  expect(requests).toEqual([]);
});

test('`fetch` takes the place of the global one', async () => {
  const adapter = fetchAdapter({ fetch: async (url) => new Response(String(url)) });
  expect(await text((await client.get('http://localhost/a', { adapter })).stream)).toBe('http://localhost/a');
});

test('a platform without fetch is a ConfigError', async () => {
  const own = globalThis.fetch;
  Reflect.set(globalThis, 'fetch', undefined);
  try {
    await expect(client.get('http://127.0.0.1:1')).rejects.toThrow(ConfigError);
  } finally {
    globalThis.fetch = own;
  }
});

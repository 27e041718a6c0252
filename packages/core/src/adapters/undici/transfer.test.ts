import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { ConfigError, ConnectionError, createClient, TooLargeError } from '@scallion/core';
import { expect, test } from 'vitest';
import { serveRaw } from '../../../test/listen.js';
import { rejection, serve } from '../../../test/serve.js';

const client = createClient({ proxy: false });
const OK = 'HTTP/1.1 200 OK\r\n';

test.each([
  'content-length: 9\r\n\r\npart',
  'connection: close\r\ncontent-length: 9\r\n\r\npart',
  'transfer-encoding: chunked\r\n\r\n4\r\npart\r\n',
  'connection: close\r\ntransfer-encoding: chunked\r\n\r\n4\r\npart\r\n',
])('a body cut short is an error: %j', async (rest) => {
  const { url } = await serveRaw((socket) => socket.end(OK + rest));
  expect(await rejection(client.get(url))).toBeInstanceOf(ConnectionError);
  const { stream } = await client.get(url, { stream: true });
  expect(await rejection(buffer(stream))).toBeInstanceOf(ConnectionError);
});

const framings = {
  'a length': (body: string) => `content-length: ${body.length}\r\n\r\n${body}`,
  chunks: (body: string) => `transfer-encoding: chunked\r\n\r\n${body.length.toString(16)}\r\n${body}\r\n0\r\n\r\n`,
  'a length and close': (body: string): string => `connection: close\r\n${framings['a length'](body)}`,
  'chunks and close': (body: string): string => `connection: close\r\n${framings.chunks(body)}`,
  'close alone': (body: string) => `connection: close\r\n\r\n${body}`,
};

test.each(Object.entries(framings))(
  'a paused stream with %s is whole after the server closes',
  async (_name, frame) => {
    // The first size pauses the socket on the very last byte.
    for (const size of [256 * 1024, 300_000, 2_000_000]) {
      const { url } = await serveRaw((socket) => socket.end(OK + frame('x'.repeat(size))));
      const { stream } = await client.get(url, { stream: true });
      await sleep(50);
      expect((await buffer(stream)).length).toBe(size);
    }
  },
);

test.each([
  ['HEAD', 200],
  ['GET', 204],
  ['GET', 304],
])('%s answered by %i has no body, whatever its headers say', async (method, status) => {
  const head = `HTTP/1.1 ${status} X\r\ncontent-length: 999\r\ncontent-encoding: gzip\r\n\r\n`;
  const { url } = await serveRaw((socket) => socket.write(head));
  for (const stream of [false, true]) {
    const response = await client.request({ method, url, stream, maxResponseBytes: 10 });
    expect([response.status, response.bytes.length]).toEqual([status, 0]);
    expect(response.headers.get('content-length')).toBe('999');
  }
});

test('each 1xx reaches onInformational before the response', async () => {
  const early = 'HTTP/1.1 102 Processing\r\n\r\nHTTP/1.1 103 Early Hints\r\nlink: </a>\r\n\r\n';
  const { url } = await serveRaw((socket) => socket.write(`${early}${OK}content-length: 0\r\n\r\n`));
  const seen: unknown[] = [];
  const response = await client.get(url, {
    onInformational: (status, headers) => seen.push(status, headers.get('link')),
  });
  expect([...seen, response.status]).toEqual([102, null, 103, '</a>', 200]);
});

test('a declared length past maxResponseBytes fails before the body comes', async () => {
  const { url } = await serveRaw((socket) => socket.write(`${OK}content-length: 11\r\n\r\n`));
  expect(await rejection(client.get(url, { maxResponseBytes: 10 }))).toBeInstanceOf(TooLargeError);
});

test('an answer that is not HTTP is a ConnectionError', async () => {
  const { url } = await serveRaw((socket) => socket.write('SSH-2.0\r\n'));
  expect(await rejection(client.get(url))).toBeInstanceOf(ConnectionError);
});

test.each([
  { headers: { expect: '100-continue' } },
  { headers: { upgrade: 'websocket' } },
  { headers: { 'keep-alive': 'timeout=5' } },
  { headers: { 'content-length': '9' } },
  { method: 'CONNECT' },
])('%j is a ConfigError, and nothing is sent', async (options) => {
  const { url, requests } = await serve();
  expect(await rejection(client.request({ url, method: 'POST', body: 'a', ...options }))).toBeInstanceOf(ConfigError);
  await client.post(url, { body: 'a', headers: { 'transfer-encoding': 'chunked' } });
  expect(requests.map(({ body }) => String(body))).toEqual(['a']);
});

test.each([65_536, 65_537, 1_000_000, 17_000_000])(
  'a body of %i declared bytes arrives whole, or not at all',
  async (size) => {
    const bytes = randomBytes(size);
    const server = await serve(({ url }, response) => {
      response.writeHead(200, { 'content-length': size });
      if (url === '/') response.end(bytes);
      else response.write(bytes.subarray(1), () => response.destroy());
    });

    expect(bytes.equals((await client.get(server.url)).bytes)).toBe(true);
    expect((await client.safe.get(`${server.url}/short`)).error).toMatchObject({
      code: 'CONNECTION',
      response: { bytes: { length: 0 } },
    });
  },
);

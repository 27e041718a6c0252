import { createServer as createHttp2Server } from 'node:http2';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { cache, memoryStore } from '@scallion/cache';
import { createClient, createStack, undiciAdapter } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { expect, test } from 'vitest';
import { quickRetry } from '../../../../instrumentation/test/service.js';
import { makeCertificate } from '../../../test/certificates.js';
import { listen, serveRaw } from '../../../test/listen.js';
import { rejection, serve } from '../../../test/serve.js';

const clientOf = (baseUrl, settings = {}, ...layers) =>
  createClient({ baseUrl, adapter: undiciAdapter(settings), proxy: false, stack: createStack(...layers) });
const peerOf = (url) => ({ address: '127.0.0.1', port: Number(new URL(url).port) });

test('a response names its connection, however its body is read', async () => {
  const { url } = await serve((request, response) =>
    request.url === '/moved' ? response.writeHead(302, { location: '/' }).end() : response.end('body'),
  );
  const client = clientOf(url);
  const first = await client.get('/');
  expect([first.connection, first.timings]).toEqual([
    { ...peerOf(url), protocol: 'http/1.1', reused: false },
    undefined,
  ]);
  const later = [
    await client.get('/moved'),
    await client.get('/', { onProgress() {} }),
    await client.get('/', { stream: true }),
  ];
  for (const { connection } of later) expect(connection).toEqual({ ...first.connection, reused: true });
});

test('timings give 0 for a phase that did not happen, and a stream has its download at the end', async () => {
  const tls = makeCertificate('server');
  const { url } = await serve((_request, response) => response.write('a', () => setTimeout(() => response.end(), 5)), {
    tls,
  });
  const client = clientOf(url, { timings: true });
  const took = ({ timings }) => Object.keys(timings).filter((phase) => phase !== 'wait' && timings[phase] > 0);
  expect(took(await client.get('/', { tls: { ca: tls.cert } }))).toEqual(['connect', 'tls', 'firstByte', 'download']);
  const streamed = await client.get('/', { tls: { ca: tls.cert }, stream: true });
  await text(streamed.stream);
  expect([streamed.timings.wait, ...took(streamed)]).toEqual([0, 'firstByte', 'download']);
});

test('a cached response has no connection or timings', async () => {
  const client = clientOf((await serve()).url, { timings: true }, cache({ ttl: 60_000 }));
  expect((await client.get('/')).connection.reused).toBe(false);
  expect(await client.get('/')).toMatchObject({ source: 'cache', connection: undefined, timings: undefined });
});

test('an error has what was known of its connection', async () => {
  const server = await serve((request, response) => {
    if (request.url === '/reset') request.socket.destroy();
    if (request.url === '/missing') response.writeHead(404).end();
  });
  const client = clientOf(server.url, {}, errorMapping());
  const known = { ...peerOf(server.url), protocol: 'http/1.1' };
  expect((await rejection(client.get('/reset'))).connection).toEqual({ ...known, reused: false });
  expect((await rejection(client.get('/missing'))).connection).toEqual({ ...known, reused: false });
  expect((await rejection(client.get('/hang', { timeout: 30 }))).connection).toEqual({ ...known, reused: true });
  expect((await rejection(client.get(server.url.replace('http', 'https')))).connection).toEqual(peerOf(server.url));
  await server.close();
  expect((await rejection(client.get('/'))).connection).toEqual(peerOf(server.url));
});

test.each(['application/x-tar', 'application/json'])('decompress: false gives the stored bytes of %s', async (type) => {
  const stored = gzipSync('{"a":1}');
  const asked = [];
  const { url } = await serve((request, response) => {
    asked.push(request.headers['accept-encoding']);
    response
      .writeHead(200, { 'content-type': type, 'content-encoding': 'x-gzip', 'content-length': stored.length })
      .end(stored);
  });
  const store = memoryStore();
  const layers = () => [json(), cache({ ttl: 60_000, store })];
  expect((await clientOf(url, {}, ...layers()).get('/')).text()).toBe('{"a":1}');
  const client = clientOf(url, { decompress: false }, ...layers());
  for (const source of ['network', 'cache']) {
    const response = await client.get('/');
    expect([response.source, stored.equals(response.body)]).toEqual([source, true]);
    expect([response.headers.get('content-encoding'), response.headers.get('content-length')]).toEqual([
      'x-gzip',
      `${stored.length}`,
    ]);
    expect(() => response.text()).toThrow('still compressed');
  }
  await client.get('/other', { headers: { 'accept-encoding': 'gzip' } });
  expect(asked.slice(1)).toEqual(['identity', 'gzip']);
});

test.each([
  ['content-length: 1\r\ntransfer-encoding: chunked', /Transfer-Encoding.*Content-Length/],
  ['transfer-encoding: chunked\r\ncontent-length: 1', /Content-Length.*Transfer-Encoding/],
  ['content-length: 1\r\ncontent-length: 2', /Duplicate Content-Length/],
  ['content-length: 1\r\nbad name: a', /Invalid header token/],
  [`big: ${'a'.repeat(100_000)}`, /Headers Overflow/],
])('a faulty head is named, and asked for once (%#)', async (fields, fault) => {
  const { url, sockets } = await serveRaw((socket) => socket.write(`HTTP/1.1 200 OK\r\n${fields}\r\n\r\n0\r\n\r\n`));
  const error = await rejection(clientOf(url, {}, quickRetry()).get('/'));
  expect(error.message).toMatch(fault);
  expect([error.code, sockets.length]).toEqual(['CONNECTION', 1]);
});

test('HTTP/2 headers past the limit are asked for once', async () => {
  const many = Object.fromEntries(Array.from({ length: 2500 }, (_, at) => [`x-${at}`, 'a']));
  const server = createHttp2Server({ maxSendHeaderBlockLength: 1e6 }).on('stream', (stream) =>
    stream.on('error', () => {}).respond(many),
  );
  const error = await rejection(clientOf((await listen(server)).url, { http2: 'always' }, quickRetry()).get('/'));
  expect([error.code, error.attempts]).toEqual(['CONNECTION', 1]);
});

test.each(['content-le', 'connection: close\r\ncontent-length: 9\r\n\r\npart'])(
  'a response cut short is retried (%#)',
  async (rest) => {
    const { url } = await serveRaw((socket) => socket.end(`HTTP/1.1 200 OK\r\n${rest}`));
    expect((await rejection(clientOf(url, {}, quickRetry()).get('/'))).attempts).toBeGreaterThan(1);
  },
);

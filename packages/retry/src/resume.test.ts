import { randomBytes } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { createClient, createStack, fetchAdapter, undiciAdapter } from '@scallion/core';
import { retry } from '@scallion/retry';
import { startServer } from '@scallion/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const FILE = randomBytes(12_000);
const OLD = 'Mon, 01 Jan 2001 00:00:00 GMT';

/** A file server that stalls each answer after 1,000 bytes. `amend` may change an answer, by its number from 0. */
async function serveFile(adapter, amend = (_reply, _index) => {}, settings = {}) {
  const seen = [];
  const open = new Set();
  const server = await startServer((request, response) => {
    const [, from = 0, to] = /(\d+)-(\d*)/.exec(request.headers.range) ?? [];
    const last = to ? Number(to) : FILE.length - 1;
    const reply = { status: 200, headers: { etag: '"1"' }, body: FILE.subarray(Number(from), last + 1), stall: 1000 };
    if (request.headers.range) {
      reply.status = 206;
      reply.headers['content-range'] = `bytes ${from}-${last}/${FILE.length}`;
    }
    amend(reply, seen.push(request.headers) - 1);
    if (reply.status === 0) return void response.destroy();
    const headers = Object.entries({ 'content-length': reply.body.length, ...reply.headers });
    response.writeHead(reply.status, Object.fromEntries(headers.filter(([, value]) => value !== undefined)));
    if (reply.body.length <= reply.stall) return void response.end(reply.body);
    open.add(response.on('close', () => open.delete(response)));
    response.write(reply.body.subarray(0, reply.stall));
  });
  const stack = createStack(retry({ resume: true, delay: () => 0, ...settings }));
  const client = createClient({ baseUrl: server.url, adapter: adapter(), stack });
  onTestFinished(() => server.close());
  const cut = () => {
    for (const response of open) response.destroy();
  };
  const chunks = [];
  const got = () => Buffer.concat(chunks);
  /** Cuts each answer once its bytes have been read, so that no test depends on what was in flight. */
  async function download(options = {}) {
    for await (const chunk of (await client.get('/', { stream: true, ...options })).stream) {
      chunks.push(chunk);
      cut();
    }
    return got();
  }
  return { client, seen, open, cut, got, download };
}

describe.for([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('resume on %s', ([, adapter]) => {
  test('a stream goes on from each cut, beyond `limit` while bytes arrive, with unbroken progress', async () => {
    const { download, seen } = await serveFile(adapter);
    const progress = [];
    expect(await download({ onProgress: (event) => progress.push(event) })).toEqual(FILE);
    expect(seen).toHaveLength(12);
    expect(seen[3]).toMatchObject({ range: 'bytes=3000-', 'if-range': '"1"' });
    expect(progress.at(-1)).toEqual({ direction: 'download', bytes: 12_000, total: 12_000 });
  });

  test('a buffered body goes on too', async () => {
    const { client, cut, seen } = await serveFile(adapter);
    expect(Buffer.from((await client.get('/', { onProgress: cut })).bytes)).toEqual(FILE);
    expect(seen[1].range).toBe('bytes=1000-');
  });

  test('a buffered call starts again where the file has changed', async () => {
    const other = { status: 200, headers: { etag: '"2"' }, body: Buffer.from('another file') };
    const { client, cut, seen } = await serveFile(adapter, (reply, index) => index > 0 && Object.assign(reply, other));
    expect((await client.get('/', { onProgress: cut })).text()).toBe('another file');
    expect(seen.map(({ range }) => range)).toEqual([undefined, 'bytes=1000-', undefined]);
  });

  test("the caller's own range goes on within its bounds", async () => {
    const { download, seen } = await serveFile(adapter);
    expect(await download({ headers: { range: 'bytes=500-2999' } })).toEqual(FILE.subarray(500, 3000));
    expect(seen[1].range).toBe('bytes=1500-2999');
  });

  test('an old last-modified stands in for an etag', async () => {
    const { download, seen } = await serveFile(adapter, ({ headers }) => {
      Object.assign(headers, { etag: undefined, 'last-modified': OLD });
    });
    expect(await download()).toEqual(FILE);
    expect(seen[1]['if-range']).toBe(OLD);
  });

  const chunked = (reply) => Object.assign(reply.headers, { 'content-length': undefined });

  test('a body of unknown length goes on, and its first range tells the size', async () => {
    const { download, seen } = await serveFile(adapter, chunked);
    expect(await download()).toEqual(FILE);
    expect(seen[1].range).toBe('bytes=1000-');
    expect(seen.slice(1, 3).map((headers) => headers['if-range'])).toEqual(['"1"', '"1"']);
  });

  test('a body of unknown length that is not cut takes one request', async () => {
    const { client, seen } = await serveFile(adapter, (reply) => chunked(Object.assign(reply, { stall: Infinity })));
    expect(Buffer.from((await client.get('/')).bytes)).toEqual(FILE);
    expect(seen).toHaveLength(1);
  });

  test.for([
    ['another etag', { etag: '"2"' }, /etag has changed/],
    ['no size', { 'content-range': 'bytes 1000-11999/*' }, /another range/],
    ['another start', { 'content-range': 'bytes 0-10999/11000' }, /another range/],
  ])('a body of unknown length does not go on with %s', async ([, headers, message]) => {
    const { download, got } = await serveFile(adapter, (reply, index) => {
      Object.assign(chunked(reply), index > 0 && headers);
    });
    await expect(download()).rejects.toThrow(message);
    expect(got()).toEqual(FILE.subarray(0, 1000));
  });

  test('a chunked body that was decompressed does not go on with compressed bytes', async () => {
    const stored = gzipSync(FILE);
    const { download, got, seen } = await serveFile(adapter, (reply, index) => {
      const from = Number(/\d+/.exec(seen[index].range)?.[0] ?? 0);
      // RFC 9110 lets a 206 leave out `content-encoding` where the request has `if-range`.
      Object.assign(chunked(reply), seen[index]['if-range'] === undefined && { 'content-encoding': 'gzip' });
      if (index > 0) reply.headers['content-range'] = `bytes ${from}-${stored.length - 1}/${stored.length}`;
      reply.body = stored.subarray(from);
    });
    await expect(download()).rejects.toMatchObject({ code: expect.stringMatching(/CONNECTION|DECODE/) });
    expect(seen.filter(({ range }) => range)).toEqual([]);
    expect(got()).toEqual(FILE.subarray(0, got().length));
  });

  test('a range shorter than was asked for is followed by the next', async () => {
    const { download } = await serveFile(adapter, (reply, index) => {
      if (index !== 1) return;
      reply.headers['content-range'] = 'bytes 1000-1499/12000';
      reply.body = FILE.subarray(1000, 1500);
      reply.stall = 499;
    });
    expect(await download()).toEqual(FILE);
  });

  test.for([
    ['another etag', { etag: '"2"' }, /etag has changed/],
    ['no etag', { etag: undefined }, /etag has changed/],
    ['the whole file', {}, /ignored the range/, { status: 200, body: FILE }],
    ['another start', { 'content-range': 'bytes 999-11998/12000' }, /another range/],
    ['another size', { 'content-range': 'bytes 1000-11999/13000' }, /another range/],
    ['no content-range', { 'content-range': undefined }, /another range/],
    ['a compressed range', { 'content-encoding': 'gzip' }, /compressed/],
    ['too much', { 'content-range': 'bytes 1000-1001/12000', 'content-length': undefined }, /more than/],
    ['a 416', {}, /answered 416/, { status: 416, body: Buffer.of() }],
    ['a redirect', { location: '/other' }, /answered 302/, { status: 302, body: Buffer.of() }],
  ])('%s in answer is an error, adds no byte and leaves no connection', async ([, headers, message, rest]) => {
    const { download, got, seen, open } = await serveFile(adapter, (reply, index) => {
      if (index > 0) Object.assign(reply, rest, { headers: { ...reply.headers, ...headers } });
    });
    await expect(download()).rejects.toMatchObject({ code: 'CONNECTION', message: expect.stringMatching(message) });
    expect(got()).toEqual(FILE.subarray(0, 1000));
    expect(seen).toHaveLength(2);
    await vi.waitFor(() => expect(open.size).toBe(0), 4000);
  });

  test.for([
    ['a weak etag', { etag: 'W/"1"', 'last-modified': OLD }],
    ['no validator', { etag: undefined }],
    ['a fresh last-modified', { etag: undefined, 'last-modified': OLD, date: OLD }],
    ['compression', { 'content-encoding': 'gzip' }, { body: gzipSync(FILE) }],
    ['resume turned off', {}, {}, { resume: false }],
    ['a limit of 0', {}, {}, { limit: 0 }],
    ['a veto', {}, {}, { shouldRetry: () => false }],
  ])('with %s a cut stays an error', async ([, headers, rest, options]) => {
    const { download, seen } = await serveFile(adapter, (reply) => {
      Object.assign(reply, rest, { headers: { ...reply.headers, ...headers } });
    });
    await expect(download({ retry: options })).rejects.toMatchObject({ code: 'CONNECTION' });
    expect(seen).toHaveLength(1);
  });

  test('failures in a row are retried up to `limit`', async () => {
    const told = [];
    const amend = (reply, index) => index > 0 && Object.assign(reply, { status: 503, body: Buffer.of() });
    const onRetry = ({ attempt, response, error }) => told.push([attempt, response?.status ?? error.code]);
    const { download, seen } = await serveFile(adapter, amend, { onRetry });
    await expect(download()).rejects.toThrow(/answered 503/);
    expect(told.join(' ')).toBe('1,CONNECTION 2,503');
    expect(seen).toHaveLength(3);
  });

  test('a download outlasts a request that gets no answer', async () => {
    const { download } = await serveFile(adapter, (reply, index) => index === 1 && Object.assign(reply, { status: 0 }));
    expect(await download()).toEqual(FILE);
  });

  test('each resumption draws on the budget', async () => {
    const { download, seen } = await serveFile(adapter, undefined, { budget: { ratio: 3, perSecond: 0 } });
    await expect(download()).rejects.toMatchObject({ code: 'CONNECTION' });
    expect(seen).toHaveLength(4);
  });

  test('an abort ends the wait', async () => {
    const controller = new AbortController();
    const { download, seen } = await serveFile(adapter, undefined, { delay: () => 50_000 });
    const options = { signal: controller.signal, retry: { onRetry: () => controller.abort() } };
    await expect(download(options)).rejects.toMatchObject({ code: 'ABORTED' });
    expect(seen).toHaveLength(1);
  });

  test('a reader that leaves closes the resumed connection', async () => {
    const { client, cut, seen, open } = await serveFile(adapter);
    for await (const _ of (await client.get('/', { stream: true })).stream) {
      if (seen.length === 2) break;
      cut();
    }
    await vi.waitFor(() => expect(open.size).toBe(0), 4000);
    expect(seen).toHaveLength(2);
  });
});

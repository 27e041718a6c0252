import { randomBytes } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { createClient, DecodeError, TooLargeError, undiciAdapter } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { rejection, serve } from '../../../test/serve.js';

const client = createClient({ proxy: false, adapter: undiciAdapter({ connections: 1 }) });
const brotli = (bytes: Buffer) => brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } });
const samples = [Buffer.from('hello, hello'), Buffer.alloc(1_000_000, 'ab'), randomBytes(400_000)];
const codings: [string, string, (bytes: Buffer) => Buffer][] = [
  ['gzip', 'GZip', gzipSync],
  ['deflate', 'deflate', deflateSync],
  ['raw deflate', 'deflate', deflateRawSync],
  ['brotli', 'br', brotli],
  ['gzip under brotli', 'gzip, br', (bytes) => brotli(gzipSync(bytes))],
];

function serveCoded(coding: string, body: Buffer) {
  const headers = { 'content-encoding': coding, 'content-length': body.length };
  return serve((_request, response) => response.writeHead(200, headers).end(body));
}

describe.each([false, true])('with stream: %s', (stream) => {
  async function read(coding: string, body: Buffer) {
    const response = await client.get((await serveCoded(coding, body)).url, { stream });
    return { headers: response.headers, bytes: await buffer(response.stream) };
  }

  test.each(codings)('%s is undone, and its headers go', async (_name, coding, compress) => {
    for (const sample of samples) {
      const { headers, bytes } = await read(coding, compress(sample));
      expect(bytes.equals(sample)).toBe(true);
      expect([headers.get('content-encoding'), headers.get('content-length')]).toEqual([null, null]);
    }
  });

  test.each(codings)('truncated %s is a DecodeError', async (_name, coding, compress) => {
    for (const sample of samples) {
      expect(await rejection(read(coding, compress(sample).subarray(0, -4)))).toBeInstanceOf(DecodeError);
    }
  });

  test('an empty body is empty', async () => {
    expect((await read('gzip', Buffer.alloc(0))).bytes).toHaveLength(0);
  });

  test.each(['compress', 'gzip, compress', 'gzip, gzip, gzip, gzip'])('%s passes untouched', async (coding) => {
    const { headers, bytes } = await read(coding, Buffer.from('as is'));
    expect([headers.get('content-encoding'), String(bytes)]).toEqual([coding, 'as is']);
  });

  test('bytes after the compressed data do not hold the connection', async () => {
    const { url } = await serveCoded('deflate', Buffer.concat([deflateSync('data'), Buffer.alloc(3_000_000, 1)]));
    for (const _ of [1, 2]) expect(String(await buffer((await client.get(url, { stream })).stream))).toBe('data');
  });
});

test.each([1, 5000])('%i MB of gzipped zeros are stopped at maxResponseBytes', async (megabytes) => {
  const { url } = await serveCoded('gzip', Buffer.concat(Array(megabytes).fill(gzipSync(Buffer.alloc(1_000_000)))));
  expect(await rejection(client.get(url, { maxResponseBytes: 100_000 }))).toBeInstanceOf(TooLargeError);
});

test('a range request asks for identity', async () => {
  const { url, requests } = await serve();
  await client.get(url);
  await client.get(url, { headers: { range: 'bytes=0-1' } });
  expect(requests.map(({ headers }) => headers['accept-encoding'])).toEqual([
    expect.stringMatching('gzip'),
    'identity',
  ]);
});

import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { ConnectionError, createClient, DecodeError, TooLargeError } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../test/serve.js';
import { http1Clients, http2Client, rawResponse, serveByPath } from '../../test/transports.js';

const GZIP = 'content-encoding: gzip';
const ways = [{}, { stream: true }, { onProgress() {} }];
const breaks = [
  ['plain, labelled gzip', DecodeError, (status, lines) => rawResponse(status, [...lines, GZIP], 'plain text')],
  ['long, labelled gzip', DecodeError, (status, lines) => rawResponse(status, [...lines, GZIP], 'a'.repeat(500_000))],
  ['cut short', ConnectionError, (status, lines) => rawResponse(status, lines, 'some text').slice(0, -2)],
];

describe.each(http1Clients)('%s', (_name, client) => {
  describe.each(breaks)('a body that is %s', (_how, Failure, broken) => {
    const serveBroken = (status: number) =>
      serveByPath((path, socket) =>
        socket.end(
          path === '/' ? broken(status, ['connection: close', 'location: /new']) : rawResponse(200, [], 'new'),
        ),
      );

    test.each(ways)('does not stop a redirect, with %o', async (options) => {
      const { stream } = await client.get((await serveBroken(302)).url, options);
      expect(String(await buffer(stream))).toBe('new');
    });

    test.each(ways)('does not hide an error status, and `finished` tells of it, with %o', async (options) => {
      const response = await client.get((await serveBroken(503)).url, options);
      expect([response.status, response.bytes.length]).toEqual([503, 0]);
      expect(await rejection(response.finished)).toBeInstanceOf(Failure);
    });

    test("fails a 200, and a stream's reader", async () => {
      expect(await rejection(client.get((await serveBroken(200)).url))).toBeInstanceOf(Failure);
      const { url } = await serveBroken(503);
      const { status, stream } = await client.get(url, { stream: true, streamStatuses: [503] });
      expect([status, await rejection(buffer(stream))]).toEqual([503, expect.any(Failure)]);
    });
  });

  test('a whole body outside 2xx is given, up to maxResponseBytes', async () => {
    const coded = gzipSync('a'.repeat(1_000_000)).toString('latin1');
    const { url } = await serveByPath((_path, socket) => socket.write(rawResponse(500, [GZIP], coded), 'latin1'));
    expect((await client.get(url)).bytes).toHaveLength(1_000_000);
    expect(await rejection(client.get(url, { maxResponseBytes: 1000 }))).toBeInstanceOf(TooLargeError);
  });
});

test('over HTTP/2, neither a bad coding nor a reset hides the status', async () => {
  const client = await http2Client((path, response) => {
    if (path === '/') response.writeHead(302, { location: '/cut', 'content-encoding': 'gzip' }).end('plain');
    else response.writeHead(503).write('part', () => setTimeout(() => response.stream.destroy(new Error('cut')), 20));
  });
  const response = await client.get('/');
  expect([response.status, response.bytes.length]).toEqual([503, 0]);
  expect(await rejection(response.finished)).toBeInstanceOf(ConnectionError);
});

test('a reset does not pass for the end of a body that has no length', async () => {
  const { url, sockets } = await serveByPath((_path, socket) => socket.write('HTTP/1.1 200 OK\r\n\r\npart'));
  const { stream } = await createClient({ proxy: false }).get(url, { stream: true });
  await sleep(10);
  sockets[0]?.resetAndDestroy();
  expect(await rejection(buffer(stream))).toBeInstanceOf(ConnectionError);
});

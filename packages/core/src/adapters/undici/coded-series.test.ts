import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import zlib, { gzipSync } from 'node:zlib';
import { createClient, DecodeError } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { rejection, serve } from '../../../test/serve.js';

const client = createClient({ proxy: false });
const join = (...parts: (Buffer | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hello = gzipSync('hello');
/** Hardly compressible, and the same in each run. */
const noise = Buffer.from(Uint8Array.from({ length: 300_000 }, (_, at) => Math.sin(at) * 1e9));

describe.each([{}, { stream: true }, { onProgress() {} }])('with %o', (options) => {
  async function reader(coding: string) {
    let pieces: Buffer[] = [];
    const { url } = await serve(async (_request, response) => {
      response.setHeader('content-encoding', coding);
      for (const piece of pieces) await sleep(1, response.write(piece));
      response.end();
    });
    return async (body: Buffer, size = body.length) => {
      pieces = Array.from({ length: Math.ceil(body.length / size) }, (_, at) =>
        body.subarray(at * size, (at + 1) * size),
      );
      return buffer((await client.get(url, options)).stream);
    };
  }

  test('every gzip member is read, whatever padding follows it', async () => {
    const read = await reader('gzip');
    for (const padding of ['', '\r\n', '\n', '\0\0', ' \r\n\r\n']) {
      expect(String(await read(join(hello, padding)))).toBe('hello');
      expect(String(await read(join(hello, padding, gzipSync(''), hello, padding), 3))).toBe('hellohello');
      expect((await read(join(gzipSync(noise), padding, hello, padding))).equals(join(noise, 'hello'))).toBe(true);
    }
  });

  test("a gzip header's optional fields are passed over", async () => {
    const fields = join(Buffer.of(0x1f, 0x8b, 8, 0x1e), hello.subarray(4, 10), '\x02\0ab', 'name\0', 'comment\0');
    const checksum = Buffer.from(Uint16Array.of(zlib.crc32(fields)).buffer);
    expect(String(await (await reader('gzip'))(join(fields, checksum, hello.subarray(10), '\n'), 5))).toBe('hello');
  });

  test('a gzip member that is cut or corrupt, or other text after one, is a DecodeError', async () => {
    const read = await reader('gzip');
    const cuts = Array.from({ length: hello.length - 1 }, (_, at) => join(hello, hello.subarray(0, at + 1)));
    const flipped = [-8, -1].map((at) => Buffer.from(hello.with(at, 0x55)));
    for (const body of [...cuts, ...flipped, join(hello, '\r\nWarning'), join(hello.subarray(0, -2), '\r\n')]) {
      expect(await rejection(read(body))).toBeInstanceOf(DecodeError);
    }
  });

  test('zstd is undone whole or not at all: every frame where Node has it, and none elsewhere', async () => {
    const read = await reader('zstd');
    const frame = Buffer.from('28b52ffd200529000068656c6c6f', 'hex');
    if (zlib.zstdCompressSync === undefined) return expect(await read(join(frame, frame))).toEqual(join(frame, frame));

    const metadata = Buffer.from('5a2a4d1802000000abcd', 'hex');
    const params = { [zlib.constants.ZSTD_c_checksumFlag]: 1 };
    const checked = zlib.zstdCompressSync('world', { params });
    for (const size of [1, 100]) {
      expect(String(await read(join(metadata, frame, metadata, checked, '\r\n'), size))).toBe('helloworld');
    }
    const large = [noise, Buffer.alloc(1_000_000), Buffer.alloc(300, 'ab'), Buffer.alloc(0), Buffer.alloc(16_384, 'a')];
    const unsized = await buffer(zlib.createZstdCompress().end(noise));
    const frames = join(unsized, ...large.map((part) => zlib.zstdCompressSync(part)));
    expect((await read(frames)).equals(join(noise, ...large))).toBe(true);
    const cuts = Array.from({ length: checked.length - 1 }, (_, at) => checked.subarray(0, at + 1));
    for (const body of [...cuts, ...cuts.map((cut) => join(frame, cut)), Buffer.from(checked.with(-1, 0))]) {
      expect(await rejection(read(body))).toBeInstanceOf(DecodeError);
    }
  });
});

import { deflateRawSync } from 'node:zlib';
import { DecodeError, TooLargeError } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { block, header, hex, join, long, sized } from '../../test/bytes.js';
import { echo } from '../../test/echo.js';
import { lacksPython, python } from '../../test/python.js';

const FILE = join(header('int'), block(2, hex('02 04')), block(1, hex('06')));

test('a container is an array of its records, and may have none', async () => {
  const { read } = await echo();
  expect(await read(FILE)).toEqual([1, 2, 3]);
  expect(await read(header('int'))).toEqual([]);
});

test('a cut anywhere but between blocks is a truncation', async () => {
  const { refusal } = await echo();
  const boundaries = [header('int').length, FILE.length - block(1, hex('06')).length];
  for (let length = 1; length < FILE.length; length++) {
    if (boundaries.includes(length)) continue;
    const error = await refusal(FILE.subarray(0, length));
    expect([length, error.code, error.message]).toEqual([length, 'DECODE', expect.stringContaining('truncated')]);
  }
});

test.each([
  ['not an Avro container', Buffer.from('<html>Bad gateway</html>')],
  ['wrong sync marker', join(FILE.subarray(0, -1), hex('00'))],
  ['trailing bytes', join(FILE, hex('0a'))],
  ["1 trailing byte after a block's records", join(header('int'), block(1, hex('02 04')))],
  ['cannot fit', join(header('int'), block(1e9, hex('02')))],
  ['negative count', join(header('int'), block(-1, hex('02')))],
  ['unknown codec "constructor"', header('int', 'constructor')],
  ['schema is invalid: undefined type name', header('constructor')],
  ['has no schema', join(Buffer.from('Obj\x01'), long(0), Buffer.alloc(16))],
  ['[1]: a boolean', join(header('boolean'), block(2, hex('01 07')))],
  ['deflate data is corrupt', join(header('int', 'deflate'), block(1, hex('ff')))],
  ['CRC-32 checksum', join(header('int', 'snappy'), block(1, hex('01 00 02 00000000')))],
  // A literal whose length snappyjs takes for -5, which brings it back to the same tag.
  ['snappy data is corrupt', join(header('int', 'snappy'), block(1, hex('01 fc faffffff 00 00000000')))],
])('names the cause: %s', async (cause, body) => {
  const error = await (await echo()).refusal(body);
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toContain(cause);
  expect(error.response.bytes).toHaveLength(body.length);
});

test('a header has a limit', async () => {
  const error = await (await echo({ limits: { maxHeaderBytes: 20 } })).refusal(FILE);
  expect([error.code, error.message]).toEqual(['TOO_LARGE', expect.stringContaining('maxHeaderBytes')]);
});

test("a buffered container's blocks share the limit on decompressed size", async () => {
  const one = block(1, deflateRawSync(sized(Buffer.alloc(998))));
  const { read, refusal } = await echo({ limits: { maxDecompressedBytes: 2000 } });
  expect(await read(join(header('bytes', 'deflate'), one, one))).toHaveLength(2);
  expect(await refusal(join(header('bytes', 'deflate'), one, one, one))).toBeInstanceOf(TooLargeError);
});

test('a zstandard frame is not given the memory that it claims', async () => {
  const { refusal } = await echo();
  const claimsTerabyte = hex('28b52ffd e0 0000000000010000 090000 02');
  expect(await refusal(join(header('int', 'zstandard'), block(1, claimsTerabyte)))).toBeInstanceOf(TooLargeError);
});

test('a long request is written in several blocks', async () => {
  const values = Array.from({ length: 3000 }, (_, index) => String(index).repeat(20));
  const { bytes, body } = await (await echo({ schema: 'string', framing: 'container' })).send(values);
  const text = Buffer.from(bytes).toString('hex');
  expect(body).toEqual(values);
  expect(text.split(text.slice(-32)).length).toBeGreaterThan(4);
});

describe.skipIf(lacksPython).each(['deflate', 'snappy', 'zstandard', 'zstandard-stream', 'bzip2', 'xz'])(
  '%s',
  (name) => {
    const text = Array.from({ length: 60_000 }, (_, index) => (index * index) % 9973).join(' ');
    const datum = sized(text);
    const fileOf = (data) => join(header('string', name.replace('-stream', '')), block(1, data));

    test('is read up to the limit, and not a byte past it', async () => {
      const file = fileOf(python(['compress', name], datum));
      const { read, refusal } = await echo();
      for (const maxDecompressedBytes of [100, datum.length - 1]) {
        const error = await refusal(file, { limits: { maxDecompressedBytes } });
        expect([error.code, error.message]).toEqual(['TOO_LARGE', expect.stringContaining('maxDecompressedBytes')]);
      }
      expect(await read(file, { limits: { maxDecompressedBytes: datum.length } })).toEqual([text]);
    });

    test('is refused when cut short', async () => {
      const data = python(['compress', name], datum);
      const { refusal } = await echo();
      for (const end of [0, 3, data.length >> 1, -1])
        expect(await refusal(fileOf(data.subarray(0, end)))).toBeInstanceOf(DecodeError);
    });

    if (name === 'deflate' || name === 'zstandard') return;
    test('is refused where its checksum is wrong', async () => {
      const data = python(['compress', name], datum);
      data[data.length - 3] ^= 1;
      expect(await (await echo()).refusal(fileOf(data))).toBeInstanceOf(DecodeError);
    });
  },
);

test.skipIf(lacksPython)('zstandard frames follow one another, and their checksums hold at any length', async () => {
  const parts = [0, 3, 7, 31, 32, 45].map((length) => sized('x'.repeat(length)));
  const frames = parts.map((part) => python(['compress', 'zstandard-stream'], part));
  const skippable = hex('502a4d18 01000000 ff');
  const file = join(header('string', 'zstandard'), block(parts.length, join(skippable, ...frames)));
  expect((await (await echo()).read(file)).map(({ length }) => length)).toEqual([0, 3, 7, 31, 32, 45]);
});

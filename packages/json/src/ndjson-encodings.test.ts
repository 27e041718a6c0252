import { createClient, DecodeError } from '@scallion/core';
import { ndjson } from '@scallion/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { answering, cut, drain } from '../../core/test/items.js';
import { serve } from '../../core/test/serve.js';

const TYPE = 'application/x-ndjson';
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) ?? 0).buffer);
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 6 });
const read = (bytes, steps, type = TYPE) => drain(ndjson(answering(cut(bytes, steps), type), {}));

const WIDE: [string, (text: string) => Buffer][] = [
  ['utf-16le', utf16],
  ['utf-16be', (text) => utf16(text).swap16()],
  ['utf-32le', utf32],
  ['utf-32be', (text) => utf32(text).swap32()],
];

test.each(WIDE)('%s gives the same values whatever the chunks, endings or mark', async (_name, encode) => {
  // These characters hold the bytes of LF and CR.
  const values = fc.array(fc.constantFrom<unknown>(7, 'Ā', { '\u0a0d': '\u0d0a😀\ufffd' }, ['\u010a']));
  const [marks, endings] = [fc.constantFrom('', '\ufeff'), fc.constantFrom('\n', '\r\n', '\r', '\n\n')];
  const property = fc.asyncProperty(values, marks, endings, sizes, async (items, mark, ending, steps) => {
    const text = mark + items.map((item) => JSON.stringify(item)).join(ending);
    expect(await read(encode(text), steps)).toEqual({ items });
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

test.each(WIDE)('the values before malformed %s are given, and its line is named', async (name, encode) => {
  const property = fc.asyncProperty(sizes, async (steps) => {
    const { items, error } = await read(encode('1\n2\n\udc00\n4\n'), steps);
    expect([items, error instanceof DecodeError]).toEqual([[1, 2], true]);
    expect((error as Error).message).toMatch(`Line 3 cannot be decoded: its bytes are not valid ${name}`);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test.each([
  ['latin-1', 'fc80', 'ü€'],
  ['euc-kr', '8c63', '똠'],
  ['ms932', '955c', '表'],
])('the charset %s is read, in any chunks', async (charset, hex, text) => {
  const bytes = Buffer.from(`22${hex}220a22${hex}22`, 'hex');
  const type = `${TYPE}; charset=${charset}`;
  const server = await serve((_request, response) => response.writeHead(200, { 'content-type': type }).end(bytes));
  expect(await drain(ndjson(createClient(), { url: server.url }))).toEqual({ items: [text, text] });
  for (const size of [1, 2, 3]) expect(await read(bytes, [size], type)).toEqual({ items: [text, text] });
});

test('an unknown charset is read as far as it is plain', async () => {
  const { items, error } = await read(Buffer.from('1\n"\x81"\n', 'latin1'), [], `${TYPE}; charset=ibm437`);
  expect([items, error instanceof DecodeError]).toEqual([[1], true]);
  expect((error as Error).message).toContain('"ibm437"');
});

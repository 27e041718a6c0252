import { DecodeError } from '@scallion/core';
import { expect, test } from 'vitest';
import { echo } from '../test/echo.js';

const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) ?? 0).buffer);

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16LE', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['UTF-32LE', utf32],
  ['UTF-32BE', (text) => utf32(text).swap32()],
])('reads %s with and without a byte-order mark', async (_name, encode) => {
  const { read } = await echo();
  for (const value of [{ é: '日本😀\ufffd' }, 'Ā', 7]) {
    for (const mark of ['', '\ufeff']) expect(await read(encode(mark + JSON.stringify(value)))).toEqual(value);
  }
});

test.each([
  ['iso-8859-1', [0xe9], 'é'],
  ['windows-1252', [0x80], '€'],
  ['Shift_JIS', [0x95, 0x5c], '表'],
])('reads the charset %s', async (charset, bytes, text) => {
  const { read } = await echo();
  expect(await read(Buffer.from([0x22, ...bytes, 0x22]), `application/json; charset=${charset}`)).toBe(text);
});

test.each([
  ['utf-8', Buffer.from('"é"', 'latin1')],
  ['utf-16le', Buffer.from('"\ud800"', 'utf16le')],
  ['utf-32le', utf32('"a"').subarray(0, -1)],
])('malformed %s is a DecodeError that names the encoding', async (encoding, bytes) => {
  const reading = (await echo()).read(bytes);
  await expect(reading).rejects.toThrow(DecodeError);
  await expect(reading).rejects.toThrow(encoding);
});

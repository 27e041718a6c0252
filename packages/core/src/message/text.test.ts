import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { cache } from '@scallion/cache';
import { codec, createClient, createResponse, createStack, DecodeError, HttpError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const hex = (text) => Buffer.from(text, 'hex');
const utf32 = (text: string) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0) ?? 0).buffer);
const made = (type, body, status = 200) => createResponse({ status, headers: { 'content-type': type }, body });
const served = (type, body, status = 200) =>
  serve((_request, response) => response.writeHead(status, { 'content-type': type }).end(body));
const xml = (encoding, text = 'Zürich') => `<?xml version="1.0" encoding='${encoding}'?><a>${text}</a>`;

test('a charset that Node misreads is right on first use: in a codec, in body, and from a cache', async () => {
  const server = await served('text/plain; charset=euc-kr', hex('8c63'));
  const text = codec({ name: 'text', types: ['text/*'], decode: (response) => [response.text()] });
  expect((await createClient({ stack: createStack(text) }).get(server.url)).body).toEqual(['똠']);
  const cached = createClient({ stack: createStack(cache()) });
  expect(await cached.get(server.url)).toMatchObject({ body: '똠', source: 'network' });
  expect(await cached.get(server.url)).toMatchObject({ body: '똠', source: 'cache' });
});

test.each([
  ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15, 16].map((part) => `iso-8859-${part}`),
  ...[874, 1250, 1251, 1252, 1253, 1254, 1255, 1256, 1257, 1258].map((page) => `windows-${page}`),
  ...'ibm866 koi8-r koi8-u macintosh x-mac-cyrillic x-user-defined gbk gb18030 big5 euc-jp shift_jis euc-kr'.split(' '),
])('%s is read as the Encoding Standard says', (charset) => {
  const bytes = Uint8Array.from({ length: 128 * 256 * 3 }, (_, at) => [255 - at / 768, at / 3, 32][at % 3] as number);
  expect(made(`text/plain; charset=${charset}`, bytes).text() === new StandardDecoder(charset).decode(bytes)).toBe(
    true,
  );
});

test.each([
  ['utf8 utf_8 UTF-8-sig utf8mb4 cp65001', 'c3a9', 'é'],
  ['latin-1 Latin_1 ISO8859_1 8859_1 cp1252 cp-1252 win-1252 MS1252', 'e980', 'é€'],
  ['latin-9 iso8859-15 latin10', 'a4', '€'],
  ['cp1251 win1251', 'df', 'Я'],
  ['cp949 ms949 uhc euc_kr x-windows-949 ks_c_5601-1987', '8c63', '똠'],
  ['ms932 cp932 x-sjis SJIS shiftjis windows-31j', '8740', '①'],
  ['cp936 ms936 euc-cn gb2312', 'd6d0a2e3', '中€'],
  ['cp950 big5-hkscs', '8740', '䏰'],
  ['eucjp', 'c6fc', '日'],
  ['iso2022_jp', '1b2442467c1b2842', '日'],
  ['utf16 utf_16_le ucs-2', '6100e900', 'aé'],
  ['utf-16 UTF16BE', '006100e9', 'aé'],
  ['utf-32 utf32be', '0001f600', '😀'],
  ['utf-32 utf-32le', '00f60100', '😀'],
])('%s are understood', (names, bytes, text) => {
  for (const name of names.split(' ')) expect(made(`text/plain; charset=${name}`, hex(bytes)).body, name).toBe(text);
});

test.each([
  ['its declaration', 'application/xml', Buffer.from(xml('ISO-8859-1'), 'latin1')],
  ['a declaration after blank lines', 'text/plain', Buffer.from(`\r\n\n${xml('cp1252')}`, 'latin1')],
  ['the charset before the declaration', 'text/xml; charset=utf-8', Buffer.from(xml('ISO-8859-1'))],
  ['the mark before the declaration', 'text/xml', Buffer.from(`\ufeff${xml('ISO-8859-1')}`)],
  ['UTF-8 where that claims to be UTF-16', 'text/xml', Buffer.from(xml('utf-16'))],
  ['UTF-16 without a mark', 'application/atom+xml', Buffer.from(xml('UTF-16'), 'utf16le').swap16()],
  ['a mark of UTF-32', 'text/plain', utf32(`\ufeff${xml('UTF-32')}`)],
])('XML is read by %s', async (_name, type, bytes) => {
  const server = await served(type, bytes);
  expect((await createClient().get(server.url)).body).toMatch(/^\s*<\?xml.*<a>Zürich<\/a>$/);
});

test.each(['text/xml', 'text/xml; charset=latin1', 'text/xml; charset=utf-16'])(
  'a response that is made of text gives that text back, as %s',
  (type) => expect(made(type, xml('ISO-8859-1')).text()).toBe(xml('ISO-8859-1')),
);

test.each([
  ['text/plain; charset=ibm437', hex('5a8172'), 'ibm437'],
  ['text/plain; charset=utf-7', Buffer.from('Z+APw-rich'), 'utf-7'],
  ['text/plain; charset=iso-2022-kr', hex('1b2429430e30210f'), 'iso-2022-kr'],
  ['text/xml', Buffer.from(xml('x-klingon'), 'latin1'), 'x-klingon'],
])('the unknown charset of %s is a DecodeError, and the bytes are kept', async (type, bytes, name) => {
  const response = await createClient().get((await served(type, bytes)).url);
  expect(() => response.body).toThrow(DecodeError);
  expect(() => response.text()).toThrow(`"${name}"`);
  expect(Buffer.from(response.bytes)).toEqual(bytes);
});

test('an unknown charset hides neither plain ASCII nor a failing status', async () => {
  expect(made('text/plain; charset=ibm437', Buffer.from('plain')).body).toBe('plain');
  const server = await served(
    'application/problem+json; charset=ibm437',
    Buffer.from('{"title":"\x81"}', 'latin1'),
    503,
  );
  const error = await rejection(createClient({ stack: createStack(errorMapping()) }).get(server.url));
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toMatchObject({ status: 503, body: '{"title":"\ufffd"}' });
});

test.each([
  ['euc-kr', '8c'],
  ['utf-32le', '00d80000'],
  ['utf-8', 'ff'],
])('malformed %s is U+FFFD, or with fatal a TypeError', (charset, bytes) => {
  const response = made(`text/plain; charset=${charset}`, hex(bytes));
  expect(response.text()).toBe('\ufffd');
  expect(() => response.text({ fatal: true })).toThrow(TypeError);
});

import { inspect } from 'node:util';
import { constants, createGzip } from 'node:zlib';
import {
  ConfigError,
  ConnectionError,
  createClient,
  DecodeError,
  fetchAdapter,
  TooLargeError,
  undiciAdapter,
  ValidationError,
} from '@scallion/core';
import { ndjson } from '@scallion/json';
import { standard } from '@scallion/standard';
import { stubAdapter } from '@scallion/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { answering, cut, drain } from '../../core/test/items.js';
import { serve } from '../../core/test/serve.js';

const TYPE = 'application/x-ndjson';
const read = (chunks, settings?) => drain(ndjson(answering(chunks, TYPE), {}, settings));
const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { maxLength: 6 });
const ending = fc.constantFrom('\n', '\r\n', '\r');
const mark = fc.constantFrom('', '\ufeff');

test('gives the same values whatever the chunks, line endings, blank lines or BOM', async () => {
  const line = fc.tuple(
    fc.jsonValue({ maxDepth: 2, stringUnit: 'binary' }),
    ending,
    fc.constantFrom('', '\n', ' \t\r\n'),
  );
  const property = fc.asyncProperty(fc.array(line), mark, fc.boolean(), sizes, async (lines, bom, isEnded, steps) => {
    const text = lines.map(([value, end, blank]) => JSON.stringify(value) + end + blank).join('');
    const result = await read(cut(bom + (isEnded ? text : text.trimEnd()), steps), { bigint: false });
    expect(result).toEqual({ items: lines.map(([value]) => JSON.parse(JSON.stringify(value))) });
  });
  await fc.assert(property, { seed: 8, numRuns: 200 });
});

test("the limit counts a line's bytes, without its ending or the BOM, whatever the chunks", async () => {
  const property = fc.asyncProperty(mark, ending, sizes, async (bom, end, steps) => {
    const { items, error } = await read(cut(bom + ['"éé"', '', '"ééa"', '1'].join(end), steps), { maxItemBytes: 6 });
    expect(items).toEqual(['éé']);
    expect(error).toBeInstanceOf(TooLargeError);
    expect(error.message).toMatch(/^Line 3 is larger than maxItemBytes, 6/);
  });
  await fc.assert(property, { seed: 8 });
});

test('a line that never ends is refused as it passes the limit', async () => {
  let sent = 0;
  function* endless() {
    for (; ; sent++) yield '1'.repeat(100);
  }
  expect((await read(endless(), { maxItemBytes: 1000 })).error).toBeInstanceOf(TooLargeError);
  expect(sent).toBe(10);
});

test('reads a long line from small chunks', async () => {
  const long = 'é'.repeat(1_000_000);
  const { items } = await read(cut(`"${long}"\n1`, [101]));
  expect([items[0] === long, items[1]]).toEqual([true, 1]);
});

test('numbers are as exact as json() makes them', async () => {
  const chunks = ['{"id":9007199254740993,"amount":19.90}\n'];
  const fields = [['amount', (_value, { source }) => source]];
  expect((await read(chunks)).items).toEqual([{ id: 9007199254740993n, amount: 19.9 }]);
  const exact = { items: [{ id: '9007199254740993', amount: '19.90' }] };
  expect(await read(chunks, { bigint: 'string', fields })).toEqual(exact);
  const client = answering(chunks, TYPE).with({ stack: standard(), json: { fields } });
  expect(await drain(ndjson(client, { json: { bigint: 'string' } }))).toEqual(exact);
  const preset = answering(chunks, TYPE).with({ stack: standard({ json: { fields, bigint: 'string' } }) });
  expect(await drain(ndjson(preset, {}))).toEqual(exact);
});

test.each([
  [
    'bad JSON',
    '{"token":hunter2}\n3\n',
    /^Line 3 cannot be decoded: Invalid JSON: expected a value at position 9 \(GET/,
  ],
  ['a truncated last line', '{"token":"hunter2', /^Line 3 .*closing quote at position 17, where it ends/],
  ['malformed UTF-8', Buffer.from('"hunter2\xff"\n', 'latin1'), /^Line 3 .*not valid UTF-8/],
  ['half a character at the end', Buffer.from([0x22, 0xc3]), /^Line 3 .*not valid UTF-8/],
  ['a BOM after the start', '\ufeff1\n', /^Line 3 .*Invalid JSON/],
])('%s is a DecodeError that names the line, after the items before it', async (_name, fault, message) => {
  const { items, error } = await read([Buffer.concat([Buffer.from('1\r\n\n'), Buffer.from(fault)])]);
  expect(items).toEqual([1]);
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toMatch(message);
  expect(inspect(error) + inspect(error.cause)).not.toContain('hunter2');
});

test('the start of a BOM is not dropped', async () => {
  expect((await read(cut(Buffer.from([0xef, 0xbb, 0x31]), [1]))).error).toBeInstanceOf(DecodeError);
});

test.each([
  ['synchronous', z.number().transform(String)],
  ['async', z.number().transform(async (value) => String(value))],
])('a %s schema makes each item, and its refusal names the line', async (_name, schema) => {
  const { items, error } = await read(['1\n2\nnull\n4\n'], { schema });
  expect(items).toEqual(['1', '2']);
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.message).toMatch(/^Line 3 does not fit the schema/);
});

test.each([undiciAdapter, fetchAdapter])(
  'gives gzipped items as they come, through standard() on %o',
  async (adapter) => {
    const gzip = createGzip({ flush: constants.Z_SYNC_FLUSH });
    const server = await serve((_request, response) => {
      gzip.pipe(response.writeHead(200, { 'content-type': 'application/json', 'content-encoding': 'gzip' }));
      gzip.write('{"n":1}\n');
    });
    const client = createClient({ baseUrl: server.url, stack: standard(), adapter: adapter() });
    const items = ndjson(client, { method: 'POST', url: '/logs/{id}', params: { id: 7 }, body: { from: 0 } });
    expect((await items.next()).value).toEqual({ n: 1 });
    gzip.end('{"n":2}');
    expect(await drain(items)).toEqual({ items: [{ n: 2 }] });
    expect(server.requests).toMatchObject([{ url: '/logs/7', headers: { accept: expect.stringContaining(TYPE) } }]);
  },
);

test("reads a cache's answer, even one labelled as a JSON document", async () => {
  const server = await serve((_request, response) =>
    response.setHeader('content-type', 'application/json').end('1\n2\n'),
  );
  const client = createClient({ baseUrl: server.url, stack: standard({ cache: { ttl: 60_000 } }) });
  const headers = { accept: TYPE };
  await client.get('/', { headers, json: false });
  expect(await drain(ndjson(client, { url: '/', headers }))).toEqual({ items: [1, 2] });
  expect(server.requests).toHaveLength(1);
});

test('a connection that breaks gives its whole lines, and not the one that it cut', async () => {
  const stubs = stubAdapter();
  stubs.on('GET', '/').reply(() => ({ chunks: ['1\n2', '3\n45'], cutShort: true }));
  const { items, error } = await drain(ndjson(createClient({ baseUrl: 'http://stream.test', adapter: stubs }), {}));
  expect(items).toEqual([1, 23]);
  expect(error).toBeInstanceOf(ConnectionError);
});

test.each([{ maxItemBytes: 0 }, { schema: {} }, { bigint: true }, { limit: 1 }])('refuses %j at once', (settings) => {
  expect(() => ndjson(createClient(), {}, settings)).toThrow(ConfigError);
});

import { avro } from '@scallion/avro';
import { DecodeError } from '@scallion/core';
import { expect, test } from 'vitest';
import { arrayOf, block, header, hex, join, logical, long, mapOf, record } from '../test/bytes.js';
import { echo } from '../test/echo.js';

const withFields = (name, ...fields) => ({ type: 'record', name, fields });
const enumOf = (symbols, more = {}) => ({ type: 'enum', name: 'E', symbols, ...more });
const decimal = (precision, scale) => logical('bytes', 'decimal', { precision, scale });
const millis = logical('long', 'timestamp-millis');
const evolving = (from, to) => echo({ schema: record('R', { v: from }), readerSchema: record('R', { v: to }) });

test.each([
  ['int to long', 'int', 'long', 7, 7],
  ['int to float', 'int', 'float', 2 ** 24 + 1, 2 ** 24],
  ['long to double', 'long', 'double', 2n ** 60n, 2 ** 60],
  ['float to double', 'float', 'double', 0.5, 0.5],
  ['string to bytes', 'string', 'bytes', 'é', Buffer.from('é')],
  ['bytes to string', 'bytes', 'string', Buffer.from('é'), 'é'],
  ['items and values', arrayOf(mapOf('int')), arrayOf(mapOf('double')), [{ a: 1 }], [{ a: 1 }]],
  ['to optional', 'int', ['null', 'long'], 1, 1],
  ['from optional, where there is a value', ['null', 'int'], 'long', 1, 1],
  ['to the exact branch before a promotion', 'long', ['double', 'long'], 2n ** 60n + 1n, { long: 2n ** 60n + 1n }],
  ['between unions', ['int', 'string'], ['null', 'string', 'long'], { int: 1 }, { long: 1 }],
  ['symbols by name', enumOf(['A', 'B']), enumOf(['B', 'A']), 'B', 'B'],
  ['an unknown symbol to the default', enumOf(['A', 'B']), enumOf(['A'], { default: 'A' }), 'B', 'A'],
  ['a type by its alias', enumOf(['A']), enumOf(['A'], { name: 'x.New', aliases: ['E'] }), 'A', 'A'],
  ['a type in another namespace', enumOf(['A'], { namespace: 'v1' }), enumOf(['A'], { namespace: 'v2' }), 'A', 'A'],
  ['gaining a logical type', 'int', millis, 5, new Date(5)],
  ['losing a logical type', millis, 'long', new Date(5), 5],
  ['a wider decimal', decimal(4, 2), decimal(9, 2), '12.34', '12.34'],
])('resolves %s', async (_name, from, to, written, expected) => {
  expect(await (await evolving(from, to)).read({ v: written })).toStrictEqual({ v: expected });
});

test.each([
  ["v: the writer's long cannot be read as int", 'long', 'int', 1],
  ["v: the writer's null cannot be read as int", ['null', 'int'], 'int', null],
  ['has no symbol B', enumOf(['A', 'B']), enumOf(['A']), 'B'],
  ["the writer's A cannot be read as B", record('A', { a: 'int' }), record('B', { a: 'int' }), { a: 1 }],
  ["v.added: the writer's schema lacks this field", record('A', { a: 'int' }), record('A', { added: 'int' }), { a: 1 }],
  ['long (timestamp-micros) cannot be read as long (timestamp-millis)', logical('long', 'timestamp-micros'), millis, 1],
  ['(decimal 4,2) cannot be read as bytes (decimal 9,3)', decimal(4, 2), decimal(9, 3), '1.00'],
])('refuses with "%s"', async (message, from, to, written) => {
  const error = await (await evolving(from, to)).refusal({ v: written });
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toContain(message);
});

test("fields are dropped, renamed, put in the reader's order and filled with defaults", async () => {
  const readerSchema = `{"type": "record", "name": "R", "fields": [
    {"name": "big", "type": "long", "default": 9007199254740993},
    {"name": "renamed", "aliases": ["old"], "type": "long"},
    {"name": "at", "type": ${JSON.stringify(millis)}, "default": 5},
    {"name": "second", "type": ["null", "string"], "default": "x"},
    {"name": "inner", "default": {"raw": "\\u00ff"}, "type": {"type": "record", "name": "I", "fields": [
      {"name": "raw", "type": "bytes"}, {"name": "tags", "type": {"type": "array", "items": "int"}, "default": [1]}]}}]}`;
  const { read } = await echo({ readerSchema });
  const file = join(header(record('R', { gone: arrayOf('long'), old: 'int' })), block(2, hex('020200 06 00 08')));
  const [first, second] = await read(file);
  expect(Object.entries(first)).toStrictEqual([
    ['big', 9007199254740993n],
    ['renamed', 3],
    ['at', new Date(5)],
    ['second', 'x'],
    ['inner', { raw: hex('ff'), tags: [1] }],
  ]);
  expect(second.renamed).toBe(4);
  expect(second.inner.tags).not.toBe(first.inner.tags);
});

test('a recursive type evolves at every level', async () => {
  const next = { name: 'next', type: ['null', 'Node'] };
  const { read } = await echo({
    schema: withFields('Node', next),
    readerSchema: withFields('Node', next, { name: 'n', type: 'int', default: 1 }),
  });
  expect(await read({ next: { next: null } })).toEqual({ n: 1, next: { n: 1, next: null } });
});

test("a default that does not fit is refused in a reader's schema, and ignored in a file's", async () => {
  const schema = withFields('R', { name: 'a', type: 'int', default: null });
  expect(() => avro({ readerSchema: schema })).toThrow(/readerSchema.*default of the field a/);
  expect(() => avro({ readerSchema: withFields('R', { name: 'a', type: 'R', default: {} }) })).toThrow(/has no end/);
  expect(await (await echo()).read(join(header(schema), block(1, long(1))))).toEqual([{ a: 1 }]);
});

test('more reader schemas than are cached still each get their own values', async () => {
  const { read } = await echo({ schema: record('R', { a: 'int' }) });
  for (const n of [...Array(40).keys(), 0, 1]) {
    const readerSchema = withFields('R', { name: 'n', type: 'int', default: n });
    expect(await read({ a: 1 }, { readerSchema })).toEqual({ n });
  }
});

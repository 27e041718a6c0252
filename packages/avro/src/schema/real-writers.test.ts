import { avro } from '@scallion/avro';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { block, header, hex, join, long, record, sized } from '../../test/bytes.js';
import { echo } from '../../test/echo.js';

const enumOf = (symbols, more = {}) => ({ type: 'enum', name: 'E', symbols, ...more });
const withField = (field) => ({ type: 'record', name: 'R', fields: [{ name: 'a', type: 'int', ...field }] });
const Point = record('Point', { x: 'int' });
const ONE = long(1);

test.each([
  ['a hyphen in a namespace', { ...record('Order', { id: 'int' }), namespace: 'my-shop.events' }, ONE, { id: 1 }],
  ['a digit first, and an empty part', record('db..2024.order$v1', { id: 'int' }), ONE, { id: 1 }],
  [
    'free field names',
    record('R', { 'a-b': 'int', 'a.b': 'int', größe: 'int' }),
    hex('020406'),
    { 'a-b': 1, 'a.b': 2, größe: 3 },
  ],
  ['free symbols', enumOf(['in-progress', 'N/A', '']), ONE, 'N/A'],
  ['an enum default that is no symbol', enumOf(['A', 'B'], { default: 'C' }), ONE, 'B'],
  ['an enum default of null', enumOf(['A', 'B'], { default: null }), ONE, 'B'],
  ['an unused enum without symbols', [enumOf([]), 'null'], ONE, null],
  ['an order in capitals', withField({ order: 'ASCENDING' }), ONE, { a: 1 }],
  ['aliases of null', withField({ aliases: null }), ONE, { a: 1 }],
  ['a free alias', withField({ aliases: ['old-a'] }), ONE, { a: 1 }],
  [
    'a type that is defined twice alike',
    record('R', { a: Point, b: Point }),
    hex('0204'),
    { a: { x: 1 }, b: { x: 2 } },
  ],
  ['a branch named constructor', ['int', record('constructor', {})], ONE, { constructor: {} }],
])('a container is read whose schema has %s', async (_what, schema, datum, value) => {
  expect(await (await echo()).read(join(header(schema), block(1, datum)))).toEqual([value]);
});

test('free names are found by short and full references, name branches, and resolve against a reader', async () => {
  const fields = { a: record('line-item', { 'n-1': 'int' }), b: 'line-item', c: ['int', 'my-shop.events.line-item'] };
  const schema = { ...record('Order', fields), namespace: 'my-shop.events' };
  const value = { a: { 'n-1': 1 }, b: { 'n-1': 2 }, c: { 'my-shop.events.line-item': { 'n-1': 3 } } };
  const { send, read } = await echo({ schema });
  const { bytes, body } = await send(value);
  expect([Buffer.from(bytes), body]).toEqual([hex('02 04 02 06'), value]);
  const Item = { ...withField({ aliases: ['n-1'] }), aliases: ['my-shop.events.line-item'] };
  expect(await read(value, { readerSchema: record('Order', { b: Item }) })).toEqual({ b: { a: 2 } });
});

test('any distinct names stay distinct, and come back as they were written', async () => {
  const { read } = await echo();
  const name = fc.oneof(fc.string({ unit: 'grapheme' }), fc.constantFrom('-', '_0x2d00_', '_0x_', '', '__proto__'));
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(name, { minLength: 1 }), async (symbols) => {
      const fields = symbols.map((name, index) => ({ name, type: index === 0 ? enumOf(symbols) : 'E' }));
      const datum = join(...symbols.map((_name, index) => long(index)));
      const [value] = await read(join(header({ type: 'record', name: 'R', fields }), block(1, datum)));
      expect(new Map(Object.entries(value))).toEqual(new Map(symbols.map((name) => [name, name])));
    }),
    { seed: 12, numRuns: 60 },
  );
});

test("Python's bare NaN is a default, and stays text inside a string", async () => {
  const fields = '[{"name":"a","type":"double","default":NaN},{"name":"\\"NaN","type":"float","default":-Infinity}]';
  const { read } = await echo({ schema: `{"type":"record","name":"R","fields":${fields}}` });
  expect(await read({})).toEqual({ a: Number.NaN, '"NaN': Number.NEGATIVE_INFINITY });
});

test.each([
  ['undefined type name: my-shop.Item', { schema: record('my-shop.Order', { a: 'Item' }) }],
  ['undefined type name: line-item', { schema: 'line-item' }],
  ['duplicate type name: a-b.P', { schema: record('a-b.R', { a: record('P', {}), b: record('P', { x: 'int' }) }) }],
  [/duplicate .* symbol: "a-b"/, { schema: enumOf(['a-b', 'a-b']) }],
  ["a field's name must be a string", { schema: withField({ name: 1 }) }],
  ['none of its symbols', { readerSchema: enumOf(['A'], { default: 'C' }) }],
])("what is ambiguous is refused, in the writer's own words: %s", (message, settings) => {
  expect(() => avro(settings)).toThrow(message);
});

test('a name cannot break the line of a message', async () => {
  const { refusal } = await echo({ schema: record('a\nb', {}) });
  expect((await refusal({ extra: sized('') })).message).toContain('a?b has no such field');
});

import { ConfigError, DecodeError, TooLargeError } from '@scallion/core';
import { describe, expect, test } from 'vitest';
import { arrayOf, hex, join, logical, long, mapOf, record, sized } from '../test/bytes.js';
import { echo } from '../test/echo.js';

const money = logical('bytes', 'decimal', { precision: 30, scale: 2 });
const fixed = (size, more = {}) => ({ type: 'fixed', name: 'F', size, ...more });
const suit = { type: 'enum', name: 'Suit', symbols: ['A', 'B'] };
const box = (type) => ({ schema: record('Box', { v: type }) });
const list = record('Node', { next: ['null', 'Node'] });
const UUID = '00112233-4455-6677-8899-aabbccddeeff';

describe('values are exact, both ways', () => {
  test.each([
    ['2^53 + 1', 'long', long(2n ** 53n + 1n), 2n ** 53n + 1n],
    ['the long whose sign avsc flips', 'long', long(-4503599627370497), -4503599627370497],
    ['the least safe integer', 'long', long(1 - 2 ** 53), 1 - 2 ** 53],
    ['the first unsafe one below it', 'long', long(-(2n ** 53n)), -(2n ** 53n)],
    ['the least long', 'long', long(-(2n ** 63n)), -(2n ** 63n)],
    ['timestamp-micros', logical('long', 'timestamp-micros'), long(2n ** 53n + 1n), 2n ** 53n + 1n],
    ['timestamp-millis', logical('long', 'timestamp-millis'), long(-4503599627370497), new Date(-4503599627370497)],
    ['a time past any Date', logical('long', 'timestamp-millis'), long(2n ** 63n - 1n), 2n ** 63n - 1n],
    ['date', logical('int', 'date'), long(19000), 19000],
    ['a decimal', money, sized(hex('04d2')), '12.34'],
    ['a small negative decimal', money, sized(hex('ff')), '-0.01'],
    ['a decimal that needs a sign byte', money, sized(hex('0080')), '1.28'],
    ['a fixed decimal', fixed(8, { logicalType: 'decimal', precision: 9 }), hex('ffffffffffffff80'), '-128'],
    ['a fixed uuid', fixed(16, { logicalType: 'uuid' }), hex(UUID.replaceAll('-', '')), UUID],
    [
      'a duration',
      fixed(12, { logicalType: 'duration' }),
      hex('01000000 02000000 ffffffff'),
      { months: 1, days: 2, milliseconds: 2 ** 32 - 1 },
    ],
    ['an unknown logical type', logical('int', 'constructor'), long(7), 7],
    ['a logical type on the wrong base', logical('int', 'timestamp-millis'), long(7), 7],
    ['an invalid decimal', logical('bytes', 'decimal', { precision: 1, scale: 2 }), sized(hex('01')), hex('01')],
    ['an optional value', ['string', 'null'], join(long(0), sized('a')), 'a'],
    ['another union', ['null', 'int', { ...suit, namespace: 'cards' }], hex('04 02'), { 'cards.Suit': 'B' }],
    ['null in another union', ['null', 'int', 'long'], hex('00'), null],
    ['a byte-order mark and U+FFFD', 'string', sized('\ufeff\ufffd'), '\ufeff\ufffd'],
    ['a type wrapped in an object', { type: arrayOf('int') }, hex('02 02 00'), [1]],
  ])('%s', async (_name, type, bytes, value) => {
    const { read, send } = await echo(box(type));
    expect(await read(bytes)).toStrictEqual({ v: value });
    expect(Buffer.from((await send({ v: value })).bytes)).toEqual(bytes);
  });

  test('`__proto__` is a key like any other', async () => {
    const { read } = await echo({ schema: record('R', { ['__proto__']: mapOf(mapOf('int')) }) });
    const text = '{"__proto__":{"__proto__":{"polluted":1}}}';
    const body = await read(JSON.parse(text));
    expect(JSON.stringify(body)).toBe(text);
    expect(Object.getPrototypeOf(body)).toBe(Object.prototype);
  });

  test('an array may come in several blocks, with sizes', async () => {
    const { read } = await echo({ schema: arrayOf('int') });
    expect(await read(join(long(-2), long(2), hex('02 04'), long(1), hex('06'), long(0)))).toStrictEqual([1, 2, 3]);
  });

  test('changing decoded bytes leaves the response as it was', async () => {
    const { send } = await echo({ schema: 'bytes' });
    const response = await send(sized('ab'));
    response.body.fill(0);
    expect(Buffer.from(response.bytes)).toEqual(sized('ab'));
  });

  test('a decimal may be sent in any exact form', async () => {
    const { read } = await echo({ schema: arrayOf(money) });
    expect(await read(['1.5', '1.500', 1.5, 2n, '15e-1', '-0', '.1'])).toEqual(
      '1.50 1.50 1.50 2.00 1.50 0.00 0.10'.split(' '),
    );
  });

  test('a field left out of a request takes its default, or null', async () => {
    const fields = [
      { name: 'a', type: money, default: '\u0004\u00d2' },
      { name: 'toString', type: ['null', 'int'] },
    ];
    const { read } = await echo({ schema: { type: 'record', name: 'R', fields } });
    expect(await read({})).toEqual({ a: '12.34', toString: null });
  });
});

describe('a malformed datum is a DecodeError that names the cause and keeps the response', () => {
  test.each([
    ['v: the data is truncated', 'string', hex('06 61')],
    ['truncated', 'double', hex('0000')],
    ['truncated', 'long', hex('80')],
    ['truncated', 'bytes', long(2n ** 60n)],
    ['cannot fit', arrayOf('int'), join(long(1e8), long(0))],
    ['cannot fit', mapOf('null'), join(long(1e8), long(0))],
    ['1 trailing byte', 'int', hex('02 00')],
    ['negative', 'string', long(-1)],
    ['boolean', 'boolean', hex('02')],
    ['32 bits', 'int', long(2 ** 31)],
    ['64 bits', 'long', hex('ffffffffffffffffff02')],
    ['UTF-8', 'string', sized(hex('eda080'))],
    ['enum of 2 symbols has the index -1', suit, long(-1)],
    ['union of 2 branches has the index 2', ['null', 'int'], long(2)],
    ['size that it states', arrayOf('int'), join(long(-1), long(2), hex('02 00'))],
  ])('%s (%#)', async (cause, type, bytes) => {
    const error = await (await echo(box(type))).refusal(bytes);
    expect(error).toBeInstanceOf(DecodeError);
    expect(error.message).toContain(cause);
    expect(Buffer.from(error.response.bytes)).toEqual(bytes);
  });
});

describe('limits', () => {
  const nest = (depth) => join(Buffer.alloc(depth - 1, 2), hex('00'));

  test.each([
    ['maxEmptyItems', { schema: arrayOf('null') }, join(long(1e8), long(0))],
    ['maxEmptyItems', { schema: arrayOf(arrayOf('null')) }, join(long(2), long(6e5), long(0), long(6e5), hex('0000'))],
    ['maxDepth', { schema: list }, nest(100_000)],
    ['maxDepth', { schema: record('Loop', { again: 'Loop' }) }, hex('00')],
    ['maxMemoryBytes', { schema: 'string', limits: { maxMemoryBytes: 500 } }, sized('a'.repeat(501))],
    ['10000 digits', { schema: money }, sized(Buffer.alloc(5000, 1))],
  ])('%s is a TooLargeError (%#)', async (limit, settings, bytes) => {
    const error = await (await echo(settings)).refusal(bytes);
    expect(error).toBeInstanceOf(TooLargeError);
    expect(error.message).toContain(limit);
    expect(error.response.status).toBe(200);
  });

  test("a value at a limit is read, and a call's limits are merged over the layer's", async () => {
    const { read, refusal } = await echo({ schema: list, limits: { maxDepth: 2 } });
    expect(await read(nest(2))).toEqual({ next: { next: null } });
    expect((await refusal(nest(3), { limits: { maxEmptyItems: 5 } })).code).toBe('TOO_LARGE');
    expect(await read(nest(1000), { limits: { maxDepth: 1000 } })).toHaveProperty('next.next.next');
  });
});

describe('a request value that does not fit names its path, and nothing is sent', () => {
  const cycle = { next: null };
  cycle.next = cycle;

  test.each([
    ['v[1].price: expected a decimal', arrayOf(record('Line', { price: money })), [{ price: '1' }, { price: 'x' }]],
    ['v["a b"]: expected int, got string', mapOf('int'), { 'a b': 'hunter2' }],
    ['v: expected string, got undefined', 'string', undefined],
    ['v.typo: R has no such field', record('R', {}), { typo: 1 }],
    ['v: the number has more than 32 bits', 'int', 2 ** 31],
    ['v: the number has more than 64 bits', 'long', 2n ** 63n],
    ['v: a number this large is not exact', 'long', 2 ** 53],
    ['v: expected a whole number', 'long', 1.5],
    ['v: the number is too large for a float', 'float', 1e39],
    ['v: the decimal has more than 2 digits after', money, '0.001'],
    ['v: the decimal has more than 30 digits', money, '1e999999999'],
    ['v: the string has a lone surrogate', 'string', '\ud800'],
    ['v: the Date is invalid', logical('long', 'timestamp-millis'), new Date(Number.NaN)],
    ['v: expected a UUID', logical('string', 'uuid'), 'hunter2'],
    ['v: expected 2 bytes, got 1', fixed(2), hex('00')],
    ['v: expected one of A, B', suit, 'hunter2'],
    ['v: expected a map as a plain object, got Map', mapOf('int'), new Map([['a', 1]])],
    ['v: expected { "int": … } or { "string": … }', ['int', 'string'], 1],
    ['limits.maxDepth', list, cycle],
  ])('%s', async (message, type, value) => {
    const { refusal, server } = await echo(box(type));
    const error = await refusal({ v: value });
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toContain(message);
    expect(error.message).not.toContain('hunter2');
    expect(server.requests).toHaveLength(0);
  });
});

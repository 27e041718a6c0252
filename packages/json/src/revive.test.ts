import { DecodeError } from '@scallion/core';
import type { FieldConverter } from '@scallion/json';
import { expect, test } from 'vitest';
import { rejection } from '../../core/test/serve.js';
import { echo } from '../test/echo.js';

const source: FieldConverter = (_value, field) => `<${field.source}>`;

test('gives a converter the original text, at any depth', async () => {
  const { read } = await echo({ fields: [[/amount$/g, source]] });
  expect(await read('[{"amount":19.90,"net_amount":1E+2,"x":{"\\u0061mount":"a\\n","n":1.0}}]')).toEqual([
    { amount: '<19.90>', net_amount: '<1E+2>', x: { amount: '<a\n>', n: 1 } },
  ]);
});

test('converts each element of an array, and leaves null', async () => {
  const { read } = await echo({ fields: [['a', source]] });
  expect(await read('{"a":[1.0,null,[true]],"b":{"a":null}}')).toEqual({
    a: ['<1.0>', null, ['<true>']],
    b: { a: null },
  });
});

test('the first match wins, and gets the key and the exact value', async () => {
  const first: FieldConverter = (value, { key }) => [key, value];
  const { read } = await echo({
    fields: [
      ['id', first],
      [/./, source],
    ],
  });
  expect(await read('{"id":9007199254740993,"ids":[1]}')).toEqual({ id: ['id', 9007199254740993n], ids: ['<1>'] });
});

test('converts an object after its fields', async () => {
  const price: FieldConverter = (value, field) => [{ ...(value as object) }, field.source];
  const { read } = await echo({
    fields: [
      ['price', price],
      ['net', source],
    ],
  });
  expect(await read('{"price":{"net":1.50}}')).toEqual({ price: [{ net: '<1.50>' }, '{"net":"1.50"}'] });
});

test('of two equal keys the last counts', async () => {
  expect(await (await echo({ fields: [['a', source]] })).read('{"a":[1],"a":2.0}')).toEqual({ a: '<2.0>' });
});

test('a `__proto__` key changes no prototype', async () => {
  const { read } = await echo({ fields: [[/./, (value) => value]] });
  const body = await read('{"__proto__":{"admin":true}}');
  expect(Object.getPrototypeOf(body)).toBe(Object.prototype);
  expect(Object.entries(body as object)).toEqual([['__proto__', { admin: true }]]);
  expect({}).not.toHaveProperty('admin');
});

test('a converter that throws is a DecodeError that names the field and not the value', async () => {
  const { read } = await echo({ fields: [['pin', (_value, field) => BigInt(field.source)]] });
  const error = await rejection(read('{"pin":"hunter2"}'));
  expect(error).toBeInstanceOf(DecodeError);
  expect(error.message).toContain('the field pin');
  expect(JSON.stringify(error)).not.toContain('hunter2');
  expect(error.cause.cause).toBeInstanceOf(SyntaxError);
});

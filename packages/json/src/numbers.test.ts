import { createClient, createResponse, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { echo } from '../test/echo.js';

test.each([
  [undefined, 9007199254740993n],
  ['string', '9007199254740993'],
  [false, 2 ** 53],
  ['off', 2 ** 53],
] as const)('bigint: %s reads a big integer as %s', async (bigint, id) => {
  expect(await (await echo({ bigint })).read('{"id":9007199254740993}')).toEqual({ id });
});

test('finds a big integer at every offset', async () => {
  const { read } = await echo();
  for (let offset = 0; offset < 34; offset++) {
    expect(await read(`${' '.repeat(offset)}9007199254740993`)).toBe(9007199254740993n);
    expect(await read(`[${'1'.repeat((offset % 15) + 1)},-9007199254740993]`)).toContain(-9007199254740993n);
  }
});

test('only unsafe integers change', async () => {
  const text = '[9007199254740992,9007199254740991,1e21,0.12345678901234567,-0,"\\\\","\\" 9007199254740993"]';
  expect(await (await echo()).read(text)).toEqual([2n ** 53n, ...JSON.parse(text).slice(1)]);
});

test('a big integer stays exact with zeros after the point', async () => {
  expect(await (await echo()).read('[9007199254740993.00,9007199254740993.5]')).toEqual([2n ** 53n + 1n, 2 ** 53 + 2]);
});

test('refuses to make a bigint of endless digits', async () => {
  const digits = '9'.repeat(10_001);
  await expect((await echo()).read(digits)).rejects.toThrow('more than 10000 digits');
  expect(await (await echo({ bigint: 'string' })).read(digits)).toBe(digits);
});

test('reads any depth', async () => {
  let value = await (await echo()).read(`${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}`);
  while (Array.isArray(value)) value = value[0];
  expect(value).toBe(9007199254740993n);
});

const client = createClient({
  baseUrl: 'http://127.0.0.1',
  stack: createStack(json(), async (ctx) => {
    ctx.response = createResponse({ headers: { 'content-type': 'application/json' }, body: ctx.request.body });
  }),
});

test('any value survives a round trip', async () => {
  const big = fc.bigInt(2n ** 53n, 2n ** 200n).chain((value) => fc.constantFrom(value, -value));
  const text = fc.string({ unit: fc.constantFrom('"', '\\', ',', '-', 'n', '😀', '9007199254740993') });
  const number = fc.double({ min: -1e15, max: 1e15, noNaN: true }).map((value) => value + 0);
  const anything = fc.anything({ key: text, values: [big, text, number, fc.boolean(), fc.constant(null)] });
  await fc.assert(
    fc.asyncProperty(fc.array(anything), async (body) => {
      expect((await client.post('/', { body })).body).toEqual(body);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test('a stray character is never reported before its place', async () => {
  await fc.assert(
    fc.asyncProperty(fc.json(), async (text) => {
      await expect(client.post('/', { body: `[${text} ?]` })).rejects.toThrow(`position ${text.length + 2} `);
    }),
    { seed: 1 },
  );
});

import { ConfigError, createClient, setDefaults } from '@scallion/core';
import { afterEach, expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const baseUrl = 'https://api.test/';
const search = (query, queryCodec?) => createClient({ baseUrl }).url('', { query, queryCodec }).search;
const ISO = '1970-01-01T00%3A00%3A00.000Z';
afterEach(() => setDefaults({}));

test.each([
  ['nested', 'a[]=1&a[]=2', `d[]=${ISO}`],
  ['flat', 'a=1&a=2', `d=${ISO}`],
  ['comma', 'a=1,2', `d=${ISO}`],
])('%s writes every kind of value', (codec, list, dates) => {
  expect(search({ a: [1, 2], h: { k: 1 } }, codec)).toBe(`?${list}&h[k]=1`);
  expect(search({ a: new Set([1, 2]), h: new Map([['k', 1]]) }, codec)).toBe(`?${list}&h[k]=1`);
  const query = { d: [new Date(0)], u: undefined, n: null, big: 2n ** 60n, none: [] };
  expect(search(query, codec)).toBe(`?${dates}&n=&big=1152921504606846976`);
  expect(search({ to: new URL(baseUrl) }, codec)).toBe('?to=https%3A%2F%2Fapi.test%2F');
  expect(search(new URLSearchParams('a=1&a=2'), codec)).toBe('?a=1&a=2');
  expect(search({ a: Array(1500).fill('x') }, codec).match(/x/g)).toHaveLength(1500);
});

test("a codec of one's own gets plain values, with dates as text", () => {
  const seen = [];
  const encode = (query) => seen.push(query) && 'a#b';
  expect(search({ d: [new Date(0)], u: undefined, many: new Set(Array(25).keys()) }, { encode })).toBe('?a%23b');
  expect(seen).toStrictEqual([{ d: ['1970-01-01T00:00:00.000Z'], many: [...Array(25).keys()] }]);
  expect(() => search({ a: 1 }, () => 7)).toThrow(ConfigError);
});

test('an empty query leaves no question mark', () => {
  for (const query of [{}, { a: undefined }, { a: [] }, new URLSearchParams()]) {
    expect(createClient({ baseUrl }).url('x', { query }).href).toBe(`${baseUrl}x`);
  }
});

test('a value that has no text is refused by name', () => {
  const cycle = {};
  cycle.self = cycle;
  for (const bad of [() => {}, Symbol('s'), Number.NaN, new Date(Number.NaN), /x/, new Blob([]), cycle]) {
    expect(() => search({ bad })).toThrow(/The value of "bad/);
  }
});

test("a call's codec wins over its client's, and that over the process's", () => {
  setDefaults({ baseUrl, queryCodec: 'comma', query: { a: [1, 2] } });
  const flat = createClient({ queryCodec: 'flat' });
  const urls = [createClient().url(), flat.url(), flat.url('', { queryCodec: 'nested' })];
  expect(urls.map((url) => url.search)).toEqual(['?a=1,2', '?a=1&a=2', '?a[]=1&a[]=2']);
});

test('queries merge by key, and undefined removes one', () => {
  const client = createClient({ baseUrl: `${baseUrl}?a=0&b=0&e=0`, query: { b: 1, c: 1, f: 1 } });
  expect(client.url('?c=2&d[]=2', { query: { d: 3, e: undefined, f: undefined } }).search).toBe('?a=0&c=2&b=1&d=3');
});

test('a form is encoded by the codec, or as multipart when it holds a file', async () => {
  const server = await serve();
  const client = createClient({ baseUrl: server.url, queryCodec: 'flat' });
  await client.post('', { form: { a: [1, 'é &'] } });
  await client.post('', { form: { h: { file: new File(['hi'], 'a.txt') } } });
  const [plain, multipart] = server.requests;
  expect(String(plain.body)).toBe('a=1&a=%C3%A9%20%26');
  expect(plain.headers).toMatchObject({ 'content-type': 'application/x-www-form-urlencoded', 'content-length': '18' });
  expect(String(multipart.body)).toContain('name="h[file]"; filename="a.txt"');
  expect(await rejection(client.post('', { form: {}, body: 'x' }))).toBeInstanceOf(ConfigError);
});

import { ConfigError, createClient, DecodeError, parseQuery, TooLargeError } from '@scallion/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const client = createClient({ baseUrl: 'https://api.test/' });
const write = (query, queryCodec?) => client.url('', { query, queryCodec }).search;

const text = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(...'a,&=+%5B[]? ') }),
);
const key = fc.oneof(
  fc.constantFrom('a', 'b', '0', '1', '2024', '__proto__', 'constructor', 'toString', 'a.b', 'p0'),
  text.filter((name) => /^[^[\]]+$/.test(name)),
);
const entriesOf = (value) =>
  fc.uniqueArray(fc.tuple(key, value), { selector: ([name]) => name, minLength: 1, maxLength: 3 });

/** Queries that the codec writes in a way of their own. An item begins with the key that ends the one before. */
function queries(codec, depth = 3) {
  const values = [text, fc.array(text, { minLength: codec === 'nested' ? 1 : 2, maxLength: 30 })];
  if (depth > 0) {
    const inner = queries(codec, depth - 1);
    const item = fc.tuple(text, inner).map(([id, rest]) => ({ itemId: id, rest }));
    values.push(inner, ...(codec === 'nested' ? [fc.array(fc.oneof(text, item), { minLength: 1, maxLength: 3 })] : []));
  }
  return entriesOf(fc.oneof(...values)).map(Object.fromEntries);
}

test.each(['nested', 'flat', 'comma'])('reads back whatever %s writes', (codec) => {
  const roundTrip = fc.property(queries(codec), (query) => {
    expect(JSON.stringify(parseQuery(write(query, codec), codec))).toBe(JSON.stringify(query));
  });
  fc.assert(roundTrip, { seed: 17, numRuns: 150 });
});

test.each(['nested', 'flat', 'comma'])('a list under %s may have any length', (codec) => {
  const a = Array.from({ length: 5000 }, (_, at) => String(at));
  expect(parseQuery(write({ a }, codec), codec)).toEqual({ a });
});

test.each([
  ['', {}],
  ['?&&a=1&&b&', { a: '1', b: '' }],
  ['a=1&a=2,3', { a: ['1', '2,3'] }],
  ['a%5B%5D=x+y', { a: ['x y'] }],
  ['a[][k]=1&a[][j]=2&a[][k]=3', { a: [{ k: '1', j: '2' }, { k: '3' }] }],
  ['h[999999999]=x', { h: { 999999999: 'x' } }],
  ['a[b]c=1&d[=2&=3', { 'a[b]c': '1', 'd[': '2', '': '3' }],
  ['filter=a[0]=1', { filter: 'a[0]=1' }],
  ['a=100%%20sure', { a: '100% sure' }],
])('loses nothing of %j', (query, expected) => {
  expect(parseQuery(query)).toStrictEqual(expected);
});

test.each(['https://api.test/a?token=hush', 'https://api.test', '/a?b=1', '/a;b=1', 'users?b=1', ' HTTP://a?b'])(
  'the URL %j is refused, and not quoted',
  (url) => {
    expect(() => parseQuery(url)).toThrow(ConfigError);
    expect(() => parseQuery(url)).toThrow(
      /^parseQuery\(\) takes a query, not a URL. Pass `new URL\(url, base\).search`$/,
    );
  },
);

test('a URL is read as a value, and as a name after a question mark', () => {
  expect(parseQuery('next=https://a.test/?b=1')).toEqual({ next: 'https://a.test/?b=1' });
  expect(parseQuery('?/a?b=1')).toEqual({ '/a?b': '1' });
});

test('no name reaches a prototype', () => {
  const parsed = parseQuery('__proto__[x]=1&constructor[prototype][x]=1');
  expect(Object.keys(parsed)).toEqual(['__proto__', 'constructor']);
  expect([parsed.x, {}.x]).toEqual([undefined, undefined]);
});

test('a query at a limit is read, and one past it is refused', () => {
  const deep = (depth) => `a${'[k]'.repeat(depth)}=1`;
  expect(write(parseQuery(deep(32)))).toBe(`?${deep(32)}`);
  expect(() => parseQuery(deep(33))).toThrow(TooLargeError);
  expect(parseQuery('a=1', 'flat', { maxDepth: 0, maxLength: 3 })).toEqual({ a: '1' });
  expect(() => parseQuery(deep(1), 'flat', { maxDepth: 0 })).toThrow(/maxDepth, 0/);
  expect(() => parseQuery('a=12', 'flat', { maxLength: 3 })).toThrow(/maxLength, 3/);
  expect(() => parseQuery('a'.repeat(2 ** 20 + 1))).toThrow(TooLargeError);
});

test.each(['a=1&a[k]=2', 'a[]=1&a[k]=2', 'a[k]=1&a=2', 'a=%FF'])('%s has no one reading, and is refused', (query) => {
  expect(() => parseQuery(query)).toThrow(DecodeError);
});

test.each([[undefined], [7], ['a', 'indices'], ['a', 'flat', { depth: 1 }], ['a', 'flat', { maxDepth: 33 }]])(
  'wrong arguments are refused: %j %j %j',
  (...given) => {
    expect(() => parseQuery(...given)).toThrow(ConfigError);
  },
);

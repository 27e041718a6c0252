import { ConfigError, createClient } from '@scallion/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const { url } = createClient({ baseUrl: 'https://api.test/v1' });

test.each([
  ['/m/{id}', { id: 'a/b?x' }, '/m/a%2Fb%3Fx'],
  ['/m/{id}', { id: 'a%7Cb' }, '/m/a%257Cb'],
  ['/m/{id}', { id: '%2e%2e' }, '/m/%252e%252e'],
  ['/m/{id}', { id: new URL('https://a.test/') }, '/m/https%3A%2F%2Fa.test%2F'],
  ['/m{/ids*}', { ids: new Set([1, 2]) }, '/m/1/2'],
  ['/m{?by*}', { by: new Map([['a', 1]]) }, '/m?a=1'],
  ['/m/{+path}', { path: 'a/b c' }, '/m/a/b%20c'],
  ['/m{?a,b}{&c}', { c: '' }, '/m?c='],
  ['/m{?a}&b={+b}', { a: 1, b: 'x&admin=1' }, '/m?a=1&b=x%26admin=1'],
  ['/m?q={"a":1}', undefined, '/m?q={%22a%22:1}'],
])('%s expands with %o', (template, params, expected) => {
  expect(url(template, { params }).href).toBe(`https://api.test/v1${expected}`);
});

test.each([
  ...['a/../b', '%2E%2e/b', '.', 'a?b', 'a#b', ''].map((path) => ['/f/{+path}', { path }]),
  ['/f/{id}', undefined],
  ['/f/{id}', { id: 1, other: 2 }],
  ['/f/{id}', { id: Number.NaN }],
  ['/f/{id}', { id: [] }],
  ['/f/{id:2}', { id: '..x' }],
  ['/f/{id', { id: 1 }],
  ['/f/{a b}', {}],
  ['/f/{constructor}', {}],
  ['/f{?a}/{id}', { id: '..' }],
  ['https://api.test{+path}', { path: '@other.test' }],
  ['https://{+host}/f', { host: '/other.test' }],
  ['https://{tenant}.api.test', { tenant: 'other.test/' }],
])('%s is refused with %j', (template, params) => {
  expect(() => url(template, { params })).toThrow(ConfigError);
});

const tricky = fc.constantFrom(...'./\\?#&=%+;@ \t\n{}[]a\ud800', '%2e', '..');
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: tricky, maxLength: 4 }));
const forAnyText = (check) => fc.assert(fc.property(anyText, check), { seed: 2, numRuns: 500 });
const segmentsOf = ({ href }) => href.split('/').slice(2).map(decodeURIComponent);
const isSegment = (text) => text.isWellFormed() && !['', '.', '..'].includes(text);

test('any text as a template value is refused or arrives in its segment', () => {
  forAnyText((id) => {
    const make = () => url('/a/{id}/z', { params: { id } });
    if (isSegment(id)) expect(segmentsOf(make())).toEqual(['api.test', 'v1', 'a', id, 'z']);
    else expect(make).toThrow(ConfigError);
  });
});

test('any text as a segment is refused or arrives without its outer slashes', () => {
  forAnyText((text) => {
    const trimmed = text.replace(/^\/+|\/+$/g, '');
    const make = () => url(['a', text, 'z']);
    if (isSegment(trimmed)) expect(segmentsOf(make())).toEqual(['api.test', 'v1', 'a', trimmed, 'z']);
    else expect(make).toThrow(ConfigError);
  });
});

test('any text as a {+path} is refused or stays between its neighbours', () => {
  forAnyText((path) => {
    let href: string;
    try {
      href = url('/a/{+path}/z', { params: { path } }).href;
    } catch (error) {
      return void expect(error).toBeInstanceOf(ConfigError);
    }
    expect(href).toMatch(/^https:\/\/api\.test\/v1\/a\/[^?#]+\/z$/);
    expect(href.split('/')).toHaveLength(6 + path.split('/').length);
  });
});

test('any text in a query is refused or arrives as that text', () => {
  forAnyText((text) => {
    const ways = [
      [() => url('/a{?q}', { params: { q: text } }), 'q'],
      ...['nested', 'flat', 'comma'].map((queryCodec) => [
        () => url('/a', { query: { [text]: text }, queryCodec }),
        text,
      ]),
    ];
    for (const [make, name] of ways) {
      if (text.isWellFormed()) expect([...make().searchParams]).toEqual([[name, text]]);
      else expect(make).toThrow(ConfigError);
    }
  });
});

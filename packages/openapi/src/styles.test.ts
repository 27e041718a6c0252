import { ConfigError } from '@scallion/core';
import { openApi } from '@scallion/openapi';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { startEcho } from '../test/echo.js';

const VALUES = ['', 'blue', ['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }];
const REFUSED = Symbol('refused');
const NONE = undefined;

// The style examples of OpenAPI 3.2. An empty `label` or `simple` value would take a segment out of the path.
// biome-ignore format: a table
const TABLE = [
  ['path', 'matrix', false, ';color', ';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150'],
  ['path', 'matrix', true, ';color', ';color=blue', ';color=blue;color=black;color=brown', ';R=100;G=200;B=150'],
  ['path', 'label', false, REFUSED, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'],
  ['path', 'label', true, REFUSED, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'],
  ['path', 'simple', false, REFUSED, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['path', 'simple', true, REFUSED, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['header', 'simple', false, '', 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['header', 'simple', true, '', 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ...['query', 'form'].flatMap((place) => [
    [place, 'form', false, 'color=', 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
    [place, 'form', true, 'color=', 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
    [place, 'spaceDelimited', false, NONE, NONE, 'color=blue%20black%20brown', 'color=R%20100%20G%20200%20B%20150'],
    [place, 'pipeDelimited', false, NONE, NONE, 'color=blue%7Cblack%7Cbrown', 'color=R%7C100%7CG%7C200%7CB%7C150'],
    [place, 'deepObject', true, NONE, NONE, NONE, 'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150'],
  ]),
  ...['form', 'cookie'].flatMap((style) => [
    ['cookie', style, false, 'color=', 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
    ['cookie', style, true, 'color=', 'color=blue', 'color=blue; color=black; color=brown', 'R=100; G=200; B=150'],
  ]),
];

/** Sends `color` in one place, and gives what the server saw there. */
const SEND = {
  path: async (api, color) => (await api.get('/{color}', { params: { color } })).body.url.slice(1),
  query: async (api, color) => (await api.get('/', { query: { color } })).body.url.slice(2),
  header: async (api, color) => (await api.get('/', { headers: { Color: color } })).body.headers.color,
  cookie: async (api, color) => (await api.get('/', { headers: { cookie: { color } } })).body.headers.cookie,
  form: async (api, color) => (await api.post('/', { form: { color } })).body.text,
};

test.each(TABLE)('%s, %s, explode %s is as the specification shows it', async (place, style, explode, ...cells) => {
  const { api } = await startEcho({ styles: { [place]: { color: { style, explode } } } });
  for (const [column, expected] of cells.entries()) {
    if (expected === REFUSED)
      await expect(SEND[place](api, VALUES[column])).rejects.toThrow(/"color" is missing or empty/);
    else if (expected !== NONE) expect(await SEND[place](api, VALUES[column])).toBe(expected);
  }
});

test.each(['nested', 'comma', () => 'own'])('the default styles hold under the codec %s', async (queryCodec) => {
  const { api } = await startEcho(undefined, { queryCodec, query: { v: 1, gone: 1 } });
  const query = { id: [3, 4], none: [], gone: undefined, at: new Date(0), big: 2n ** 64n };
  const { body } = await api.get('/a/{ids}', { params: { ids: [1, 2] }, query });
  expect(body.url).toBe('/a/1,2?v=1&id=3&id=4&at=1970-01-01T00%3A00%3A00.000Z&big=18446744073709551616');
});

test("a path's style beats a shared one, and a name beats `*`", async () => {
  const { api } = await startEcho({
    styles: { query: { '*': { explode: false }, b: { style: 'pipeDelimited' } } },
    paths: { '/own': { query: { b: { style: 'spaceDelimited' } } } },
  });
  const query = { a: [1, 2], b: [1, 2] };
  expect((await api.get('/any', { query })).body.url).toBe('/any?a=1,2&b=1%7C2');
  expect((await api.get('/own', { query })).body.url).toBe('/own?a=1,2&b=1%202');
});

test.each([
  ['query', { style: 'json' }, { a: [1] }, 'color=%7B%22a%22%3A%5B1%5D%7D'],
  ['header', { style: 'json' }, { a: 'é', b: 1 }, '{"a":"\\u00e9","b":1}'],
  ['query', { style: 'deepObject' }, { a: [{ b: 1 }] }, 'color%5Ba%5D%5B0%5D%5Bb%5D=1'],
  ['query', { allowReserved: true }, 'a/b:c,%2F%&d=#+', 'color=a/b:c,%2F%25%26d%3D%23%2B'],
  ['path', { allowReserved: true }, 'a/b c', 'a/b%20c'],
  ['path', {}, ['a,b', 'c/d'], 'a%2Cb,c%2Fd'],
  ['path', { style: 'matrix', explode: true }, { '/../{k}': ';x=1' }, ';%2F..%2F%7Bk%7D=%3Bx%3D1'],
  ['cookie', {}, 'a; b=c', 'color=a%3B%20b%3Dc'],
])('in the %s, %j writes %j as %s', async (place, choice, value, expected) => {
  const { api } = await startEcho({ styles: { [place]: { color: choice } } });
  expect(await SEND[place](api, value)).toBe(expected);
});

describe('a value cannot leave its place', () => {
  const circle = {};
  circle.self = circle;

  test.each([
    ['path', {}, '..'],
    ['path', {}, ['.']],
    ['path', {}, []],
    ['path', {}, null],
    ['path', {}, Number.NaN],
    ['path', { style: 'label' }, '.'],
    ['path', { style: 'label', explode: true }, [1.5, 2]],
    ['path', { allowReserved: true }, 'a/../../b'],
    ['path', { allowReserved: true }, 'a?b'],
    ['query', { style: 'pipeDelimited' }, ['a|b']],
    ['query', { style: 'spaceDelimited' }, ['a b']],
    ['query', { style: 'deepObject' }, { 'a][b': 1 }],
    ['query', {}, [[1]]],
    ['query', {}, { a: { b: 1 } }],
    ['query', {}, Promise.resolve(1)],
    ['query', {}, '\ud800'],
    ['form', { style: 'deepObject' }, circle],
    ['header', {}, ['a,b']],
    ['header', {}, 'a\r\nx: y'],
    ['header', {}, new Date(Number.NaN)],
    ['cookie', { style: 'cookie' }, 'a; admin=1'],
  ])('in the %s, %j refuses %o and sends nothing', async (place, choice, value) => {
    const { api, received } = await startEcho({ styles: { [place]: { color: choice } } });
    const error = await SEND[place](api, value).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(/color/i);
    expect(received).toEqual([]);
  });

  test("an exploded object's key cannot pass for another parameter", async () => {
    const { api } = await startEcho();
    await expect(api.get('/', { query: { owner: 'me', filter: { owner: 'you' } } })).rejects.toThrow(
      /another parameter/,
    );
  });

  test('any text comes back as it was given', async () => {
    const { api } = await startEcho();
    const text = fc.string({ unit: fc.constantFrom(...'a./\\?#&=,;%2e{}+ é\n'), minLength: 1 });
    const lists = fc.array(
      text.filter((item) => !/^\.\.?$/.test(item)),
      { minLength: 1, maxLength: 3 },
    );
    const property = fc.asyncProperty(lists, async (list) => {
      const { body } = await api.get('/a/{the-list}/b', { params: { 'the-list': list }, query: { list } });
      const url = new URL(body.url, 'http://localhost');
      expect(url.pathname.split('/').map((part) => part.split(',').map(decodeURIComponent))).toEqual([
        [''],
        ['a'],
        list,
        ['b'],
      ]);
      expect([...url.searchParams]).toEqual(list.map((item) => ['list', item]));
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.each([
  [{ style: {} }, /unknown key "style"/],
  [{ styles: { body: {} } }, /unknown key "body"/],
  [{ styles: { query: { a: { style: 'matrix' } } } }, /styles\.query\.a\.style: expected one of form/],
  [{ paths: { '/a': { path: { a: { explode: 1 } } } } }, /paths\.\/a\.path\.a\.explode/],
  [null, /expected a plain object/],
])('the settings %j are refused at once', async (settings, message) => {
  const { client } = await startEcho();
  expect(() => openApi(client, settings)).toThrow(message);
});

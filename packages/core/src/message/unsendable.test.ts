import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import {
  before,
  ConfigError,
  codec,
  createClient,
  createResponse,
  createStack,
  showJson,
  streamItems,
  stringifyJson,
} from '@scallion/core';
import { json } from '@scallion/json';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { drain } from '../../test/items.js';
import { rejection, serve } from '../../test/serve.js';

const XML = { 'content-type': 'application/xml' };
const xml = (encode = (value) => JSON.stringify(value) as string | Promise<string>) =>
  codec({ name: 'xml', types: ['application/xml'], encode });
// biome-ignore lint/suspicious/noThenProperty: a library's promise
const thenable = (rest) => ({ then() {}, ...rest });
function* numbers() {
  yield* [1, 2];
}
function file() {
  const stream = createReadStream(new URL(import.meta.url));
  onTestFinished(() => void stream.destroy());
  return stream;
}
class Order {
  item: unknown;
  constructor(item) {
    this.item = item;
  }
}

const NEVER: [string, () => unknown, RegExp][] = [
  ['a promise', () => Promise.resolve(1), /a promise; await it/],
  ['a promise of another realm', () => runInNewContext('Promise.resolve(1)'), /a promise/],
  ['a thenable with fields and toJSON', () => thenable({ state: 1, toJSON: () => 'pending' }), /a promise/],
  ['a generator', numbers, /an iterator.*Array\.from/],
  ['an iterator', () => new Map([[1, 2]]).values(), /an iterator/],
  ['an async generator', async function* () {}, /a stream/],
  ['a file stream', file, /a stream.*`form`/],
  ['a Node stream', () => Readable.from(['a']), /a stream/],
  ['a web stream', () => new ReadableStream(), /a stream/],
  ['a Response', () => new Response('a'), /a Response; await/],
  ['a WeakMap', () => new WeakMap(), /a WeakMap/],
];
const NOT_IN_JSON: typeof NEVER = [
  ['Headers', () => new Headers({ a: '1' }), /Object\.fromEntries/],
  ['URLSearchParams', () => new URLSearchParams('a=1'), /Object\.fromEntries/],
  ['FormData', () => new FormData(), /whole `body`/],
  ['an ArrayBuffer of another realm', () => runInNewContext('new ArrayBuffer(2)'), /an ArrayBuffer.*base64/],
  ['a typed array', () => new Float32Array(2), /a Float32Array.*list of numbers/],
  ['a RegExp', () => /a/, /`source`/],
  ['an Error with fields', () => Object.assign(new Error('a'), { code: 1 }), /an Error.*`message`/],
  ['an AbortSignal', () => new AbortController().signal, /an AbortSignal/],
  ['a Map with symbols for keys', () => new Map([[Symbol('a'), 1]]), /distinct names/],
  ['a Map with objects for keys', () => new Map([[{}, 1]]), /distinct names/],
];

test.each([...NEVER, ...NOT_IN_JSON])(
  '%s at any depth of JSON is refused, and nothing is sent',
  async (_, make, why) => {
    const server = await serve();
    const client = createClient({ baseUrl: server.url, stack: createStack(json()) });
    for (const wrap of [(b) => ({ b }), (b) => new Map([['b', b]]), (b) => ({ toJSON: () => ({ b }) })]) {
      const error = await rejection(client.post('/', { body: new Order([0, wrap(make())]) }));
      expect(error).toBeInstanceOf(ConfigError);
      expect(error.message).toMatch(why);
      expect(error.message).toContain('"item[1].b"');
    }
    expect(server.requests).toEqual([]);
  },
);

test.each(NEVER)('%s is refused by any codec, and by createResponse', async (_name, make, why) => {
  const server = await serve();
  for (const layer of [xml(), xml(async (value) => JSON.stringify(value))]) {
    const body = { a: [new Order(new Set([make()]))] };
    const error = await rejection(createClient({ stack: createStack(layer) }).post(server.url, { body, headers: XML }));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(why);
  }
  expect(server.requests).toEqual([]);
  expect(() => createResponse({ body: [make()] })).toThrow(ConfigError);
});

test.each(NEVER.slice(0, 5))('%s as the body is refused, whatever the stack', async (_name, make, why) => {
  const server = await serve();
  const look = before('look', (request) => void request.body);
  for (const stack of [createStack(), createStack(json()), createStack(look, json()), createStack(xml())]) {
    const error = await rejection(createClient({ stack }).post(server.url, { body: make() }));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(why);
  }
});

test('a codec may read an iterator, once, and gets cycles, bytes and errors', async () => {
  const server = await serve();
  const client = createClient({ stack: createStack(xml(({ rows }) => [...rows].join())), headers: XML });
  const body = { rows: numbers(), bytes: new Uint8Array(1), error: new Error('a'), self: {} };
  body.self = body;
  await client.post(server.url, { body });
  await expect(client.post(server.url, { body })).rejects.toThrow(ConfigError);
  expect(server.requests.map((request) => String(request.body))).toEqual(['1,2']);
});

test('what has JSON is written as JSON.stringify writes it', () => {
  const usual = fc.anything({ withDate: true, withBoxedValues: true, withNullPrototype: true, withSparseArray: true });
  const property = fc.property(usual, (value) => {
    const body = [value, new Order(value), { toJSON: (key) => ({ key, value }) }, Buffer.from('a'), () => {}];
    expect(stringifyJson(body)).toBe(JSON.stringify(body));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
  const own = {
    a: 1,
    toJSON() {
      return this;
    },
  };
  const body = [own, Object.assign(new Error('a'), { toJSON: () => 'e' }), Number.NaN, new Date(Number.NaN)];
  expect(stringifyJson(body)).toBe('[{"a":1},"e",null,null]');
  expect(stringifyJson({ toJSON: () => new Date(0) })).toBe('"1970-01-01T00:00:00.000Z"');
});

test('values of another realm are known for what they are', async () => {
  const server = await serve();
  const client = createClient({ baseUrl: server.url, stack: createStack(json()) });
  await client.post('/', { body: runInNewContext('Uint8Array.of(104, 105).buffer') });
  await client.post('/', { body: runInNewContext('[new Map([["a", 1n]]), new Set([2]), new Date(0)]') });
  expect(server.requests.map(({ body }) => String(body))).toEqual(['hi', '[{"a":1},[2],"1970-01-01T00:00:00.000Z"]']);
});

test('showJson names what stringifyJson refuses, and a made response keeps its typed arrays', () => {
  expect(showJson({ id: 1n, job: Promise.resolve() })).toBe('{"id":1,"job":"[Promise]"}');
  const body = { bytes: Uint8Array.of(1) };
  expect(createResponse({ body }).body).toBe(body);
});

test('a value without a type, where only another codec encodes, asks for a content-type', async () => {
  const error = await rejection(createClient({ stack: createStack(xml()) }).post((await serve()).url, { body: {} }));
  expect(error).toBeInstanceOf(ConfigError);
  expect(error.message).toMatch(/`content-type`.*application\/xml/);
  expect(error.message).not.toContain('json');
  await expect(createClient().post((await serve()).url, { body: {} })).rejects.toThrow(/json\(\).*`form`/);
});

test('a codec and an item format may be instances, with `this` their own', async () => {
  class Tagged {
    name = 'tagged';
    types = ['application/xml'];
    tag = 'a';
    #count = 0;
    encode(value) {
      return `<${this.tag}>${value.n + ++this.#count}`;
    }
    decode(response) {
      return [response.text(), ++this.#count];
    }
  }
  class Lengths {
    name = 'lengths';
    accept = '*/*';
    #unit = 'bytes';
    async *read(source) {
      for await (const chunk of (await source.open()).stream) yield `${chunk.length} ${this.#unit}`;
    }
  }
  const server = await serve((_request, response, { body }) => response.writeHead(200, XML).end(body));
  const client = createClient({ baseUrl: server.url, stack: createStack(codec(new Tagged())) });
  expect((await client.post('/', { body: { n: 1 }, headers: XML })).body).toEqual(['<a>2', 2]);
  expect(await drain(streamItems(client, { method: 'POST', body: 'a' }, new Lengths()))).toEqual({
    items: ['1 bytes'],
  });
});

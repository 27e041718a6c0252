import { runInNewContext } from 'node:vm';
import { createClient, createStack } from '@scallion/core';
import { afterEach, expect, test, vi } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const client = createClient();
const foreign = (source: string) => runInNewContext(source);
/** As a library makes one, with no `stream`. */
const libraryFile = (name: string, text: string) => ({
  [Symbol.toStringTag]: 'File',
  name,
  type: '',
  size: Buffer.byteLength(text),
  arrayBuffer: () => new Blob([text]).arrayBuffer(),
});

afterEach(() => {
  vi.unstubAllGlobals();
});

test('a Map, a Set and a Date of another realm are written into a query', () => {
  const query = foreign("new Map([['a', new Set([1, 2])], ['at', new Date(0)]])");
  expect(client.url('http://localhost/', { query }).search).toBe('?a[]=1&a[]=2&at=1970-01-01T00%3A00%3A00.000Z');
});

test("a library's URL and URLSearchParams are taken for what they are", () => {
  const href = 'http://localhost/{a}';
  const url = { [Symbol.toStringTag]: 'URL', href, toString: () => href };
  const query = { [Symbol.toStringTag]: 'URLSearchParams', keys: () => ['a', 'a'], getAll: () => ['1', '2'] };
  expect(client.url(url, { query }).href).toBe('http://localhost/%7Ba%7D?a=1&a=2');
});

test('an error of another realm is reported by its message', async () => {
  const body = () => {
    throw foreign("new RangeError('no more')");
  };
  const error = await rejection(client.post('http://localhost/', { body }));
  expect([error.message, error.toJSON().cause]).toEqual([
    expect.stringContaining('threw: no more'),
    'RangeError: no more',
  ]);
});

test("a library's file goes out with its bytes and name, also after a layer has changed the form", async () => {
  const { url } = await serve(async (request, response, { body }) => {
    const form = await new Response(body, { headers: request.headers }).formData();
    const file = form.get('file');
    response.setHeader('content-type', 'text/plain').end([file.name, await file.text(), ...form.getAll('a')].join());
  });
  const stack = createStack((ctx, next) => {
    ctx.request.body.append('a', 2);
    return next();
  });
  const form = { a: 'x\ny', file: libraryFile('é.txt', 'é') };
  expect((await client.post(url, { form, stack })).body).toBe('é.txt,é,x\r\ny,2');
});

test('names in a form cannot break out of their header', async () => {
  const { url } = await serve((_request, response, { body }) => response.end(body));
  const response = await client.post(url, { form: { 'a"\r\nb': libraryFile('c"\r\nd', '') } });
  expect(response.text()).toContain('name="a%22%0D%0Ab"; filename="c%22%0D%0Ad"\r\n');
});

test('a timer that is a number is cleared when the call ends', async () => {
  const pending = new Set();
  vi.stubGlobal('setTimeout', () => pending.add(pending.size + 1).size);
  vi.stubGlobal('clearTimeout', (id) => pending.delete(id));
  const stack = createStack(() => {
    throw new Error(`${pending.size} pending`);
  });
  await expect(client.get('http://localhost/', { stack })).rejects.toThrow('1 pending');
  expect(pending.size).toBe(0);
});

test('on a page, a path is resolved against it, and a host without a scheme is still refused', () => {
  vi.stubGlobal('location', { href: 'https://shop.test/app/cart?a=1#b' });
  expect(createClient({ baseUrl: '/api' }).url('users').href).toBe('https://shop.test/api/users');
  expect([client.url('./a').href, client.url('/a').href]).toEqual(['https://shop.test/app/a', 'https://shop.test/a']);
  expect(client.url('/{+to}', { params: { to: 'other.test' } }).origin).toBe('https://shop.test');
  expect(() => createClient({ baseUrl: 'api.shop.test/v1' })).toThrow('not a valid absolute URL');
  expect(() => client.url('//other.test/a')).toThrow('must be absolute');
});

import { Readable } from 'node:stream';
import { ConfigError, createClient, createStack, RedirectError, toFetch } from '@scallion/core';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { describe, expect, it } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const ours = toFetch(createClient({ stack: createStack(json(), retry({ backoff: { base: 1 } })) }));
const bytes = (text) => new TextEncoder().encode(text);
const webStream = () => new Blob(['one', 'two']).stream();
const post = (body, more) => ({ method: 'POST', body, duplex: 'half', ...more });

function form() {
  const data = new FormData();
  data.set('name', 'é');
  data.set('file', new Blob(['abc'], { type: 'text/csv' }), 'a.csv');
  return data;
}

async function summarize({ method, url, headers, body }) {
  const { accept, host, 'content-type': type, 'content-length': length, 'x-a': a, 'x-b': b } = headers;
  const head = { method, url, accept, host, a, b };
  if (!type?.startsWith('multipart/')) return { ...head, type, length, body: body.toString('hex') };
  const parts = await new Response(body, { headers: { 'content-type': type } }).formData();
  const read = async ([name, part]) => [name, part.name, part.type, await new Response(part).text()];
  return { ...head, parts: await Promise.all([...parts].map(read)) };
}

describe("the server gets what Node's fetch would send", () => {
  it.each(
    Object.entries({
      'a string': (url) => [`${url}/a b?q=1&q=é#part`],
      'a URL': (url) => [new URL('/x?y', url), null],
      braces: (url) => [`${url}/{id}/{?q={a}`],
      'a Request': (url) => [new Request(url, post('hi', { headers: { 'x-a': '1' } }))],
      'a Request under an init': (url) => [
        new Request(url, post('old', { headers: { 'x-a': '1' } })),
        { method: 'PUT', body: 'new', headers: { 'x-b': '2' } },
      ],
      "a Request's body under another method": (url) => [new Request(url, post('old')), { method: 'PUT' }],
      'a Request as the init': (url) => [url, new Request(url, { method: 'DELETE', headers: { 'x-a': '1' } })],
      'a Request with a form': (url) => [new Request(url, post(form()))],
      'a Request with a stream': (url) => [new Request(url, post(webStream()))],
      Headers: (url) => [url, { headers: new Headers({ 'X-A': '1', accept: 'a/b', host: 'other.test' }) }],
      pairs: (url) => [url, { headers: ['1', '2'].map((value) => ['x-a', value]) }],
      'no body': (url) => [url, { method: 'post' }],
      text: (url) => [url, post('é')],
      'empty text': (url) => [url, post('')],
      'text with a type': (url) => [url, post('{}', { headers: { 'content-type': 'application/json' } })],
      'an object, as text': (url) => [url, post({ a: 1 })],
      URLSearchParams: (url) => [url, post(new URLSearchParams({ a: 'b c' }))],
      'an ArrayBuffer': (url) => [url, post(bytes('abc').buffer)],
      'a view': (url) => [url, post(new DataView(bytes('abcd').buffer, 1, 2))],
      'a Blob': (url) => [url, post(new Blob(['a'], { type: 'image/png' }))],
      'a Blob without a type': (url) => [url, post(new Blob(['a']))],
      FormData: (url) => [url, post(form())],
      'a web stream': (url) => [url, post(webStream())],
      'a Node stream': (url) => [url, post(Readable.from([bytes('a'), bytes('b')]))],
    }),
  )('for %s', async (_name, make) => {
    const server = await serve();
    for (const send of [fetch, ours]) await send(...make(server.url));
    const [expected, actual] = await Promise.all(server.requests.map(summarize));
    expect(actual).toEqual(expected);
  });
});

describe('bad arguments reject with a TypeError, as with Node', () => {
  it.each(
    Object.entries({
      'no URL': () => [],
      'a relative URL without a base': () => ['/users'],
      'another scheme': () => ['ftp://127.0.0.1/'],
      credentials: (url) => [url.replace('//', '//me:hunter2@')],
      'an init that is no object': (url) => [url, 'POST'],
      'a bad method': (url) => [url, { method: 'a b' }],
      'a bad header': (url) => [url, { headers: { authorization: 'hunter2\nx' } }],
      'a bad signal': (url) => [url, { signal: {} }],
      'a bad redirect mode': (url) => [url, { redirect: 'never' }],
      'a bad cache mode': (url) => [url, { cache: 'never' }],
      'a GET with a body': (url) => [url, { body: 'a' }],
      'a stream without duplex': (url) => [url, { method: 'POST', body: Readable.from(['a']) }],
      'a locked stream': (url) => {
        const stream = webStream();
        stream.getReader();
        return [url, post(stream)];
      },
      'a used Request': (url) => {
        const request = new Request(url, post('a'));
        void request.text();
        return [request];
      },
    }),
  )('for %s', async (_name, make) => {
    const server = await serve();
    expect(await rejection(fetch(...make(server.url)))).toBeInstanceOf(TypeError);
    const error = await rejection(ours(...make(server.url)));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).not.toContain('hunter2');
    expect(server.requests).toEqual([]);
  });
});

it('refuses `integrity` rather than leave it unchecked', async () => {
  const server = await serve();
  await expect(ours(server.url, { integrity: 'sha256-abc' })).rejects.toThrow(/cannot check `integrity`/);
});

it('refuses a bad client or setting at once', () => {
  expect(() => toFetch({})).toThrow(ConfigError);
  expect(() => toFetch(createClient(), { stream: 'yes' })).toThrow(/stream/);
});

it('puts a relative string under the base URL with the default query, and sends an absolute URL exactly', async () => {
  const server = await serve();
  const send = toFetch(createClient({ baseUrl: `${server.url}/v1?k=1`, query: { d: 2 } }));
  for (const input of ['/users/{id}?f={a}', 'users', `${server.url}/other?x`]) await send(input);
  expect(server.requests.map(({ url }) => url)).toEqual([
    '/v1/users/%7Bid%7D?k=1&f={a}&d=2',
    '/v1/users?k=1&d=2',
    '/other?x',
  ]);
  await expect(send(undefined)).rejects.toThrow(TypeError);
});

it("lays a call's headers over the client's, which stay with their origin", async () => {
  const [home, other] = [await serve(), await serve()];
  const send = toFetch(createClient({ baseUrl: home.url, headers: { 'x-a': 'a', 'x-b': 'b', accept: 'a/b' } }));
  for (const { url } of [home, other]) await send(url, { headers: { 'X-B': 'mine' } });
  expect(home.requests[0].headers).toMatchObject({ 'x-a': 'a', 'x-b': 'mine', accept: 'a/b' });
  expect(other.requests[0].headers['x-b']).toBe('mine');
  expect(other.requests[0].headers['x-a']).toBeUndefined();
});

it('sends bytes as they were when it was called', async () => {
  const server = await serve();
  const body = bytes('abc');
  const sending = ours(server.url, post(body));
  body.fill(0);
  await sending;
  expect(String(server.requests[0].body)).toBe('abc');
});

it("sends a Request's body again for a retry and a 307, and uses the Request up", async () => {
  const statuses = [503, 307, 200];
  const server = await serve((_request, response) => response.writeHead(statuses.shift(), { location: '/b' }).end());
  const request = new Request(server.url, { method: 'PUT', body: 'again' });
  expect((await ours(request)).status).toBe(200);
  expect(server.requests.map(({ body }) => String(body))).toEqual(['again', 'again', 'again']);
  expect(request.bodyUsed).toBe(true);
});

it("neither buffers nor repeats a Request's stream", async () => {
  let source: ReadableStreamDefaultController;
  const body = new ReadableStream({
    start(controller) {
      source = controller;
      controller.enqueue(bytes('first'));
    },
  });
  const server = await serve(
    (request, response) => {
      request.once('data', () => source.close()).on('end', () => response.writeHead(307, { location: '/b' }).end());
    },
    { readBody: false },
  );
  const error = await rejection(ours(new Request(server.url, post(body, { method: 'PUT' }))));
  expect(error.cause).toBeInstanceOf(RedirectError);
  expect(server.requests).toHaveLength(1);
});

import * as scallion from '@scallion/core';
import * as v from 'valibot';
import { afterEach, expect, test } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../test/serve.js';

const { before, ConfigError, createClient, HttpError, setDefaults, ValidationError } = scallion;
afterEach(() => setDefaults({}));

test('each verb sends its method, on a client and on the module', async () => {
  const server = await serve();
  const earlier = createClient();
  setDefaults({ baseUrl: server.url });
  const client = createClient();
  for (const verb of ['get', 'head', 'post', 'put', 'patch', 'delete', 'options']) {
    await client[verb]();
    await client.safe[verb]();
    await { ...scallion, delete: scallion.del }[verb]();
    await scallion.request({ method: verb });
    expect(server.requests.slice(-4).map(({ method }) => method)).toEqual(Array(4).fill(verb.toUpperCase()));
  }
  expect(earlier.defaults.baseUrl).toBeUndefined();
  expect(await rejection(client.request({ method: 'G T' }))).toBeInstanceOf(ConfigError);
  expect(() => setDefaults({ retry: false })).toThrow(/core's options only/);
});

test('with, use and path make new clients and leave the first alone', async () => {
  const server = await serve();
  const client = createClient({ baseUrl: `${server.url}/v1?a=1` });
  const derived = client
    .with({ headers: { one: '1' } })
    .use(before('two', (request) => request.headers.set('two', '2')))
    .path('/groups/{id}', { id: 'a/b' })
    .path(['members']);
  const { request } = await derived.request({ url: '{id}', params: { id: 7 } });
  await client.get();
  expect(server.requests.map(({ url, headers }) => [url, headers.one, headers.two])).toEqual([
    ['/v1/groups/a%2Fb/members/7?a=1', '1', '2'],
    ['/v1?a=1', undefined, undefined],
  ]);
  expect([request.route, derived.stack.names, client.stack.names]).toEqual(['{id}', ['two'], []]);
  expect(() => client.path('https://other.test')).toThrow(ConfigError);
  expect(() => Object.assign(client.defaults.headers, { a: '1' })).toThrow(TypeError);
});

test('safe resolves to failures, and throws only a ConfigError or a bug', async () => {
  const server = await serve((request, response) => (request.url === '/drop' ? response.destroy() : response.end()));
  const client = createClient({ baseUrl: server.url });
  expect(await client.safe.get()).toMatchObject({ ok: true, response: { status: 200 } });
  expect(await client.safe.get('drop')).toMatchObject({ ok: false, error: { code: 'CONNECTION' } });
  expect(await rejection(client.safe.get('{id}'))).toBeInstanceOf(ConfigError);
  const bug = new TypeError('bug');
  expect(await rejection(client.use(() => Promise.reject(bug)).safe.get())).toBe(bug);
});

const isShort = async (text) => text.length < 3;
test.each([
  ['zod', z.string().max(2).transform(Number)],
  ['async zod', z.string().refine(isShort).transform(Number)],
  ['valibot', v.pipe(v.string(), v.maxLength(2), v.transform(Number))],
  ['async valibot', v.pipeAsync(v.string(), v.checkAsync(isShort), v.transform(Number))],
])('a %s schema checks and replaces the body', async (_name, schema) => {
  const server = await serve(({ url }, response) =>
    response.writeHead(url === '/no' ? 404 : 200, { 'content-type': 'text/plain' }).end(url.slice(1)),
  );
  const client = createClient({ baseUrl: server.url });
  expect((await client.get('42', { schema })).body).toBe(42);
  const error = await rejection(client.get('4242', { schema }));
  expect(error).toBeInstanceOf(ValidationError);
  expect([error.code, error.issues.length, error.response.body]).toEqual(['VALIDATION', 1, '4242']);
  const missing = await rejection(client.get('no', { schema }));
  expect(missing).toBeInstanceOf(HttpError);
  expect([missing.status, missing.body]).toEqual([404, 'no']);
});

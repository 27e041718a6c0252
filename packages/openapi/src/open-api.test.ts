import { before, ConfigError, createClient, createStack, HttpError } from '@scallion/core';
import { NotFoundError } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { openApi } from '@scallion/openapi';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startEcho } from '../test/echo.js';

describe('paths', () => {
  test.each([
    ['/teams/{team-slug}', { 'team-slug': 'a/b' }, '/teams/a%2Fb'],
    ['/files/{file.id}:copy', { 'file.id': 7 }, '/files/7:copy'],
    ['/files:copy', undefined, '/files:copy'],
    ['/{a-b}/{a_b}/{a b}/{a-b}', { 'a-b': 1, a_b: 2, 'a b': 3 }, '/1/2/3/1'],
    ['/{größe}/{$id}/{a*}/{x:3}', { größe: 1, $id: 2, 'a*': 3, 'x:3': 'long' }, '/1/2/3/long'],
    ['/compare/{base}...{head}', { base: 'a', head: 'b' }, '/compare/a...b'],
  ])('%s is expanded, and is the route that every layer sees', async (path, params, url) => {
    const routes = [];
    const stack = createStack(
      before('routes', (request) => void routes.push(request.route)),
      standard(),
    );
    const { api } = await startEcho(undefined, { stack });
    const response = await api.get(path, { params });
    expect([response.body.url, response.request.route, routes]).toEqual([url, path, [path]]);
  });

  test('matrix writes the name as the document has it', async () => {
    const { api } = await startEcho({ styles: { path: { '*': { style: 'matrix', explode: true } } } });
    expect((await api.get('/a{x-y}', { params: { 'x-y': [1, 2] } })).body.url).toBe('/a;x-y=1;x-y=2');
  });

  test.each([
    [undefined, /"team-slug" is missing or empty \(GET \/teams\/\{team-slug\}\)/],
    [{ 'team-slug': 1, other: 2 }, /"other", which the path does not use/],
    ['text', /`params` must be an object/],
  ])('the params %j are refused by name, by `safe` too', async (params, message) => {
    const { api } = await startEcho();
    await expect(api.safe.get('/teams/{team-slug}', { params })).rejects.toThrow(message);
  });

  test.each([
    ['x-auth', {}, {}],
    ['invite-id', { secrets: ['invite-id'] }, {}],
    ['invite-id', {}, { secrets: ['Invite-Id'] }],
  ])('the value of the secret {%s} is not printed', async (name, ofClient, ofCall) => {
    const { api } = await startEcho(undefined, ofClient);
    const { error } = await api.safe.get(`/status/404/{${name}}`, { params: { [name]: 'hunter2' }, ...ofCall });
    expect(error.message).toContain('/status/404/REDACTED');
  });
});

describe('the stack', () => {
  test('each verb sends its method', async () => {
    const { api, received } = await startEcho();
    const methods = ['get', 'head', 'post', 'put', 'patch', 'delete', 'options', 'trace'];
    for (const method of methods) await api[method]('/');
    expect(received.map(({ method }) => method.toLowerCase())).toEqual(methods);
  });

  test("the client's and the call's options reach the layers", async () => {
    const { api, received } = await startEcho(undefined, {
      errorMapping: { allow: [404] },
      headers: { a: '1', b: '2' },
    });
    expect((await api.get('/status/404', { headers: { a: undefined } })).status).toBe(404);
    expect([received[0].headers.a, received[0].headers.b]).toEqual([undefined, '2']);
    await expect(api.get('/status/404', { errorMapping: { allow: [] } })).rejects.toBeInstanceOf(NotFoundError);
  });

  test('a cache is shared with the client', async () => {
    const { api, client } = await startEcho(undefined, { stack: standard({ cache: { ttl: 60_000 } }) });
    await client.get('/a/1');
    expect((await api.get('/a/{a-b}', { params: { 'a-b': 1 } })).source).toBe('cache');
  });

  test.each([standard(), createStack(json())])('an error is never given as a success, under %j', async (stack) => {
    const { api } = await startEcho(undefined, { stack });
    await expect(api.get('/status/404')).rejects.toBeInstanceOf(HttpError);
    const { ok, error } = await api.safe.get('/status/404');
    expect([ok, error.status, error.body.url]).toEqual([false, 404, '/status/404']);
  });

  test('what is no client is refused', () => {
    expect(() => openApi({ baseUrl: 'http://localhost' })).toThrow(ConfigError);
  });
});

describe('bodies', () => {
  const typed = (type) => ({ 'Content-Type': type });
  const URL_ENCODED = 'application/x-www-form-urlencoded';

  test.each([
    [{ body: { a: 1 } }, 'application/json', '{"a":1}'],
    [
      { body: { a: null }, headers: typed('application/merge-patch+json') },
      'application/merge-patch+json',
      '{"a":null}',
    ],
    [{ body: 'a', headers: typed('application/json') }, 'application/json', '"a"'],
    [{ body: 'a' }, 'text/plain', 'a'],
    [{ body: Uint8Array.of(97) }, 'application/octet-stream', 'a'],
    [{ body: new Blob(['a'], { type: 'image/png' }) }, 'image/png', 'a'],
    [{ form: { id: [1, 2], o: { a: 1 }, no: undefined } }, URL_ENCODED, 'id=1&id=2&o=%7B%22a%22%3A1%7D'],
    [{ body: { id: [1, 2] }, headers: typed(URL_ENCODED) }, URL_ENCODED, 'id=1&id=2'],
  ])('%j is sent as %s', async (options, type, text) => {
    const { api } = await startEcho();
    const { body } = await api.post('/', options);
    expect([body.headers['content-type'].split(';')[0], body.text]).toEqual([type, text]);
  });

  async function partsOf({ headers, body }) {
    const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
    return Promise.all(
      [...form].map(async ([name, part]) => [name, part.name ? [part.name, await part.text()] : part]),
    );
  }

  test("a form with a file is multipart whatever the client's type, and its lists keep their names", async () => {
    const { api, received } = await startEcho(undefined, { headers: typed('application/json') });
    await api.post('/', { form: { files: [new File(['a'], 'a.txt'), Uint8Array.of(98)], id: [1, 2], meta: { a: 1 } } });
    expect(await partsOf(received[0])).toEqual([
      ['files', ['a.txt', 'a']],
      ['files', ['blob', 'b']],
      ['id', '1'],
      ['id', '2'],
      ['meta', '{"a":1}'],
    ]);
  });

  test('a form without a file is multipart where the call says so', async () => {
    const { api, received } = await startEcho();
    await api.post('/', { form: { a: 'é &' }, headers: typed('multipart/form-data') });
    expect(await partsOf(received[0])).toEqual([['a', 'é &']]);
  });

  test.each([{ form: { a: 1 }, body: 'a' }, { form: new FormData() }, { form: { a: { file: new Blob(['a']) } } }])(
    '%o is refused',
    async (options) => {
      const { api } = await startEcho();
      await expect(api.post('/', options)).rejects.toBeInstanceOf(ConfigError);
    },
  );

  test('a response is bytes, text or nothing, as its type says', async () => {
    const server = await startServer((_request, response, { url }) => {
      if (url === '/empty') response.writeHead(204).end();
      else response.writeHead(200, { 'content-type': url.slice(1) }).end('a');
    });
    onTestFinished(() => server.close());
    const api = openApi(createClient({ baseUrl: server.url, stack: standard() }));
    expect([...(await api.get('/image/png')).body]).toEqual([97]);
    expect((await api.get('/text/csv')).body).toBe('a');
    expect((await api.get('/empty')).body).toBeUndefined();
  });
});

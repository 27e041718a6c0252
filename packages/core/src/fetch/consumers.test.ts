import { createClient, toFetch } from '@scallion/core';
import { standard } from '@scallion/standard';
import { ClientError, GraphQLClient } from 'graphql-request';
import ky, { HTTPError, TimeoutError } from 'ky';
import createOpenApiClient from 'openapi-fetch';
import { expect, it } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

/** A server that gives these answers in turn and then hangs, and a fetch through the standard stack. */
async function setUp(...answers) {
  const server = await serve((_request, response) => {
    const [status, body, headers] = answers.shift() ?? [];
    if (status)
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
  });
  const stack = standard({ retry: { backoff: { base: 1 } }, httpCache: { shared: false } });
  return { server, fetch: toFetch(createClient({ stack, headers: { 'x-team': 'a' } })) };
}

it('gives openapi-fetch retries, a cache and its own errors', async () => {
  const fresh = { 'cache-control': 'max-age=60' };
  const { server, fetch } = await setUp([200, { id: 7 }, fresh], [503, {}], [200, { ok: 1 }], [404, { why: 'gone' }]);
  const api = createOpenApiClient({ baseUrl: server.url, fetch });
  const params = { path: { id: 7 } };
  for (let count = 0; count < 2; count++) expect((await api.GET('/users/{id}', { params })).data).toEqual({ id: 7 });
  expect((await api.PUT('/users/{id}', { params, body: { name: 'a' } })).data).toEqual({ ok: 1 });
  expect((await api.GET('/users/{id}', { params })).error).toEqual({ why: 'gone' });
  expect(server.requests.map(({ body }) => String(body))).toEqual(['', '{"name":"a"}', '{"name":"a"}', '']);
});

it("gives graphql-request the client's headers and its own errors", async () => {
  const { server, fetch } = await setUp([200, { data: { me: 1 } }], [400, { errors: [{ message: 'no such field' }] }]);
  const graph = new GraphQLClient(server.url, { fetch });
  expect(await graph.request('{ me }')).toEqual({ me: 1 });
  const error = await rejection(graph.request('{ you }'));
  expect(error).toBeInstanceOf(ClientError);
  expect(error.response).toMatchObject({ status: 400, errors: [{ message: 'no such field' }] });
  expect(server.requests[0].headers).toMatchObject({ 'x-team': 'a', 'content-type': 'application/json' });
});

it('gives ky retries, and its own errors and timeouts', async () => {
  const { server, fetch } = await setUp([503, {}], [200, { id: 1 }], [404, { why: 'gone' }]);
  const api = ky.create({ fetch, retry: 0 });
  expect(await api.put(server.url, { json: { a: 1 } }).json()).toEqual({ id: 1 });
  expect(String(server.requests[1].body)).toBe('{"a":1}');
  const error = await rejection(api.get(server.url));
  expect(error).toBeInstanceOf(HTTPError);
  expect(await error.response.json()).toEqual({ why: 'gone' });
  expect(await rejection(api.get(server.url, { timeout: 50 }))).toBeInstanceOf(TimeoutError);
});

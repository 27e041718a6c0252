import { ConfigError, createClient, createStack, HttpError, redirects } from '@scallion/core';
import { BadGatewayError, ConflictError, errorMapping, NotFoundError, RedirectionError } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { describe, expect, test, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';

class QuotaError extends HttpError {}

const answering = (status: number, type = 'application/json', body = '{}') =>
  serve((_request, response) => response.writeHead(status, { 'content-type': type }).end(body));

describe.each([
  ['outside', createStack(errorMapping(), json())],
  ['inside', createStack(json(), errorMapping())],
] as const)('%s json()', (_side, stack) => {
  const client = createClient({ stack });

  test('an error has the decoded body, the problem and its title', async () => {
    const { url } = await answering(409, 'application/problem+json', '{"title":"Taken","id":9007199254740993}');
    const error = await rejection(client.get(url));
    expect(error).toBeInstanceOf(ConflictError);
    expect(error.body).toEqual({ title: 'Taken', id: 9007199254740993n });
    expect(error.problem).toEqual(error.body);
    expect(error.message).toBe(`HTTP 409 Conflict: Taken (GET ${url}/)`);
  });

  test.each(['text/html', 'application/json'])('a 502 with HTML as %s is the 502, with the text', async (type) => {
    const error = await rejection(client.get((await answering(502, type, '<p>Down')).url));
    expect(error).toBeInstanceOf(BadGatewayError);
    expect(error.body).toBe('<p>Down');
  });

  test('`map` sees the body, decoded once', async () => {
    const decodeError = vi.fn((text: string) => `decoded ${text}`);
    const { url } = await answering(402);
    const call = client.get(url, {
      json: { decodeError },
      errorMapping: { map: (response) => new QuotaError(response, String(response.body)) },
    });
    expect(await rejection(call)).toMatchObject({ name: 'QuotaError', message: `decoded {} (GET ${url}/)` });
    expect(decodeError).toHaveBeenCalledOnce();
  });
});

test("a call's `allow` replaces the layer's, under its name", async () => {
  const client = createClient({ stack: createStack(errorMapping({ name: 'errors', allow: [404] })) });
  const { url } = await answering(404);
  expect((await client.get(url)).status).toBe(404);
  await expect(client.get(url, { errors: { allow: [] } })).rejects.toThrow(NotFoundError);
});

test.each([
  ['undefined', () => undefined, NotFoundError],
  ['a promise of an HttpError', async (response: never) => new QuotaError(response), QuotaError],
  ['another error', () => new Error('mine'), ConfigError],
  ['null', () => null, ConfigError],
])('a `map` that returns %s', async (_name, map, expected) => {
  const client = createClient({ stack: createStack(errorMapping({ map: map as never })) });
  await expect(client.get((await answering(404)).url)).rejects.toThrow(expected);
});

test.each([
  ['inside', createStack(errorMapping())],
  ['outside', createStack(redirects(), errorMapping())],
] as const)('with redirects %s it, only a 3xx that is handed back throws', async (_side, stack) => {
  const server = await serve(({ url }, response) =>
    response.writeHead(url === '/old' ? 302 : 200, { location: '/new' }).end(),
  );
  const client = createClient({ baseUrl: server.url, stack });
  expect((await client.get('/old')).url.pathname).toBe('/new');
  await expect(client.get('/old', { redirects: 0 })).rejects.toThrow(RedirectionError);
});

test('throwing over a streamed response frees its connection', async () => {
  const server = await serve((_request, response) => response.writeHead(404).write('endless'));
  const client = createClient({ stack: createStack(errorMapping()) });
  await expect(client.get(server.url, { stream: true, streamStatuses: [404] })).rejects.toThrow(NotFoundError);
  await vi.waitFor(() => expect(server.openConnections).toBe(0));
});

test.each([{ allow: ['404'] }, { allow: [4] }, { map: {} }, { typo: 1 }])(
  'refuses the settings %j by name',
  (settings) => {
    expect(() => errorMapping(settings as never)).toThrow(ConfigError);
    expect(() => errorMapping(settings as never)).toThrow(Object.keys(settings)[0]);
  },
);

import { cache, dedupe, httpCache, memoryStore } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { ConfigError, createClient, createStack, redirects } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { expect, it, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, counting, serveRefusing, tokensAt } from '../test/service.js';
import { bearer, TokenError } from './index.js';

const neighbours = {
  errorMapping,
  json,
  redirects,
  retry: () => retry({ backoff: { base: 0 } }),
  circuitBreaker: () => circuitBreaker({ failureThreshold: 1 }),
};
const names = Object.keys(neighbours);
/** Every way to put each neighbour on one side of the layer or the other. */
const sides = Array.from({ length: 2 ** names.length }, (_, bits) => ({
  outer: names.filter((_name, index) => bits & (1 << index)),
  inner: names.filter((_name, index) => !(bits & (1 << index))),
}));

it.each(sides)('works inside $outer and outside $inner', async ({ outer, inner }) => {
  const make = (name) => neighbours[name]();
  const [other, provider] = [await serveRefusing(), await serve((_request, response) => response.writeHead(503).end())];
  const refused = ['Bearer t1'];
  const home = await serve(({ url, headers }, response, { body }) => {
    if (url === '/away') return response.writeHead(302, { location: other.url }).end();
    if (url === '/moved') return response.writeHead(307, { location: '/' }).end();
    response.writeHead(refused.includes(headers.authorization) ? 401 : 200, { 'content-type': 'application/json' });
    response.end(body);
  });
  const token = counting();
  const client = clientOf(home, ...outer.map(make), bearer({ token }), ...inner.map(make));

  expect((await client.post('/moved', { body: { id: 7 } })).body).toEqual({ id: 7 });
  expect(token).toHaveBeenCalledTimes(2);

  expect((await rejection(client.get('/away'))).status).toBe(401);
  expect([tokensAt(other), token.mock.calls.length]).toEqual([[undefined], 2]);

  refused.push('Bearer t2');
  token.mockImplementationOnce(() => createClient({ stack: createStack(errorMapping()) }).get(provider.url));
  const error = await rejection(client.get('/'));
  expect(error).toBeInstanceOf(TokenError);
  expect([error.response, error.cause.status, token.mock.calls.length]).toEqual([undefined, 503, 3]);
  expect((await client.get('/')).status).toBe(200);
});

const caches = {
  dedupe,
  cache: () => cache({ store: memoryStore(), ttl: 60_000 }),
  httpCache: () => httpCache({ store: memoryStore() }),
};

it.each(Object.keys(caches))('goes outside %s under any name, and refreshes once through it', async (name) => {
  const token = counting();
  const layer = bearer({ name: 'partner', token });
  expect(() => createStack(caches[name](), layer)).toThrow(ConfigError);
  const client = clientOf(await serveRefusing('t1'), layer, caches[name]());
  const responses = await Promise.all([client.get('/'), client.get('/'), client.get('/')]);
  expect([responses.map(({ status }) => status), token.mock.calls.length]).toEqual([[200, 200, 200], 2]);
});

it.each(Object.keys(caches))("does not refresh for a redirect target's 401 that %s shares", async (name) => {
  const [other, token] = [await serveRefusing(), vi.fn(() => 't')];
  const home = await serve((_request, response) => response.writeHead(302, { location: other.url }).end());
  const client = clientOf(home, bearer({ token }), caches[name]());
  await Promise.all([client.get('/'), client.get('/'), client.get('/')]);
  await client.get('/');
  expect(token).toHaveBeenCalledTimes(1);
});

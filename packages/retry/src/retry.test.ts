import {
  ConfigError,
  ConnectionError,
  createClient,
  createStack,
  type Middleware,
  TimeoutError,
  TlsError,
} from '@scallion/core';
import { retry, retrySettings } from '@scallion/retry';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, offline, quick, serveStatuses } from '../test/scripted.js';

test.each([408, 429, 500, 502, 503, 504])('retries a %i twice, then gives the last real response', async (status) => {
  const response = await clientOf(await serveStatuses(status)).get('/');
  expect(response).toMatchObject({ status, attempts: 3, body: '{"count":3}' });
});

test.each([200, 400, 404, 501])('does not retry a %i', async (status) => {
  expect(await clientOf(await serveStatuses(status)).get('/')).toMatchObject({ status, attempts: 1 });
});

test('runs outer layers once, and inner layers on a fresh request', async () => {
  const server = await serveStatuses(503, 200);
  const outer = vi.fn();
  const count: Middleware = (_ctx, next) => next().then(outer);
  const append: Middleware = (ctx, next) => {
    ctx.request.headers.append('x-mark', 'a');
    return next();
  };
  await createClient({ stack: createStack(count, retry(quick), append) }).get(server.url);
  expect(server.requests.map(({ headers }) => headers['x-mark'])).toEqual(['a', 'a']);
  expect(outer).toHaveBeenCalledOnce();
});

test.each([
  ['a connection error', 3, () => new ConnectionError('reset')],
  ['a connect timeout', 3, () => new TimeoutError('slow', { phase: 'connect' })],
  ['an idle timeout', 1, () => new TimeoutError('slow', { phase: 'idle' })],
  ['a certificate failure', 1, () => new TlsError('expired', { sent: false })],
  ['a bug', 1, () => new TypeError('oops')],
])('gives %s %i attempts', async (_what, attempts, make) => {
  const { client, times } = offline(quick, () => {
    throw make();
  });
  expect(await rejection(client.get('/'))).toBeInstanceOf(make().constructor);
  expect(times).toHaveLength(attempts);
});

test('retries a hang under the attempt timeout', async () => {
  const error = await rejection(clientOf(await serve(() => {})).get('/', { timeout: { attempt: 30 } }));
  expect(error).toMatchObject({ phase: 'attempt', attempts: 3 });
});

test('gives one error at the total timeout', async () => {
  const error = await rejection(clientOf(await serve(() => {}), { limit: 3 }).get('/', { timeout: 300 }));
  expect(error).toMatchObject({ phase: 'total', attempts: 1 });
});

test('closes the stream of a discarded attempt', async () => {
  const closed = vi.fn();
  const server = await serve((_request, response) => {
    if (server.requests.length > 1) response.end('whole');
    else response.on('close', closed).writeHead(503).write('endless');
  });
  const shouldRetry = async ({ attempt }: { attempt: number }) => {
    if (attempt === 2) await vi.waitFor(() => expect(closed).toHaveBeenCalled());
    return undefined;
  };
  const chunks: Uint8Array[] = [];
  await clientOf(server, { shouldRetry }).get('/', {
    streamStatuses: [200, 503],
    onBody: (chunk) => chunks.push(chunk),
  });
  expect(Buffer.concat(chunks).toString()).toBe('whole');
});

test('does not retry a stream whose bytes the caller has seen', async () => {
  let cut = () => {};
  const server = await serve((_request, response) => {
    cut = () => void response.destroy();
    response.write('half');
  });
  expect(await rejection(clientOf(server).get('/', { onBody: () => cut() }))).toBeInstanceOf(ConnectionError);
  expect(server.requests).toHaveLength(1);
});

test("takes a call's options over the client's, and those over its own", async () => {
  const client = clientOf(await serveStatuses(409), { limit: 1 }).with({ retry: { statuses: [409] } });
  expect((await client.get('/')).attempts).toBe(2);
  expect((await client.get('/', { retry: { limit: 4 } })).attempts).toBe(5);
  expect((await client.get('/', { retry: false })).attempts).toBe(1);
});

test.each([
  [{ limit: -1 }, 'limit'],
  [{ retries: 1 }, 'retries'],
  [{ methods: ['GET, PUT'] }, 'methods'],
  [{ backoff: { max: 2 ** 31 } }, 'backoff.max'],
  [{ budget: { window: 0 } }, 'budget.window'],
  [{ budget: true }, 'budget'],
  [{ onRetry: 'log' }, 'onRetry'],
])('refuses %j', (settings, name) => {
  expect(() => retry(settings as never)).toThrow(ConfigError);
  expect(() => retry(settings as never)).toThrow(name);
});

test('has settings that convert to JSON Schema', () => {
  const { properties } = z.toJSONSchema(retrySettings, { io: 'input', unrepresentable: 'any' });
  expect(properties).toMatchObject({ limit: { default: 2 }, backoff: { properties: { base: { default: 200 } } } });
});

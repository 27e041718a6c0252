import { createClient, createStack, type Middleware, ScallionError } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { json } from '@scallion/json';
import { type RetrySettings, retry } from '@scallion/retry';
import { describe, expect, test, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, quick, serveStatuses } from '../test/scripted.js';

class OpenCircuit extends ScallionError {
  override readonly code = 'CIRCUIT_OPEN';
}

function opensAfter(calls: number): Middleware {
  let count = 0;
  return (_ctx, next) => (count++ < calls ? next() : Promise.reject(new OpenCircuit('open')));
}

describe.each(['rej', 'rje', 'erj', 'ejr', 'jre', 'jer'])('retry, errorMapping and json in the order %s', (order) => {
  function clientFor(settings: RetrySettings, ...inner: Middleware[]) {
    const layers = { r: retry({ ...quick, ...settings }), e: errorMapping(), j: json() };
    return createClient({ stack: createStack(...[...order].map((key) => layers[key as 'r']), ...inner) });
  }

  test('tell the callbacks the same', async () => {
    const server = await serveStatuses(503, 200);
    const seen: unknown[] = [];
    const onRetry = vi.fn();
    const shouldRetry: RetrySettings['shouldRetry'] = ({ response, error, byDefault }) => {
      seen.push([response?.body, error, byDefault]);
      return true;
    };
    expect((await clientFor({ shouldRetry, onRetry }).get(server.url, { context: 7 })).body).toEqual({ count: 3 });
    expect(seen).toEqual([
      [{ count: 1 }, undefined, true],
      [{ count: 2 }, undefined, false],
    ]);
    expect(onRetry.mock.calls[0]).toMatchObject([
      { attempt: 1, delay: 0, context: 7, response: { body: { count: 1 } } },
    ]);
  });

  test('show the predicate a broken 200 as a DecodeError', async () => {
    const server = await serve((_request, response) => response.setHeader('content-type', 'application/json').end('{'));
    const client = clientFor({ shouldRetry: ({ error }) => (error as ScallionError).code === 'DECODE' });
    expect(await rejection(client.get(server.url))).toMatchObject({ code: 'DECODE', attempts: 3 });
  });

  test('give the last real outcome where a retry meets an open circuit', async () => {
    const error = await rejection(clientFor({}, opensAfter(1)).get((await serveStatuses(503)).url));
    expect(error).toMatchObject({ status: 503, body: { count: 1 }, attempts: 1 });
  });
});

test('does not retry an open circuit', async () => {
  const onRetry = vi.fn();
  const client = clientOf(await serve(), { onRetry, shouldRetry: () => true }).use(opensAfter(0));
  expect(await rejection(client.get('/'))).toBeInstanceOf(OpenCircuit);
  expect(onRetry).not.toHaveBeenCalled();
});

test('lets the predicate refuse a retry', async () => {
  expect((await clientOf(await serveStatuses(503), { shouldRetry: () => false }).get('/')).attempts).toBe(1);
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('oops'))],
  ['hangs', () => new Promise(() => {})],
])('goes on when onRetry %s', async (_what, onRetry) => {
  expect((await clientOf(await serveStatuses(503, 200), { onRetry }).get('/')).status).toBe(200);
});

import { inspect } from 'node:util';
import { ConfigError, createClient, createResponse, HttpError, ScallionError, TlsError } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../test/serve.js';

test('an error says what failed, for which call', async () => {
  const server = await serve((_request, response) => response.writeHead(404).end());
  const error = await rejection(createClient().put(`${server.url}/x`, { schema: z.unknown() }));
  const url = `${server.url}/x`;
  const message = `HTTP 404 Not Found (PUT ${url})`;
  const ms = expect.any(Number);
  expect(error.toJSON()).toEqual({
    name: 'HttpError',
    code: 'HTTP',
    message,
    method: 'PUT',
    url,
    status: 404,
    attempts: 1,
    ms,
  });
  expect(inspect(error)).toContain(`HttpError: ${message}`);
});

test.each([
  ['CONFIG', '/{a}', { params: { a: ['..'] } }],
  ['CONNECTION', '/drop', {}],
  ['TIMEOUT', '/hang', { timeout: 20 }],
  ['ABORTED', '/hang', { signal: AbortSignal.abort() }],
  ['VALIDATION', '/', { schema: z.never() }],
])('the trace of a %s error has the whole message and names the caller', async (code, path, options) => {
  const server = await serve(
    ({ url }, response) => url === '/hang' || (url === '/' ? response.end() : response.destroy()),
  );
  async function theCaller() {
    await createClient({ baseUrl: server.url }).get(path, options);
  }
  const error = await rejection(theCaller());
  expect(error.code).toBe(code);
  expect(error.stack).toContain(`${error.name}: ${error.message}\n`);
  expect(error.stack).toContain('theCaller');
});

test("a user's subclass has its own name and instances", () => {
  class OutOfStock extends HttpError {}
  const response = createResponse({ status: 409 });
  const error = new OutOfStock(response);
  expect([OutOfStock, HttpError, ScallionError, Error].every((kind) => error instanceof kind)).toBe(true);
  expect(inspect(error)).toMatch(/^OutOfStock: HTTP 409/);
  expect(new HttpError(response)).not.toBeInstanceOf(OutOfStock);
});

test('instanceof holds across copies of core', async () => {
  vi.resetModules();
  const copy = await import('@scallion/core');
  expect(copy.TlsError).not.toBe(TlsError);
  expect(new TlsError('x')).toBeInstanceOf(copy.ConnectionError);
  expect(new copy.TlsError('x')).not.toBeInstanceOf(ConfigError);
  expect(null).not.toBeInstanceOf(ScallionError);
});

import { ConfigError, defineMiddleware, HttpError, ValidationError } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { defineService } from '@scallion/service';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { startEcho } from '../test/echo.js';

const url = '/status/{status}';
const ok = { params: { status: 200 } };
const missing = { params: { status: 404 } };
const handlersOf = (owner) => ({
  onSuccess: async ({ status }) => `${owner} got ${status}`,
  onFailure: async ({ status }) => `${owner} forgave ${status}`,
});

const throughQueue = async (method, input) => {
  const queue = createQueue();
  method.enqueue(queue, input);
  return (await queue.run())[0].handled;
};

it.each([
  ['directly', (method, input) => method(input)],
  ['through a queue', throughQueue],
])('runs the nearest handler of each kind %s', async (_how, call) => {
  const { client } = await startEcho();
  const table = { plain: { url }, half: { url, onSuccess: handlersOf('endpoint').onSuccess } };
  const { plain, half } = defineService(client, table, handlersOf('service'));
  const own = Object.freeze({ ...ok, ...handlersOf('call') });

  expect(await call(half, own)).toBe('call got 200');
  expect(await call(half, { ...own, ...missing })).toBe('call forgave 404');
  expect(await call(half, { ...own, onSuccess: undefined })).toBe('endpoint got 200');
  expect(await call(half, ok)).toBe('endpoint got 200');
  expect(await call(half, missing)).toBe('service forgave 404');
  expect(await call(plain, ok)).toBe('service got 200');
});

it('does not pass what one handler throws to another', async () => {
  const { client } = await startEcho();
  const onFailure = vi.fn();
  const { get } = defineService(client, { get: { url } }, { onFailure });
  await expect(get({ ...missing, onFailure: (error) => Promise.reject(error) })).rejects.toThrow(HttpError);
  await expect(get({ ...ok, onSuccess: () => client.get('/', { timeout: -1 }) })).rejects.toThrow(ConfigError);
  expect(onFailure).not.toHaveBeenCalled();
});

it('keeps bad input from every onFailure', async () => {
  const { client } = await startEcho();
  const { get } = defineService(
    client,
    { get: { url: '/', query: z.object({ q: z.string() }) } },
    handlersOf('service'),
  );
  await expect(get()).rejects.toThrow(ValidationError);
  await expect(get(handlersOf('call'))).rejects.toThrow(ValidationError);
});

it('refuses a handler that is misspelt or no function, before anything is sent', async () => {
  const { client, server } = await startEcho();
  expect(() => defineService(client, {}, { onSucess() {} })).toThrow(/defineService\(\).*onSucess/);
  expect(() => defineService(client, {}, { onFailure: null })).toThrow(/onFailure.*expected a function/);
  const { get } = defineService(client, { get: { url } });
  await expect(get({ ...ok, onSuccess: 'body' })).rejects.toThrow(/"get" takes a function as `onSuccess`/);
  expect(() => get.enqueue(createQueue(), { ...ok, onFailure: 0 })).toThrow(ConfigError);
  expect(server.requests).toEqual([]);
});

it('leaves a layer named like a handler its option', async () => {
  const { client } = await startEcho();
  const seen = [];
  const layer = defineMiddleware({
    name: 'onSuccess',
    options: z.object({ tag: z.string() }),
    before: (_ctx, { tag }) => void seen.push(tag),
  });
  const { get } = defineService(client.use(layer), { get: { url } });
  expect((await get({ ...ok, onSuccess: { tag: 'a' } })).status).toBe(200);
  expect(seen).toEqual(['a']);
});

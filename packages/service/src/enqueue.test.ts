import { ConfigError, HttpError, ValidationError } from '@scallion/core';
import { CallbackError, createQueue } from '@scallion/queue';
import { defineService } from '@scallion/service';
import { expect, it, vi } from 'vitest';
import { z } from 'zod';
import { Echo, startEcho } from '../test/echo.js';

const url = '/status/{status}';

it('sends nothing before the run, and keeps the order of adding under an async schema', async () => {
  const { client, server } = await startEcho();
  const onSuccess = ({ body }) => body.url;
  const { slow, quick } = defineService(client, {
    slow: { url: '/slow', query: z.object({ a: z.string().transform(async (a) => `${a}!`) }), onSuccess },
    quick: { url: '/quick', response: Echo, options: { query: { b: 1 } }, onSuccess },
  });
  const queue = createQueue({ concurrency: 1 });
  const first = slow.enqueue(queue, { query: { a: 'x' } });
  quick.enqueue(queue);
  expect(queue.waiting).toMatchObject([{ method: 'GET', url: '/slow' }, { url: '/quick' }]);
  expect(server.requests).toEqual([]);

  const results = await queue.run();
  expect(results.map(({ handled }) => handled)).toEqual(['/slow?a=x%21', '/quick?b=1']);
  expect(await first).toBe(results[0]);
});

it('fails a status outside 2xx, and keeps what stands in as `handled`', async () => {
  const { client } = await startEcho();
  const service = defineService(client, {
    plain: { url },
    forgiving: { url, onFailure: async (error) => error.status },
    rethrowing: { url, onFailure: (error) => Promise.reject(error) },
  });
  const queue = createQueue();
  for (const method of Object.values(service)) method.enqueue(queue, { params: { status: 404 } });
  service.plain.enqueue(queue, { params: { status: 200 } });

  const failed = { ok: false, error: expect.any(HttpError) };
  const results = await queue.run();
  expect(results.slice(0, 3)).toEqual([failed, { ...failed, handled: 404 }, failed]);
  expect(results[3].handled).toBe(results[3].response);
});

it('makes a failed result of bad input, which is not sent and does not reach onFailure', async () => {
  const { client, server } = await startEcho();
  const onFailure = vi.fn();
  const { get } = defineService(client, { get: { url, params: z.object({ status: z.int() }), onFailure } });
  const queue = createQueue();
  get.enqueue(queue, { params: { status: 'x' } });
  get.enqueue(queue, { params: { status: 200 }, timeout: 'soon' });
  get.enqueue(queue, { params: { status: 200 } });

  expect(await queue.run()).toMatchObject([
    { error: expect.any(ValidationError) },
    { error: expect.any(ConfigError) },
    { ok: true },
  ]);
  expect(server.requests).toHaveLength(1);
  expect(onFailure).not.toHaveBeenCalled();
});

it("gives onComplete the endpoint's value, and lets it add more", async () => {
  const { client } = await startEcho();
  const { get } = defineService(client, { get: { url, onSuccess: ({ status }) => status } });
  const queue = createQueue({ concurrency: 1 });
  const onComplete = async ({ handled }) => [handled, (await get.enqueue(queue, { params: { status: 202 } })).handled];
  get.enqueue(queue, { params: { status: 201 } }, { onComplete });
  expect((await queue.run()).map(({ handled }) => handled)).toEqual([[201, 202], 202]);
});

it('reports an exception in onSuccess as the queue does, and not to onFailure', async () => {
  const { client } = await startEcho();
  const [bug, onFailure] = [new Error('A bug'), vi.fn()];
  const queue = createQueue();
  defineService(client, { get: { url: '/', onSuccess: () => Promise.reject(bug), onFailure } }).get.enqueue(queue);
  const [{ error }] = await queue.run();
  expect(error).toBeInstanceOf(CallbackError);
  expect(error.cause).toBe(bug);
  expect(onFailure).not.toHaveBeenCalled();
});

it('lets the queue send identical GETs once', async () => {
  const { client, server } = await startEcho();
  const { get } = defineService(client, { get: { url, response: Echo, options: { headers: { a: '1' } } } });
  const queue = createQueue();
  for (const status of [200, 201, 200, 200]) get.enqueue(queue, { params: { status } });
  expect((await queue.run()).map(({ response }) => response.status)).toEqual([200, 201, 200, 200]);
  expect(server.requests).toHaveLength(2);
});

it('lets the queue abort a call whose input is still being checked', async () => {
  const { client, server } = await startEcho();
  const queue = createQueue();
  const query = z.object({}).transform(async () => queue.abort());
  defineService(client, { get: { url: '/', query } }).get.enqueue(queue);
  expect(await queue.run()).toMatchObject([{ error: { code: 'ABORTED' } }]);
  expect(server.requests).toEqual([]);
});

it('refuses misshapen arguments at once', async () => {
  const { client } = await startEcho();
  const { get } = defineService(client, { get: { url: '/' } });
  const queue = createQueue();
  expect(() => get.enqueue({ params: {} })).toThrow(/"get" takes a queue first/);
  expect(() => get.enqueue(queue, { url: '/other' })).toThrow(/cannot set `url`/);
  expect(() => get.enqueue(queue, {}, { onDone() {} })).toThrow(/onDone/);
  expect(queue.size).toBe(0);
});

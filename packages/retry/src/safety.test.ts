import { Readable } from 'node:stream';
import { before, createClient, createStack } from '@scallion/core';
import { retry } from '@scallion/retry';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf, quick, serveStatuses } from '../test/scripted.js';

const form = new FormData();
form.set('file', new Blob(['payload']));

test.each([
  ['bytes', Buffer.from('payload')],
  ['a form', form],
  ['a body function', () => Readable.from(['pay', 'load'])],
])('sends %s again, whole', async (_what, body) => {
  const server = await serveStatuses(503, 200);
  await clientOf(server).put('/', { body });
  expect(server.requests.map((request) => request.body.includes('payload'))).toEqual([true, true]);
});

test('never replays a one-shot stream', async () => {
  const client = clientOf(await serveStatuses(503), { methods: ['PUT'], shouldRetry: () => true });
  expect(await client.put('/', { body: Readable.from(['once']) })).toMatchObject({ status: 503, attempts: 1 });
});

test('does not repeat a POST that reached the server, whatever the predicate says', async () => {
  const server = await serve((_request, response) => response.destroy());
  const error = await rejection(clientOf(server, { shouldRetry: () => true }).post('/', { body: 'pay' }));
  expect(error.code).toBe('CONNECTION');
  expect(server.requests).toHaveLength(1);
});

test('repeats a POST that never left', async () => {
  const server = await serve();
  await server.close();
  expect(await rejection(clientOf(server).post('/'))).toMatchObject({ code: 'CONNECTION', attempts: 3 });
});

test('does not repeat a POST whose redirect could not connect', async () => {
  const gone = await serve();
  const server = await serve((_request, response) => response.writeHead(303, { location: gone.url }).end());
  await gone.close();
  await rejection(clientOf(server).post('/'));
  expect(server.requests).toHaveLength(1);
});

test('does not repeat what an inner layer made a POST', async () => {
  const server = await serveStatuses(503);
  const toPost = before('toPost', (request) => {
    request.method = 'POST';
  });
  expect((await createClient({ stack: createStack(retry(quick), toPost) }).get(server.url)).attempts).toBe(1);
});

test('counts only the listed methods as safe', async () => {
  const client = clientOf(await serveStatuses(503), { methods: ['post'] });
  expect((await client.post('/')).attempts).toBe(3);
  expect((await client.get('/')).attempts).toBe(1);
});

test('gives each POST or PATCH one key for all of its attempts, and keeps a key of the caller', async () => {
  const server = await serveStatuses(503);
  const client = clientOf(server, { idempotencyKey: true, limit: 1 });
  await client.post('/');
  await client.patch('/');
  await client.post('/', { headers: { 'Idempotency-Key': 'mine' } });
  await client.get('/');
  const keys = server.requests.map(({ headers }) => headers['idempotency-key']);
  expect(keys).toEqual([keys[0], keys[0], keys[2], keys[2], 'mine', 'mine', undefined, undefined]);
  expect(new Set(keys).size).toBe(4);
});

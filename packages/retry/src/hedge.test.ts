import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { createClient, createStack } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { hedge } from '@scallion/retry';
import { expect, it, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';

const HANG = [Number.POSITIVE_INFINITY];

/** Answers its nth request with the nth `[ms, status]`, and the rest as the last. */
async function rig(script, ...layers) {
  const hangups = [];
  const server = await serve(async (_request, response) => {
    const number = server.requests.length;
    const [ms, status = 200] = script[number - 1] ?? script.at(-1);
    response.on('close', () => response.writableEnded || hangups.push(number));
    if (Number.isFinite(ms)) await sleep(ms).then(() => response.writeHead(status, { 'x-number': number }).end('body'));
  });
  return { client: createClient({ baseUrl: server.url, stack: createStack(...layers) }), server, hangups };
}

const numberOf = (response) => Number(response.headers.get('x-number'));

it('takes the first answer, and hangs up on the rest without troubling a breaker', async () => {
  const breaker = circuitBreaker({ failureThreshold: 1 });
  const { client, server, hangups } = await rig([HANG, HANG, [0]], hedge({ after: 100, limit: 2 }), breaker);
  const response = await client.get('/');
  expect([numberOf(response), response.attempts]).toEqual([3, 3]);
  await vi.waitUntil(() => hangups.length === 2);
  expect(breaker.state(server.url)).toBe('closed');
});

it('sends one request where the answer comes in time, good or not, and leaves no timer', async () => {
  const { client, server } = await rig([[0], [0, 503]], hedge({ after: 400 }));
  expect([(await client.get('/')).status, (await client.get('/')).status]).toEqual([200, 503]);
  await sleep(450);
  expect(server.requests).toHaveLength(2);
});

it.each([
  ['a 503', 'GET', [[400], [0, 503]], 1],
  ['a 429', 'GET', [[400], [0, 429]], 1],
  ["the first request's 503", 'GET', [[300, 503], [400]], 2],
  ["a write's 404", 'DELETE', [[400], [0, 404]], 1],
])('waits past %s, on either side of errorMapping', async (_what, method, script, winner) => {
  for (const order of ['slice', 'toReversed']) {
    const { client, server } = await rig(script, ...[errorMapping(), hedge({ after: 100 })][order]());
    expect([numberOf(await client.request({ method })), server.requests.length]).toEqual([winner, 2]);
  }
});

it("takes a read's 404 for an answer, and the first failure where all fail", async () => {
  const missing = await rig([HANG, [0, 404]], hedge({ after: 100 }), errorMapping());
  expect((await rejection(missing.client.get('/'))).status).toBe(404);
  const failing = await rig(
    [
      [300, 500],
      [400, 503],
    ],
    hedge({ after: 100 }),
  );
  expect((await failing.client.get('/')).status).toBe(500);
});

it.each([
  ['a POST', { method: 'POST' }, 1],
  ['a stream', { method: 'PUT', body: Readable.from(['x']) }, 1],
  ['a method that is not listed', { method: 'PUT', hedge: { methods: ['GET'] } }, 1],
  ['a POST with a key', { method: 'POST', body: 'x', headers: { 'idempotency-key': 'k' } }, 2],
])('sends %s as often as is safe', async (_what, request, count) => {
  const { client, server } = await rig([[300]], hedge({ after: 10 }));
  await client.request(request);
  expect(server.requests).toHaveLength(count);
});

it("streams the winner's body", async () => {
  const { client, hangups } = await rig([HANG, [0]], hedge({ after: 100 }));
  const { stream } = await client.get('/', { stream: true });
  expect(String(Buffer.concat(await Readable.from(stream).toArray()))).toBe('body');
  await vi.waitUntil(() => hangups.length === 1);
});

it('ends all of its requests at the deadline', async () => {
  const { client, hangups } = await rig([HANG], hedge({ after: 20 }));
  expect(await rejection(client.get('/', { timeout: 400 }))).toMatchObject({ code: 'TIMEOUT', attempts: 2 });
  await vi.waitUntil(() => hangups.length === 2);
});

it('keeps to a tenth more requests and its floor when everything is slow', async () => {
  const { client } = await rig([[400]], hedge({ after: 5 }));
  const responses = await Promise.all(Array.from({ length: 200 }, () => client.get('/')));
  expect(responses.reduce((sum, { attempts }) => sum + attempts, 0)).toBe(200 + 20 + 50);
});

it('needs `after`', () => {
  expect(() => hedge({})).toThrow(/after/);
});

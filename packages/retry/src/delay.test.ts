import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import { startServer } from '@scallion/testing';
import { afterAll, expect, test } from 'vitest';

const server = await startServer((request, response) => {
  const asked = request.url === '/later' && { 'retry-after': '20' };
  response.writeHead(503, { 'content-type': 'application/json', ...asked }).end('{"wait":3}');
});
afterAll(() => server.close());

async function waits(delay, path = '/', options = {}) {
  const told = [];
  const layer = retry({ delay, backoff: { base: 0 }, onRetry: (event) => told.push(event.delay) });
  const client = createClient({ baseUrl: server.url, stack: createStack(json(), layer) });
  expect((await client.get(path, { retry: options })).attempts).toBe(told.length + 1);
  return told;
}

test('delay chooses each wait, from the attempt and the decoded response', async () => {
  expect(await waits(async ({ attempt, response }) => attempt * response.body.wait)).toEqual([3, 6]);
});

test('byDefault is retry-after where there is one, and undefined keeps the default', async () => {
  expect(await waits(({ byDefault }) => byDefault / 10_000, '/later')).toEqual([2, 2]);
  expect(await waits(() => undefined)).toEqual([0, 0]);
});

test("a call's delay replaces the layer's", async () => {
  expect(await waits(() => 1, '/', { delay: () => 2 })).toEqual([2, 2]);
});

test('the deadline and maxRetryAfter hold whatever delay says', async () => {
  expect(await waits(() => 60_000)).toEqual([]);
  expect(await waits(() => 1, '/later', { maxRetryAfter: 1000 })).toEqual([]);
});

test.for([Number.NaN, -1, Number.POSITIVE_INFINITY, '5'])('a delay of %s is a ConfigError', async (value) => {
  await expect(waits(() => value)).rejects.toMatchObject({ code: 'CONFIG', message: expect.stringContaining('delay') });
});

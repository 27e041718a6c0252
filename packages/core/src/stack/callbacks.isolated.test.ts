import { before, createResponse, createStack } from '@scallion/core';
import { expect, it, vi } from 'vitest';

it('runs a before() layer in a client from another copy of core', async () => {
  vi.resetModules();
  const other = await import('@scallion/core');
  expect(other.before).not.toBe(before);
  const seen = [];
  const stack = createStack(before('look', (request) => seen.push({ ...request })));
  const client = other.createClient({ stack, adapter: async () => createResponse({ status: 200 }) });
  await client.post('https://api.test/orders', { body: 'text' });
  expect(seen.map(({ url, body }) => [url.href, body])).toEqual([['https://api.test/orders', 'text']]);
});

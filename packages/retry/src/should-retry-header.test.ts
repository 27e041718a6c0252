import { createClient, createStack } from '@scallion/core';
import { retry } from '@scallion/retry';
import { expect, it } from 'vitest';
import { serve } from '../../core/test/serve.js';

it.each([
  [{ 'x-should-retry': 'false' }, 1],
  [{ 'Stripe-Should-Retry': 'False' }, 1],
  [{ 'x-should-retry': 'true' }, 3],
])('after a 500 with %o, %i requests have gone', async (headers, count) => {
  const server = await serve((_request, response) => response.writeHead(500, headers).end());
  await createClient({ stack: createStack(retry({ backoff: { base: 0 } })) }).get(server.url);
  expect(server.requests).toHaveLength(count);
});

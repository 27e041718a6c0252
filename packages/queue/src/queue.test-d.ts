import { createClient, createStack } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { retry } from '@scallion/retry';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

const client = createClient({ stack: createStack(retry()) });
const schema = z.object({ id: z.number() });
const queue = createQueue();

it('types a result by its schema and its handler', async () => {
  const result = await queue.add(
    client,
    { url: '/a', schema },
    { onComplete: async (done) => done.ok && done.response.body.id },
  );
  if (result.ok) expectTypeOf(result.response.body).toEqualTypeOf<{ id: number }>();
  expectTypeOf(result.handled).toEqualTypeOf<number | false | undefined>();
});

it("checks a request against its template and its client's stack", () => {
  queue.add(client, { url: '/{id}', params: { id: 1 }, retry: { limit: 1 } });
  // @ts-expect-error: `id` is missing
  queue.add(client, { url: '/{id}', params: {} });
  // @ts-expect-error: the stack has no cache
  queue.add(client, { url: '/a', cache: false });
});

it('types streamed results', async () => {
  const requests = [1, 2].map((id) => ({ url: '/{id}', params: { id }, schema }));
  for await (const result of queue.stream(client, requests)) {
    expectTypeOf(result.request.params.id).toEqualTypeOf<number>();
    if (result.ok) expectTypeOf(result.response.body).toEqualTypeOf<{ id: number }>();
  }
});

import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { type ServerEvent, sse } from '@scallion/sse';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

type Over<Item> = AsyncGenerator<Item, void, undefined>;
const client = createClient({ stack: createStack(json()) });

test('data is text until a schema says otherwise, and `events` narrows the type', () => {
  expectTypeOf(sse(client, {})).toEqualTypeOf<Over<ServerEvent>>();
  expectTypeOf(sse(client, {}, { until: ({ data }) => data.endsWith('.') })).toEqualTypeOf<Over<ServerEvent>>();
  expectTypeOf(sse(client, {}, { schema: z.number(), events: ['add', 'drop'] })).toEqualTypeOf<
    Over<ServerEvent<number, 'add' | 'drop'>>
  >();
});

test("the request is checked like the client's own", () => {
  sse(client, { url: '/rooms/{id}', params: { id: 1 }, json: false });
  // @ts-expect-error `params` is missing
  sse(client, { url: '/rooms/{id}' });
  // @ts-expect-error the stack has no such layer
  sse(client, { retry: { limit: 1 } });
});

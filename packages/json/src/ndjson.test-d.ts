import { createClient, createStack } from '@scallion/core';
import { json, ndjson } from '@scallion/json';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

type Over<Item> = AsyncGenerator<Item, void, undefined>;
const client = createClient({ stack: createStack(json()) });

test('items are unknown until a schema says otherwise', () => {
  expectTypeOf(ndjson(client, {})).toEqualTypeOf<Over<unknown>>();
  expectTypeOf(ndjson(client, {}, { schema: z.string().transform(Number) })).toEqualTypeOf<Over<number>>();
});

test("the request is checked like the client's own", () => {
  ndjson(client, { url: '/logs/{id}', params: { id: 1 }, json: { bigint: 'string' } });
  // @ts-expect-error `params` is missing
  ndjson(client, { url: '/logs/{id}' });
  // @ts-expect-error the stack has no such layer
  ndjson(client, { retry: { limit: 1 } });
  // @ts-expect-error the schema is a setting
  ndjson(client, { schema: z.number() });
});

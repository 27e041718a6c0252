import { avro, avroRecords } from '@scallion/avro';
import { createClient, createStack } from '@scallion/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test("a call's options go under the layer's name", () => {
  const client = createClient({ stack: createStack(avro({ name: 'events' })) });
  client.get('/', { events: { schema: 'long', framing: 'datum' } });
  // @ts-expect-error the layer has another name
  client.get('/', { avro: { schema: 'long' } });
  // @ts-expect-error there is no such framing
  client.get('/', { events: { framing: 'ocf' } });
});

test('streamed records are typed by `schema`', async () => {
  const response = await createClient().get('/', { stream: true });
  for await (const record of avroRecords(response)) expectTypeOf(record).toBeUnknown();
  for await (const record of avroRecords(response, { schema: z.object({ id: z.number() }) }))
    expectTypeOf(record).toEqualTypeOf<{ id: number }>();
});

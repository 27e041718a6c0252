import { createClient, createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { test } from 'vitest';

test("the options are typed, under the layer's name", () => {
  const client = createClient({ stack: createStack(json(), json({ name: 'legacy' })) });
  client.get('/', { json: { bigint: 'string' }, legacy: { fields: [['a', (_value, { source }) => source.length]] } });
  // @ts-expect-error `types` is a setting of the layer only
  client.get('/', { json: { types: ['text/plain'] } });
  // @ts-expect-error no layer has this name
  client.get('/', { other: { bigint: 'string' } });
});

import { createClient, createStack, defineMiddleware, lazySchema, parseSettings } from '@scallion/core';
import { expect, test, vi } from 'vitest';
import * as z from 'zod';

const build = () => z.strictObject({ limit: z.int().default(2).describe('How many.'), name: z.string().optional() });
const lazy = (builder = build) => lazySchema(builder, () => ({ limit: 2 }));

test('a lazy schema is built once, and only for settings that say something', () => {
  const builder = vi.fn(build);
  const options = lazy(builder);
  createClient({ stack: createStack(defineMiddleware({ name: 'a', options, before() {} })) });
  expect(parseSettings('a()', options, {})).toEqual({ limit: 2 });
  expect(builder).not.toHaveBeenCalled();
  expect(parseSettings('a()', options, { limit: 3 })).toEqual({ limit: 3 });
  expect(() => parseSettings('a()', options, { limt: 3 })).toThrow('limt');
  expect(builder).toHaveBeenCalledOnce();
});

test('only an object with nothing to read counts as empty', () => {
  const inherited = Object.create(Object.assign(Object.create(null), { limit: 3 }));
  const hidden = Object.defineProperty({}, 'limit', { value: 3 });
  for (const given of [inherited, hidden]) expect(parseSettings('a()', lazy(), given)).toEqual({ limit: 3 });
  for (const given of [undefined, null, [], 0]) expect(() => parseSettings('a()', lazy(), given)).toThrow('object');
});

test.each([
  ['nested', (schema) => z.object({ inner: schema }).parse({ inner: {} })],
  ['extended', (schema) => schema.extend({ on: z.boolean() }).parse({ on: true })],
  ['picked', (schema) => schema.pick({ limit: true }).safeParse({ name: 'a' }).success],
  ['by its shape', (schema) => Object.keys(schema.shape)],
  ['by its class', (schema) => schema instanceof z.ZodObject],
  ['by identity', (schema) => schema.optional().unwrap() === schema],
  ['as JSON Schema', (schema) => z.toJSONSchema(schema)],
  [
    'in a JSON Schema',
    (schema) => z.toJSONSchema(z.object({ a: schema, b: schema.describe('B.'), c: schema.optional() })),
  ],
  ['as Standard JSON Schema', (schema) => schema['~standard'].jsonSchema.input({ target: 'draft-07' })],
])('a lazy schema acts as the built one: %s', (_how, use) => {
  expect(use(lazy())).toEqual(use(build()));
});

import { type RegisteredSchema, type SchemaRegistry, schemaRegistry } from '@scallion/avro';
import { expectTypeOf, test } from 'vitest';

test('byId can be given to map, and be written with the id alone', () => {
  const registry = schemaRegistry({ baseUrl: 'https://schemas.test' });
  expectTypeOf([1, 2].map(registry.byId)).toEqualTypeOf<Promise<RegisteredSchema>[]>();
  const wrapper: SchemaRegistry = { ...registry, byId: (id) => registry.byId(id) };
  expectTypeOf(wrapper.byId(1, ':.eu:')).toEqualTypeOf<Promise<RegisteredSchema>>();
});

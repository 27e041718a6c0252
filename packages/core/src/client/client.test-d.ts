import { type Client, createClient, createStack, defineMiddleware, get, type Stack } from '@scallion/core';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const tenant = defineMiddleware({
  name: 'tenant',
  options: z.object({ id: z.string() }),
  handle: (_ctx, next) => next(),
});
const audit = defineMiddleware({ name: 'audit', handle: (_ctx, next) => next() });
const plain = createClient({ baseUrl: 'https://api.test' });
const stack = createStack(tenant);
const layered = createClient({ stack, tenant: { id: 'a' } });

test('params follow the template', () => {
  plain.get('/u/{id}{/rest*}{?page}', { params: { id: 7, rest: ['a'] } });
  plain.get('/u{?page}');
  plain.get(['u', 7]);
  plain.request({ url: '/u/{id}', params: { id: 7 } });
  // @ts-expect-error a wrong key
  plain.get('/u/{id}', { params: { id: 7, ib: 7 } });
  // @ts-expect-error a missing key
  plain.get('/u/{id}/{part}', { params: { id: 7 } });
  // @ts-expect-error no params
  get('/u/{id}');
  // @ts-expect-error no template
  plain.get('/u', { params: { id: 7 } });
  // @ts-expect-error no params
  plain.request({ url: '/u/{id}' });
  // @ts-expect-error a wrong key
  plain.path('/u/{id}', { ib: 7 });
});

test("a layer's options follow the stack", () => {
  layered.get('/', { tenant: false });
  layered
    .with({ timeout: 1 })
    .path('a')
    .safe.get('/', { tenant: { id: 'b' } });
  plain.use(tenant, audit).get('/', { tenant: { id: 'b' }, audit: false });
  plain.with({ stack, tenant: { id: 'b' } }).get('/', { tenant: { id: 'c' } });
  const replaced = layered.with({ stack: stack.replace('tenant', audit) });
  replaced.get('/', { audit: false });
  // @ts-expect-error replaced
  replaced.get('/', { tenant: { id: 'b' } });
  // @ts-expect-error removed
  createClient({ stack: stack.remove('tenant'), tenant: { id: 'b' } });
  // @ts-expect-error ill-typed
  layered.get('/', { tenant: { id: 7 } });
  // @ts-expect-error absent
  plain.get('/', { tenant: { id: 'b' } });
  // @ts-expect-error absent
  plain.with({ tenant: { id: 'b' } });
  // @ts-expect-error unknown
  createClient({ baseUrl: 'https://api.test', timout: 1 });
});

test('schema types the body', async () => {
  const schema = z.object({ id: z.string().transform(Number) });
  expectTypeOf((await plain.get('/')).body).toBeUnknown();
  expectTypeOf((await layered.get('/', { schema })).body).toEqualTypeOf<{ id: number }>();
  expectTypeOf((await plain.request({ schema: v.string() })).body).toEqualTypeOf<string>();
  const result = await plain.safe.get('/', { schema });
  if (result.ok) expectTypeOf(result.response.body).toEqualTypeOf<{ id: number }>();
});

test('a client or stack with layers is also a plain one', () => {
  expectTypeOf<Client>(layered);
  expectTypeOf<Stack>(stack);
});

test('objects typed by an interface are accepted', () => {
  interface Values {
    id: string;
  }
  const values: Values = { id: 'a' };
  plain.post('/{id}', { params: values, query: values, headers: values, form: values });
  plain.get('/{id}' as string, { params: values });
  // @ts-expect-error not a header's value
  plain.get('/', { headers: { a: { b: 1 } } });
  // @ts-expect-error not a query
  plain.get('/', { query: ['a'] });
});

import { createClient, createStack, defineMiddleware } from '@scallion/core';
import { byCursor, byPage, fetchPage, type Page, paginate, paginatePages } from '@scallion/paginate';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

type Over<Item> = AsyncGenerator<Item, void, undefined>;
const User = z.object({ id: z.number() });
type User = z.output<typeof User>;
const Envelope = z.object({ data: z.array(User), next: z.string().nullable() });
const tenant = defineMiddleware({
  name: 'tenant',
  options: z.object({ id: z.string() }),
  handle: (_ctx, next) => next(),
});
const client = createClient({ stack: createStack(tenant) });

test('items are unknown until a schema says otherwise', () => {
  expectTypeOf(paginate(client, { url: '/users' })).toEqualTypeOf<Over<unknown>>();
  expectTypeOf(paginate(client, { url: '/users' }, { items: (response) => response.body })).toEqualTypeOf<
    Over<unknown>
  >();
  expectTypeOf(paginate(client, {}, { items: 'data', schema: User })).toEqualTypeOf<Over<User>>();
  expectTypeOf(paginate(client, { schema: z.array(User) })).toEqualTypeOf<Over<User>>();
  expectTypeOf(paginate(client, { schema: Envelope }, { items: ({ body }) => body.data })).toEqualTypeOf<Over<User>>();
  expectTypeOf(paginatePages(client, {}, { schema: User, strategy: byPage() })).toEqualTypeOf<Over<Page<User>>>();
  expectTypeOf(fetchPage(client, {}, { schema: User })).toEqualTypeOf<Promise<Page<User>>>();
});

test('strategies see the typed body and items', () => {
  paginate(client, { schema: Envelope }, { items: 'data', strategy: byCursor({ from: ({ body }) => body.next }) });
  paginate(
    client,
    {},
    { schema: User, strategy: ({ items }) => items.length && { query: { since: items.at(-1)?.id } } },
  );
  const users = paginate(
    client,
    { schema: Envelope },
    { items: ({ body }) => body.data, strategy: ({ response }) => response.body.next },
  );
  expectTypeOf(users).toEqualTypeOf<Over<User>>();
  // @ts-expect-error no such field
  paginate(client, { schema: Envelope }, { strategy: byCursor({ from: ({ body }) => body.cursor }) });
});

test("the request is checked like the client's own", () => {
  paginate(client, { url: '/orgs/{org}/users', params: { org: 'a' }, tenant: { id: 'a' } });
  // @ts-expect-error `params` is missing
  paginate(client, { url: '/orgs/{org}/users' });
  // @ts-expect-error not the template's name
  paginate(client, { url: '/orgs/{org}/users', params: { id: 1 } });
  // @ts-expect-error not the layer's type
  paginate(client, { tenant: { id: 1 } });
  // @ts-expect-error the stack has no such layer
  paginate(client, { retry: { limit: 1 } });
  // @ts-expect-error pages are read whole
  paginate(client, { stream: true });
});

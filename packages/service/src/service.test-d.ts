import { createClient, createStack, type HttpResponse, type ScallionError } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { retry } from '@scallion/retry';
import { defineService } from '@scallion/service';
import * as v from 'valibot';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

type User = { id: number; name: string };
const User = z.object({ id: z.number(), name: z.string() });
const client = createClient({ stack: createStack(retry()) });
const queue = createQueue();

const users = defineService(client, {
  get: { url: '/users/{id}', response: User, options: { retry: { limit: 1 } } },
  name: { url: '/users/{id}', response: User, onSuccess: ({ body }) => body.name, onFailure: async () => null },
  list: { url: '/users{?page}', query: z.object({ limit: z.number().default(10) }), response: z.array(User) },
  search: { url: '/search?in={scope}', query: v.object({ q: v.string() }), response: v.array(v.string()) },
  create: { method: 'POST', url: '/users', body: z.object({ born: z.date().transform((date) => date.getTime()) }) },
  touch: { method: 'PUT', url: '/users/{id}', params: z.object({ id: z.uuid() }), body: z.string().optional() },
  ping: { url: '/ping' },
});

it('infers a result from the schema, or from the handlers', async () => {
  expectTypeOf(await users.get({ params: { id: 7 } })).toEqualTypeOf<HttpResponse<User>>();
  expectTypeOf(await users.name({ params: { id: 7 } })).toEqualTypeOf<string | null>();
  expectTypeOf((await users.search({ params: { scope: 'a' }, query: { q: 'a' } })).body).toEqualTypeOf<string[]>();
  expectTypeOf(await users.ping()).toEqualTypeOf<HttpResponse<unknown>>();
});

it("types each handler's argument by its own endpoint", async () => {
  const service = defineService(client, {
    one: {
      url: '/one',
      response: User,
      async onSuccess(response) {
        expectTypeOf(response).toEqualTypeOf<HttpResponse<User>>();
        return response.body.id;
      },
      onFailure(error) {
        expectTypeOf(error).toEqualTypeOf<ScallionError>();
        throw error;
      },
    },
    handlerFirst: { onSuccess: ({ body }) => body, url: '/two', response: z.string().transform((text) => [text]) },
    bare: { url: '/three', onSuccess: ({ body }) => body },
  });
  expectTypeOf(await service.one()).toEqualTypeOf<number>();
  expectTypeOf(await service.handlerFirst()).toEqualTypeOf<string[]>();
  expectTypeOf(await service.bare()).toEqualTypeOf<unknown>();
});

it('types params by the template, or by their schema', () => {
  users.list({ params: { page: 2 } });
  users.touch({ params: { id: 'a' } });
  // @ts-expect-error: `id` is needed
  users.get();
  // @ts-expect-error: the template has no `name`
  users.get({ params: { id: 7, name: 'Ada' } });
  // @ts-expect-error: the template has no variables
  users.ping({ params: { id: 7 } });
  // @ts-expect-error: `scope` is needed, though it is in the query
  users.search({ query: { q: 'a' } });
  // @ts-expect-error: the schema takes text
  users.touch({ params: { id: 7 } });
});

it("takes a schema's input, and asks for it only where it is needed", () => {
  users.list();
  users.create({ body: { born: new Date() } });
  users.ping({ query: { any: 1 } });
  // @ts-expect-error: `limit` is a number
  users.list({ query: { limit: '5' } });
  // @ts-expect-error: the schema has no `limt`
  users.list({ query: { limt: 5 } });
  // @ts-expect-error: `q` is needed
  users.search({ params: { scope: 'a' } });
  // @ts-expect-error: the body is needed
  users.create({});
  // @ts-expect-error: that is the schema's output
  users.create({ body: { born: 0 } });
});

it("checks options against the client's stack", () => {
  users.ping({ retry: { limit: 3 }, timeout: 100 });
  // @ts-expect-error: the stack has no cache
  users.ping({ cache: false });
  // @ts-expect-error: the table sets the schema
  users.ping({ schema: User });
  // @ts-expect-error: the stack has no cache
  defineService(client, { a: { url: '/', options: { timeout: 1, cache: false } } });
  // @ts-expect-error: retry has no `limt`
  defineService(client, { a: { url: '/', options: { retry: { limit: 1, limt: 1 } } } });
  defineService(client, {
    a: { url: '/', options: { retry: { onRetry: ({ delay }) => expectTypeOf(delay).toEqualTypeOf<number>() } } },
  });
});

it('refuses a row that is not an endpoint', () => {
  // @ts-expect-error: `response` is misspelt
  defineService(client, { a: { url: '/', respnse: User } });
  // @ts-expect-error: `url` is needed
  defineService(client, { a: { response: User } });
  // @ts-expect-error: not a schema
  defineService(client, { a: { url: '/', query: { limit: 1 } } });
  // @ts-expect-error: not a schema
  defineService(client, { a: { url: '/', response: { id: 1 } } });
  // @ts-expect-error: a user has no `email`
  defineService(client, { a: { url: '/', response: User, onSuccess: ({ body }) => body.email } });
});

it('types what a queue makes of an endpoint', async () => {
  const named = await users.name.enqueue(queue, { params: { id: 7 } });
  expectTypeOf(named.handled).toEqualTypeOf<string | null | undefined>();
  if (named.ok) expectTypeOf(named.response.body).toEqualTypeOf<User>();

  const measured = await users.name.enqueue(
    queue,
    { params: { id: 7 } },
    { onComplete: async ({ handled }) => handled?.length ?? 0 },
  );
  expectTypeOf(measured.handled).toEqualTypeOf<number | undefined>();

  users.ping.enqueue(queue);
  // @ts-expect-error: `id` is needed
  users.name.enqueue(queue);
  // @ts-expect-error: not a queue
  users.ping.enqueue(client);
});

it('reads a table that is kept in a variable', async () => {
  const table = {
    name: { url: '/users/{id}', response: User, onSuccess: ({ body }: HttpResponse<User>) => body.name },
  } as const;
  const service = defineService(client, table);
  expectTypeOf(await service.name({ params: { id: 7 } })).toEqualTypeOf<string>();
  // @ts-expect-error: `id` is needed
  service.name();
});

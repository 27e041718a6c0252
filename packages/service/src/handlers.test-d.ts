import { createClient, type HttpResponse, type ScallionError } from '@scallion/core';
import { createQueue } from '@scallion/queue';
import { defineService, type EndpointInput, type EndpointMethod } from '@scallion/service';
import { expectTypeOf, it } from 'vitest';
import { z } from 'zod';

type User = { id: number; name: string };
const User = z.object({ id: z.number(), name: z.string() });
const client = createClient();
const queue = createQueue();
const params = { id: 7 };
const table = {
  get: { url: '/users/{id}', response: User },
  names: { url: '/names', response: z.array(z.string()) },
  ping: { url: '/ping' },
  own: { url: '/own', onSuccess: () => 1, onFailure: () => new Date() },
} as const;

it("gives each endpoint its own body where the service's onSuccess returns the body", async () => {
  const service = defineService(client, table, { onSuccess: ({ body }) => body, onFailure: async () => null });
  expectTypeOf(await service.get({ params })).toEqualTypeOf<User | null>();
  expectTypeOf(await service.names()).toEqualTypeOf<string[] | null>();
  expectTypeOf(await service.ping()).toEqualTypeOf<unknown>();
  expectTypeOf(await service.own()).toEqualTypeOf<number | Date>();
  expectTypeOf((await service.names.enqueue(queue)).handled).toEqualTypeOf<string[] | null | undefined>();
});

it('follows the body into a field, and the response as a whole', async () => {
  const wrapped = defineService(client, table, { onSuccess: async ({ body, status }) => ({ data: body, status }) });
  expectTypeOf(await wrapped.get({ params })).toEqualTypeOf<{ data: User; status: number }>();
  const named = defineService(client, table, { onSuccess: ({ body }) => ({ body }) });
  expectTypeOf(await named.get({ params })).toEqualTypeOf<{ body: User }>();
  const same = defineService(client, table, { onSuccess: (response) => response });
  expectTypeOf(await same.get({ params })).toEqualTypeOf<HttpResponse<User>>();
  const forgiving = defineService(client, table, { onFailure: (error) => error });
  expectTypeOf(await forgiving.get({ params })).toEqualTypeOf<HttpResponse<User> | ScallionError>();
});

it("takes any other result of the service's onSuccess as it is", async () => {
  const one = { get: { url: '/', response: User } } as const;
  const named = defineService(client, { get: { url: '/', response: User } }, { onSuccess: ({ body }) => body.name });
  expectTypeOf(await named.get()).toEqualTypeOf<string>();
  const copied = defineService(client, one, { onSuccess: ({ body }) => ({ ...body, id: 'x' }) });
  expectTypeOf(await copied.get()).toEqualTypeOf<{ id: string; name: string }>();
  const cast = defineService(client, { ping: table.ping }, { onSuccess: ({ body }) => body as User });
  expectTypeOf(await cast.ping()).toEqualTypeOf<User>();
  const listed = defineService(client, table, { onSuccess: ({ status }) => [status] });
  expectTypeOf(await listed.get({ params })).toEqualTypeOf<number[]>();
  const text = defineService(client, table, { onSuccess: (response) => response.text() });
  expectTypeOf(await text.get({ params })).toEqualTypeOf<string>();
  const loose = defineService(client, table, { onSuccess: (): Record<string, unknown> => ({}) });
  expectTypeOf(await loose.get({ params })).toEqualTypeOf<Record<string, unknown>>();
  const parsed = defineService(client, table, { onSuccess: (response) => JSON.parse(response.text()) });
  expectTypeOf(await parsed.get({ params })).toBeAny();
  // @ts-expect-error: not every body has a `name`
  defineService(client, table, { onSuccess: ({ body }) => body.name });
  // @ts-expect-error: `onFailure` is misspelt
  defineService(client, table, { onSuccess: () => 1, onFailur: () => 1 });
});

it("types a call by its own handlers, and by the others' where it has none", async () => {
  const { get, own } = defineService(client, table, { onFailure: () => null });
  expectTypeOf(await get({ params, onSuccess: ({ body }) => body.name })).toEqualTypeOf<string | null>();
  expectTypeOf(await own({ onFailure: async (error) => error.code })).toEqualTypeOf<number | string>();
  expectTypeOf(await own({ onSuccess: undefined })).toEqualTypeOf<number | Date>();
  const maybe = Math.random() < 0.5 ? () => [1] : undefined;
  expectTypeOf(await own({ onSuccess: maybe })).toEqualTypeOf<number[] | number | Date>();
  const queued = await get.enqueue(queue, { params, onSuccess: ({ body }) => body.name });
  expectTypeOf(queued.handled).toEqualTypeOf<string | null | undefined>();
  get.enqueue(
    queue,
    { params, onSuccess: ({ body }) => body.name },
    { onComplete: ({ handled }) => expectTypeOf(handled).toEqualTypeOf<string | null | undefined>() },
  );
  // @ts-expect-error: a user has no `email`
  get({ params, onSuccess: ({ body }) => body.email });
  // @ts-expect-error: `timeout` is misspelt
  get({ params, onSuccess: () => 1, timeot: 1 });
});

it('leaves a method usable as a plain function', async () => {
  const service = defineService(client, table);
  expectTypeOf<ReturnType<typeof service.get>>().toEqualTypeOf<Promise<HttpResponse<User>>>();
  const forward = (input: Parameters<typeof service.get>[0]) => service.get(input);
  expectTypeOf(await forward({ params })).toEqualTypeOf<HttpResponse<User>>();
  const fake: typeof service.own = Object.assign(async () => 1, { enqueue: service.own.enqueue });
  const typedFake = (async (input) => Number(input?.timeout)) as typeof service.own;
  const plain: (input: { params: { id: number } }) => Promise<HttpResponse<User>> = service.get;
  expectTypeOf([fake, typedFake, plain]).toBeArray();
  const either = Math.random() < 0.5 ? service.get : service.names;
  expectTypeOf(await either({ params: { id: 7 } as never })).toEqualTypeOf<
    HttpResponse<User> | HttpResponse<string[]>
  >();
  expectTypeOf(await Promise.all([{ params }].map(service.get))).toEqualTypeOf<HttpResponse<User>[]>();
});

it('takes an EndpointInput in generic code', async () => {
  const call = <Layers, Row>(method: EndpointMethod<Layers, Row>, input: EndpointInput<Layers, Row>) => method(input);
  expectTypeOf(await call(defineService(client, table).get, { params })).toEqualTypeOf<HttpResponse<User>>();
});

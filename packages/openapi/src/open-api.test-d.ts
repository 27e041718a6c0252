import { createClient, defineMiddleware, HttpError } from '@scallion/core';
import { openApi } from '@scallion/openapi';
import { standard } from '@scallion/standard';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

interface Pet {
  id: number;
  name: string;
}
type Json<Body> = { content: { 'application/json': Body } };
type Empty = { content?: never };
type NoParameters = { query?: never; header?: never; path?: never; cookie?: never };
type Takes<Type extends string, Body> = {
  post: { parameters: NoParameters; requestBody: { content: Record<Type, Body> }; responses: { 204: Empty } };
};
type Gives<Responses> = { get: { parameters: NoParameters; requestBody?: never; responses: Responses } };

interface Paths {
  '/pets': {
    get: {
      parameters: { query?: { id?: number[]; state?: 'new' | 'sold' }; header?: never; path?: never; cookie?: never };
      requestBody?: never;
      responses: { 200: Json<Pet[]> };
    };
    post: { parameters: NoParameters; requestBody: Json<{ name: string }>; responses: { 201: Json<Pet>; 204: Empty } };
    patch: { parameters: NoParameters; requestBody?: Json<{ name?: string }>; responses: { '2XX': Json<Pet> } };
    delete?: never;
  };
  '/pets/{pet-id}': {
    get: {
      parameters: { query?: never; header?: never; path: { 'pet-id': number }; cookie?: never };
      requestBody?: never;
      responses: {
        200: Json<Pet>;
        404: Json<{ missing: string }>;
        '4XX': Json<{ fault: string }>;
        default: Json<{ trace: string }>;
      };
    };
  };
  '/search': {
    get: {
      parameters: { query: { q: string }; header: { 'X-Page': number }; path?: never; cookie: { theme: string } };
      responses: { default: Json<Pet[]> };
    };
  };
  '/login': Takes<'application/x-www-form-urlencoded', { user: string }>;
  '/photo': Takes<'multipart/form-data', { file: string; more?: string[]; size?: number }>;
  '/raw': Takes<'application/octet-stream', string>;
  '/merge': Takes<'application/merge-patch+json', { name?: string }>;
  '/word': Takes<'application/json', string>;
  '/png': Gives<{ 200: { content: { 'image/png': string } } }>;
  '/csv': Gives<{ 200: { content: { 'text/csv': string } } }>;
  '/either': Gives<{ 200: { content: { 'application/xml': Pet; 'application/json': Pet } } }>;
}

const client = createClient({ stack: standard() });
const api = openApi<Paths>(client);
const params = { 'pet-id': 1 };

test('the path and its method must exist', () => {
  // @ts-expect-error
  api.get('/pet');
  // @ts-expect-error
  api.delete('/pets');
  // @ts-expect-error
  api.safe.put('/pets');
  // @ts-expect-error
  api.get('/pets' as string);
});

test('parameters are required and typed as the document says', () => {
  api.get('/pets', { query: { id: [1], state: 'new' }, headers: new Headers() });
  api.get('/search', { query: { q: '' }, headers: { 'X-Page': 1, other: 'a', cookie: { theme: 'dark' } } });
  // @ts-expect-error
  api.get('/pets/{pet-id}');
  // @ts-expect-error
  api.get('/pets/{pet-id}', {});
  // @ts-expect-error
  api.get('/pets/{pet-id}', { params: { 'pet-id': '1' } });
  // @ts-expect-error
  api.get('/pets/{pet-id}', { params, query: { a: 1 } });
  // @ts-expect-error
  api.get('/pets', { query: { state: 'old' } });
  // @ts-expect-error
  api.get('/pets', { query: { stat: 'new' } });
  // @ts-expect-error
  api.get('/search', { headers: { 'X-Page': 1 } });
  // @ts-expect-error
  api.get('/search', { query: { q: '' } });
  // @ts-expect-error
  api.get('/search', { query: { q: '' }, headers: { 'X-Page': 'one' } });
  // @ts-expect-error
  api.get('/search', { query: { q: '' }, headers: { 'X-Page': 1, cookie: { theme: 1 } } });
});

test('a body is required and typed as the document says', () => {
  api.patch('/pets');
  api.patch('/pets', { body: { name: 'a' } });
  // @ts-expect-error
  api.post('/pets');
  // @ts-expect-error
  api.post('/pets', {});
  // @ts-expect-error
  api.post('/pets', { body: { name: 1 } });
  // @ts-expect-error
  api.post('/pets', { body: { name: 'a', nmae: 'a' } });
  // @ts-expect-error
  api.get('/pets', { body: {} });
});

test('a call compiles only if it goes out with a media type of the document', () => {
  api.post('/login', { form: { user: 'a' } });
  api.post('/photo', { form: { file: new Blob([]), more: [new Blob([])], size: 1 } });
  api.post('/photo', { form: { file: 'a' }, headers: { 'content-type': 'multipart/form-data' } });
  api.post('/photo', { body: new FormData() });
  api.post('/raw', { body: new Uint8Array() });
  api.post('/merge', { body: {}, headers: { 'content-type': 'application/merge-patch+json' } });
  api.post('/word', { body: 'a', headers: { 'content-type': 'application/json' } });
  // @ts-expect-error
  api.post('/login', { body: { user: 'a' } });
  // @ts-expect-error
  api.post('/login', { form: { user: 1 } });
  // @ts-expect-error
  api.post('/photo', { form: { file: 'a' } });
  // @ts-expect-error
  api.post('/photo', { form: { file: new Blob([]), size: '1' } });
  // @ts-expect-error
  api.post('/raw', { body: { a: 1 } });
  // @ts-expect-error
  api.post('/merge', { body: {} });
  // @ts-expect-error
  api.post('/word', { body: 'a' });
});

test('`body` is typed from the 2xx responses, or by a schema', async () => {
  expectTypeOf((await api.get('/pets/{pet-id}', { params })).body).toEqualTypeOf<Pet>();
  expectTypeOf((await api.post('/pets', { body: { name: 'a' } })).body).toEqualTypeOf<Pet | undefined>();
  expectTypeOf((await api.patch('/pets')).body).toEqualTypeOf<Pet>();
  expectTypeOf((await api.get('/search', { query: { q: '' }, headers: { 'X-Page': 1 } })).body).toEqualTypeOf<Pet[]>();
  expectTypeOf((await api.get('/png')).body).toEqualTypeOf<Uint8Array>();
  expectTypeOf((await api.get('/csv')).body).toEqualTypeOf<string>();
  expectTypeOf((await api.get('/either')).body).toEqualTypeOf<Pet>();
  expectTypeOf((await api.get('/pets', { schema: z.array(z.date()) })).body).toEqualTypeOf<Date[]>();
});

test("an error's body is typed by its status", async () => {
  const result = await api.safe.get('/pets/{pet-id}', { params });
  if (result.ok) return expectTypeOf(result.response.body).toEqualTypeOf<Pet>();
  const { error } = result;
  if (error.status === 404) expectTypeOf(error.body).toEqualTypeOf<{ missing: string }>();
  if (error.status === 418) expectTypeOf(error.response.body).toEqualTypeOf<{ fault: string }>();
  if (error instanceof HttpError && error.status === 503) expectTypeOf(error.body).toEqualTypeOf<{ trace: string }>();
  // @ts-expect-error
  return error.body;
});

test("core's and the layers' options stay typed", () => {
  api.get('/pets', { timeout: 1, retry: { limit: 1 }, cache: false });
  // @ts-expect-error
  api.get('/pets', { timeout: '1' });
  // @ts-expect-error
  api.get('/pets', { retry: { limit: '1' } });
  // @ts-expect-error
  api.get('/pets', { retyr: false });

  const own = client.use(defineMiddleware({ name: 'tenant', options: z.object({ id: z.number() }), before() {} }));
  openApi<Paths>(own).get('/pets');
  openApi<Paths>(createClient()).get('/pets');
  const exact = openApi<Paths, typeof own>(own);
  exact.get('/pets', { tenant: { id: 1 }, retry: false });
  // @ts-expect-error
  exact.get('/pets', { tenant: { id: '1' } });
  // @ts-expect-error
  exact.get('/pets', { cache: false });
});

test('settings name paths of the document, and styles of their place', () => {
  openApi<Paths>(client, { paths: { '/pets': { query: { id: { explode: false } } } } });
  // @ts-expect-error
  openApi<Paths>(client, { paths: { '/pet': {} } });
  // @ts-expect-error
  openApi<Paths>(client, { styles: { query: { id: { style: 'matrix' } } } });
});

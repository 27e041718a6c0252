import { inspect } from 'node:util';
import { ConfigError, createClient } from '@scallion/core';
import { stubAdapter } from '@scallion/testing';
import { expect, test } from 'vitest';
import { rejection } from '../../core/test/serve.js';

function setUp(baseUrl = 'https://api.test/v1') {
  const stubs = stubAdapter();
  return { stubs, client: createClient({ baseUrl, adapter: stubs }) };
}

test.each([
  ['/users/1', true],
  ['users/1', true],
  ['/v1/users/1?a=1', true],
  ['https://API.test:443/v1/users/1', true],
  ['/users/{id}{?a}', true],
  ['/users{/id}?a={a}', true],
  ['/v1/{+rest}', true],
  [/users\/\d+$/g, true],
  ['sers/1', false],
  ['/users', false],
  ['/users/1?a=2', false],
  ['https://api.test/users/1', false],
  ['https://other.test/v1/users/1', false],
])('a stub for %s answers /v1/users/1?a=1: %s', async (url, answers) => {
  const { stubs, client } = setUp();
  stubs.on('get', url).reply(200);
  const results = await Promise.allSettled([client.get('/users/1?a=1'), client.get('/users/1?a=1')]);
  expect(results.map(({ status }) => status === 'fulfilled')).toEqual([answers, answers]);
});

test('the stub that says most wins, in whatever order they were added', async () => {
  const { stubs, client } = setUp('https://api.test');
  stubs.on('*', /./).reply(200, 'any');
  stubs.on('GET', '/users/{id}').reply((_request, { id }) => ({ body: id }));
  stubs.on('GET', '/v1/users/1').reply(200, 'whole');
  stubs.on('GET', '/users/1').reply(200, 'tail');
  stubs.on('GET', '/users/1', { query: { a: 1 } }).reply(200, 'query');
  const paths = ['/v1/users/1', '/v2/users/1', '/users/1?a=1', '/users/%C3%A9%2F', '/other'];
  const responses = await Promise.all(paths.map((path) => client.get(path)));
  expect(responses.map(({ body }) => body)).toEqual(['whole', 'tail', 'query', 'é/', 'any']);
});

test.each(['nested', 'flat', 'comma'] as const)('a long list in a %s query matches', async (queryCodec) => {
  const { stubs, client } = setUp();
  const query = { ids: Array.from({ length: 1200 }, (_, index) => index), one: [1], at: new Date(0), h: { k: true } };
  stubs.on('GET', '/', { query }).reply(204);
  expect((await client.get('/', { query, queryCodec })).status).toBe(204);
  if (queryCodec !== 'comma') expect(stubs.requests[0]?.query.ids).toEqual(query.ids.map(String));
});

test.each(['nested', 'flat'] as const)('numeric keys and lists of objects in a %s query match', async (queryCodec) => {
  const { stubs, client } = setUp();
  const query = { year: { 2024: 'x' }, rows: [{ k: 1, h: { a: 1 } }, { k: 2 }] };
  stubs.on('GET', '/', { query }).reply(204);
  expect((await client.get('/', { query, queryCodec })).status).toBe(204);
  await expect(client.get('/', { query: { ...query, year: { 2025: 'x' } }, queryCodec })).rejects.toThrow('year');
  await expect(client.get('/', { query: { ...query, rows: [{ k: 1 }] }, queryCodec })).rejects.toThrow('rows');
});

test('JSON matches whatever its key order, and to the last digit', async () => {
  const { stubs, client } = setUp();
  stubs.on('POST', '/', { body: { id: 9007199254740993n, name: /^A/ } }).reply(201);
  const post = (body: string) => client.post('/', { body, headers: { 'content-type': 'application/json' } });
  expect((await post('{"name":"Ann","id":9007199254740993}')).status).toBe(201);
  await expect(post('{"name":"Ann","id":9007199254740992}')).rejects.toThrow('the body differs at "id"');
  await expect(post('{broken')).rejects.toThrow('the body differs');
});

test('forms and uploads are matched and recorded as fields', async () => {
  const { stubs, client } = setUp();
  stubs.on('POST', '/', { body: { user: { age: 7 }, file: () => true } }).reply(200);
  await client.post('/', { form: { user: { age: 7 } } });
  await client.post('/', { form: { user: { age: 7 }, file: new File(['hi'], 'a.txt') } });
  const [plain, multipart] = stubs.requests.map(({ body }) => body as { file: File });
  expect(plain).toEqual({ user: { age: '7' } });
  expect(await multipart?.file.text()).toBe('hi');
});

test('an unmatched request shows the nearest stub, throws through safe, and fails verify', async () => {
  const { stubs, client } = setUp();
  stubs.on('GET', '/orders').reply(200);
  stubs.on('GET', '/users', { query: { page: 1 } }).reply(200);
  const error = await rejection(client.safe.get('/users?page=2'));
  expect(error).toBeInstanceOf(ConfigError);
  expect(error.message).toContain('GET /users with query page, but query "page" is "2", not "1"');
  await expect(client.get('/user')).rejects.toThrow('nearest is GET /users');
  expect(() => stubs.verify()).toThrow(/No stub matches.*GET \/orders was never called/s);
});

test('no secret or body is printed', async () => {
  const { stubs, client } = setUp();
  const conditions = { headers: { authorization: 'hush1', 'x-own': 'hush2' }, body: 'hush3' };
  stubs.on('POST', 'https://a:hush4@api.test/v1/in?token=hush5', conditions).reply(200);
  const options = { headers: { authorization: 'hush6', 'x-own': 'hush7' }, secrets: ['x-own'], body: 'hush8' };
  const error = await rejection(client.post('/in?token=hush9', options));
  const report = await rejection(Promise.resolve().then(stubs.verify));
  expect(error.message).toContain('header "x-own" differs');
  expect(inspect([error, report, stubs.requests]) + JSON.stringify(stubs.requests)).not.toContain('hush');
});

test('a bad stub is refused where it is written', () => {
  const { stubs } = setUp();
  expect(() => stubs.on('/users', 'GET')).toThrow(/method/);
  expect(() => stubs.on('GET', '/{id')).toThrow(/brace/);
  expect(() => stubs.on('GET', '/', { header: {} } as never)).toThrow(/header/);
  expect(() => stubs.on('GET', '/').reply(42)).toThrow(/status/);
  expect(() => stubs.on('GET', '/').fail('lost' as never)).toThrow(ConfigError);
});

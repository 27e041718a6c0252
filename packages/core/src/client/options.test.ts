import { ConfigError, createClient, setDefaults } from '@scallion/core';
import { afterEach, expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const baseUrl = 'https://api.test/';
afterEach(() => setDefaults({}));

test('options merge from process to client to call', async () => {
  const server = await serve();
  setDefaults({ headers: { a: 'process', b: 'process', gone: 'x' }, timeout: { idle: 7000 } });
  const headers = { B: 'client', c: 'client' };
  const client = createClient({ baseUrl: server.url, headers, timeout: 9000 });
  headers.B = 'changed later';
  await client.get('', { headers: { C: 'call', Gone: undefined } });
  await client.get();
  const seen = server.requests.map(({ headers: { a, b, c, gone } }) => [a, b, c, gone]);
  expect(seen).toEqual([
    ['process', 'client', 'call', undefined],
    ['process', 'client', 'client', 'x'],
  ]);
  expect(client.defaults.timeout).toEqual({ total: 9000, attempt: false, connect: 10_000, idle: 7000 });
});

test.each([
  ['timout', 1],
  ['timeout', '1'],
  ['timeout', { totl: 1 }],
  ['timeout', 2 ** 31],
  ['redirects', -1],
  ['join', 'up'],
  ['baseUrl', 'api.test'],
  ['query', 'a=1'],
  ['query', Promise.resolve({})],
  ['queryCodec', 'csv'],
  ['headers', ['a: b']],
  ['auth', { user: 'a' }],
  ['tls', { verify: false }],
  ['form', new Blob(['x'])],
  ['schema', {}],
  ['stack', []],
])('a bad `%s` (%o) is refused by name, on a client and on a call', (name, value) => {
  for (const make of [createClient, setDefaults, (options) => createClient({ baseUrl }).url('', options)]) {
    expect(() => make({ [name]: value })).toThrow(ConfigError);
    expect(() => make({ [name]: value })).toThrow(name);
  }
});

test("an unknown key set to false is ignored, and a call's option is refused on a client", () => {
  expect(createClient({ baseUrl, retry: false }).url('', { cache: false }).href).toBe(baseUrl);
  expect(() => createClient({ body: 'x' })).toThrow(/belongs on a call/);
});

test('a body in the place of the options is refused, not dropped', async () => {
  const client = createClient({ baseUrl: (await serve()).url });
  for (const body of ['text', null, new FormData(), new URLSearchParams('a=1'), new Blob(['x'])]) {
    expect(await rejection(client.post('', body))).toBeInstanceOf(ConfigError);
  }
});

test('__proto__ in options changes no prototype', () => {
  const hostile = () => JSON.parse('{"__proto__":{"admin":true}}');
  expect(() => createClient(hostile())).toThrow(ConfigError);
  expect(() => createClient({ headers: hostile() })).toThrow(ConfigError);
  const client = createClient({ baseUrl, context: {}, query: hostile() }).with({ context: hostile() });
  expect(client.url().search).toBe('?__proto__[admin]=true');
  expect([{}.admin, client.defaults.context.admin, client.defaults.query.admin]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

import { ConfigError, createClient, undiciAdapter } from '@scallion/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const basic = (text) => `Basic ${Buffer.from(text).toString('base64')}`;

test.each([
  ['user', {}, 'A', '/v1/user?a=1', 'a:b'],
  ['/user', {}, 'A', '/v1/user?a=1', 'a:b'],
  [['user'], {}, 'A', '/v1/user?a=1', 'a:b'],
  ['/v2/user', { join: 'resolve' }, 'A', '/v2/user?a=1', 'a:b'],
  ['user?a=2&b=1&b=2', {}, 'A', '/v1/user?a=2&b=1&b=2', 'a:b'],
  ['http://c:d@A/v1/user', {}, 'A', '/v1/user?a=1', 'c:d'],
  ['http://B/user', {}, 'B', '/user', undefined],
])('%j with %j goes to %s%s as %s', async (url, options, name, path, credentials) => {
  const servers = { A: await serve(), B: await serve() };
  const fill = (text) => (Array.isArray(text) ? text : text.replace(/[AB]/, (key) => new URL(servers[key].url).host));
  await createClient({ baseUrl: fill('http://a:b@A/v1?a=1') }).get(fill(url), options);
  const [received] = servers[name].requests;
  expect([received.url, received.headers.authorization]).toEqual([path, credentials && basic(credentials)]);
});

test.each(['https://api.test/v1', 'https://api.test/v1/'])('paths stay under %s', (baseUrl) => {
  const { url } = createClient({ baseUrl });
  const paths = ['users', '/users', ['/users/', 7], 'users/', ['a/b', '?']].map((input) => url(input).pathname);
  expect(paths).toEqual(['/v1/users', '/v1/users', '/v1/users/7', '/v1/users/', '/v1/a%2Fb/%3F']);
  expect(() => url('../admin')).toThrow(ConfigError);
});

test.each(['append', 'resolve'])('//host is a path with %s', (join) => {
  const { url } = createClient({ baseUrl: 'https://api.test', join });
  for (const path of ['//other.test/x', '\\\\other.test', '/\t/other.test']) expect(url(path).host).toBe('api.test');
});

test.each([[undefined], [{ more: 1 }]])('a ready-made URL keeps its bytes with the query %j', async (query) => {
  const server = await serve();
  const signed = '/a%2fb?a&q=%28b%29&&s=x%20y';
  await createClient({ baseUrl: server.url }).get(signed, { query });
  expect(server.requests[0].url).toBe(query ? `${signed}&more=1` : signed);
});

test('a URL object takes no template and no default query', () => {
  const client = createClient({ baseUrl: 'https://api.test/v1?a=1', query: { b: 2 } });
  expect(client.url(new URL('https://api.test/x?c={d}')).href).toBe('https://api.test/x?c={d}');
});

test.each([['/users'], ['ftp://api.test'], ['https://'], [7], [null], [Object.create(null)], [[Symbol('x')]]])(
  'a target that is no HTTP URL is refused (%#)',
  (target) => expect(() => createClient().url(target)).toThrow(ConfigError),
);

test('userinfo is decoded for Basic auth', async () => {
  const server = await serve();
  await createClient().get(server.url.replace('//', '//a%40b:p%3Aw@'));
  expect(server.requests[0].headers.authorization).toBe(basic('a@b:p:w'));
});

test.each([['..'], ['.'], [''], [undefined], [null]])('%j as a value or a segment sends nothing', async (id) => {
  const server = await serve();
  const client = createClient({ baseUrl: server.url });
  expect(await rejection(client.delete('/groups/1/members/{id}', { params: { id } }))).toBeInstanceOf(ConfigError);
  expect(await rejection(client.delete(['groups', id]))).toBeInstanceOf(ConfigError);
  expect(server.connections).toBe(0);
});

test('sends every path and query as the URL parser would write it', async () => {
  const sent = [];
  const dispatcher = {
    dispatch({ path }, handler) {
      sent.push(path);
      handler.onResponseError(undefined, new Error('recorded'));
    },
  };
  const client = createClient({
    baseUrl: 'http://service.test',
    join: 'resolve',
    adapter: undiciAdapter({ dispatcher }),
  });
  const piece = fc.constantFrom(...'a/.?#&=%\'"<>^`|[]~;:@é', '..', '%2e', '%2E', '%41');
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: piece }), async (rest) => {
      await client.safe.get(`/${rest}`);
      const { pathname, search } = new URL(`http://service.test/${rest}`);
      expect(sent.pop()).toBe(pathname + search);
    }),
    { seed: 7, numRuns: 2000 },
  );
});

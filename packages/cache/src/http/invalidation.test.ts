import { httpCache, memoryStore } from '@scallion/cache';
import { expect, it, vi } from 'vitest';
import { serve } from '../../../core/test/serve.js';
import { gate, reply, setUp } from '../../test/http-origin.js';

const fresh = reply('max-age=60');
const onWrite = (step) => (request) => (request.method === 'GET' ? fresh : step);

it.each([
  ['POST', 201, 'network'],
  ['PUT', 204, 'network'],
  ['DELETE', 200, 'network'],
  ['PURGE', 200, 'network'],
  ['PUT', 409, 'cache'],
  ['POST', 500, 'cache'],
  ['OPTIONS', 200, 'cache'],
])('after a %s that gets a %i, leaves a GET to the %s', async (method, status, expected) => {
  const { client, source } = await setUp([onWrite({ status })]);
  await source();
  await client.request({ method, url: '/' });
  expect(await source()).toBe(expected);
});

it("drops every user's entries, for every layer on the store", async () => {
  const store = memoryStore();
  const { source, clientOf } = await setUp([onWrite({})], { store });
  await source({ headers: { cookie: 'a=1' } });
  await clientOf(httpCache({ store, shared: false })).put('/');
  expect(await source({ headers: { cookie: 'a=1' } })).toBe('network');
});

it.each(['location', 'content-location'])('drops the URL in %s, on the same origin only', async (name) => {
  const other = await serve((_request, response) => {
    response.sendDate = false;
    response.writeHead(200, fresh.headers).end();
  });
  const naming = ({ method, body }) => (method === 'GET' ? fresh : { headers: { [name]: String(body) } });
  const { client, source } = await setUp([naming]);
  for (const [url, expected] of [
    ['/item', 'network'],
    [`${other.url}/item`, 'cache'],
  ]) {
    await source({}, url);
    await client.post('/', { body: url });
    expect(await source({}, url)).toBe(expected);
  }
});

it('drops both ends of a redirect, whatever came of following it', async () => {
  const { client, source } = await setUp([
    fresh,
    fresh,
    { status: 303, headers: { location: '/item' } },
    'drop',
    fresh,
  ]);
  await source();
  await source({}, '/item');
  await expect(client.post('/')).rejects.toMatchObject({ code: 'CONNECTION' });
  expect([await source(), await source({}, '/item')]).toEqual(['network', 'network']);
});

it('neither stores nor shares a read that a write overtook', async () => {
  const slow = gate(reply('max-age=60', {}, 'old'));
  const { client, requests } = await setUp([slow.script, { status: 204 }, reply('no-store', {}, 'new')]);
  const overtaken = client.get('/');
  await vi.waitFor(() => expect(requests).toHaveLength(1));
  await client.put('/');
  expect((await client.get('/')).body).toBe('new');
  slow.open();
  await overtaken;
  expect((await client.get('/')).body).toBe('new');
});

it.each([
  ['its own URL and a lifetime', reply('max-age=60', { 'content-location': '/' }, 'posted'), 'posted'],
  ['another URL', reply('max-age=60', { 'content-location': '/other' }, 'posted'), 'one'],
  [
    'no lifetime',
    reply('public', { 'content-location': '/', 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' }, 'posted'),
    'one',
  ],
])('after a POST whose response has %s, always writes through and answers a GET rightly', async (_name, step, body) => {
  const { client } = await setUp([onWrite(step)]);
  await client.post('/', { body: 'a' });
  expect((await client.post('/', { body: 'a' })).source).toBe('network');
  expect((await client.get('/')).body).toBe(body);
});

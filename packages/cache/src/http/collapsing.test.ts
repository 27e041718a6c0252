import { expect, it, vi } from 'vitest';
import { asking, gate, pass, reply, setUp } from '../../test/http-origin.js';

const times = (count, call) => Promise.all(Array.from({ length: count }, (_, index) => call(index)));

it.each([
  ['a fresh response', reply('max-age=60'), 200],
  ['a response that says nothing of caching', {}, 200],
  ['a 404', { status: 404 }, 404],
  ['a 503', { status: 503 }, 503],
  ['a dropped connection', 'drop', 'CONNECTION'],
])('shares %s between 100 identical calls', async (_name, step, expected) => {
  const { client, requests } = await setUp([step]);
  const results = await times(100, () => client.safe.get('/'));
  expect(new Set(results.map(({ response, error }) => error?.code ?? response.status))).toEqual(new Set([expected]));
  expect(requests).toHaveLength(1);
});

it('answers the other 99 when the first is aborted, and stores the answer', async () => {
  const slow = gate(reply('max-age=60'));
  const { client, requests, source } = await setUp([slow.script]);
  const controller = new AbortController();
  const first = client.safe.get('/', { signal: controller.signal });
  const others = times(99, async () => (await client.get('/')).body);
  await vi.waitFor(() => expect(requests).toHaveLength(1));
  controller.abort();
  expect((await first).error.code).toBe('ABORTED');
  slow.open();
  expect(await others).toEqual(Array(99).fill('one'));
  expect([await source(), requests.length]).toEqual(['cache', 1]);
});

it('shares a validation', async () => {
  const { source, requests } = await setUp([reply('max-age=60', { etag: '"a"' }), { status: 304 }]);
  await source();
  pass(60);
  expect([await times(5, () => source()), requests.length]).toEqual([Array(5).fill('revalidated'), 2]);
});

it.each([
  ['no-store', reply('no-store')],
  ['no-cache', reply('no-cache', { etag: '"a"' })],
  ['max-age=0', reply('max-age=0')],
  ['private', reply('max-age=60, private')],
  ['a private field', reply('max-age=60, private="x-user"', { 'x-user': 'a' })],
  ['a cookie and no lifetime', { headers: { 'set-cookie': 'session=1' } }],
  ['vary by a request id', reply('max-age=60', { vary: 'x-request-id' })],
])('does not share a response with %s', async (_name, step) => {
  const { source, requests } = await setUp([step]);
  await times(3, (index) => source({ headers: { 'x-request-id': index } }));
  expect(requests).toHaveLength(3);
});

it('does not make calls wait in line for a URL that was not shared, until it is again', async () => {
  const slow = gate({});
  const { source, requests } = await setUp([reply('no-store'), slow.script]);
  await source();
  const calls = times(3, () => source());
  await vi.waitFor(() => expect(requests).toHaveLength(4));
  slow.open();
  await calls;
  await times(3, () => source());
  expect(requests).toHaveLength(5);
});

it('gives each reload a request of its own', async () => {
  const { source, requests } = await setUp([reply('max-age=60')]);
  await times(3, () => source(asking('no-cache')));
  expect(requests).toHaveLength(3);
});

it.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['never answers', () => new Promise(() => {})],
  ['returns garbage', async () => Buffer.from('garbage')],
])('goes on without a store that %s', async (_name, method) => {
  const store = { get: method, set: method, add: method, delete: method, timeout: 20 };
  const { client, source, events } = await setUp([reply('max-age=60')], { store });
  expect([await source(), (await client.put('/')).status]).toEqual(['network', 200]);
  expect(events.map(({ type }) => type)).toContain('error');
});

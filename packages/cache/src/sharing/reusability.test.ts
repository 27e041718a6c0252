import { bearer } from '@scallion/auth';
import { cache, dedupe, httpCache } from '@scallion/cache';
import { json } from '@scallion/json';
import { describe, expect, it } from 'vitest';
import { serve } from '../../../core/test/serve.js';
import { mapStore, rig, stopClock } from '../../test/rig.js';

describe('a cookie', () => {
  const cookieOf = ({ headers }) => headers.get('set-cookie');

  it.each([
    ['cache', () => cache(), null],
    ['the memo', () => dedupe({ remember: true }), null],
    ['httpCache without storeCookies', () => httpCache({ storeCookies: false }), null],
    ['httpCache', () => httpCache(), 'session=1'],
  ])('under %s', async (_name, make, forOthers) => {
    const { client, service } = await rig(make());
    service.headers = { 'set-cookie': 'session=1', 'cache-control': 'max-age=60' };
    const together = await Promise.all([client.get('/'), client.get('/')]);
    expect([...together, await client.get('/')].map(cookieOf)).toEqual(['session=1', forOthers, forOthers]);
    expect(service.requests).toBe(1);
  });
});

describe.each([
  ['last-resort', (settings) => cache({ strategy: 'last-resort', ...settings })],
  ['first-resort', (settings) => cache({ ttl: 0, ...settings })],
  ['httpCache', (settings) => httpCache({ shared: false, ...settings })],
])('in an outage, %s', (_name, make) => {
  async function setUp(settings = {}, ...outer) {
    const made = await rig(json(), ...outer, make(settings));
    async function statuses(...answers) {
      const seen = [];
      for (const answer of answers) {
        made.service.status = answer;
        made.service.headers = answer === 200 ? { 'cache-control': 'max-age=0, stale-if-error=60' } : {};
        seen.push((await made.client.get('/')).status);
      }
      return seen;
    }
    return { ...made, statuses };
  }

  it.each([401, 403, 404, 410])('does not bring back what a %i has withdrawn', async (status) => {
    stopClock();
    const { statuses } = await setUp();
    expect(await statuses(200, status, 503, 200, 503)).toEqual([200, status, 503, 200, 200]);
  });

  it.each([408, 429])('still has its entry after a %i', async (status) => {
    const { statuses } = await setUp();
    expect(await statuses(200, status, 503)).toEqual([200, status, 200]);
  });

  it('does not bring it back where the store lost the removal', async () => {
    const store = { ...mapStore(), delete: async () => {} };
    const { statuses, service, client } = await setUp({ store });
    await statuses(200);
    service.status = 204;
    await client.delete('/');
    expect(await statuses(503)).toEqual([503]);
  });

  it("keeps one user's entry when another is refused", async () => {
    const { statuses, service, client } = await setUp();
    await statuses(200);
    service.status = 403;
    await client.get('/', { auth: { bearer: 'other' } });
    expect(await statuses(503)).toEqual([200]);
  });

  it('keeps its entry through a 401 that only asked for a new token', async () => {
    const answers = [200, 401, 503];
    const server = await serve((_request, response) => {
      response.writeHead(answers.shift(), { 'cache-control': 'max-age=0, stale-if-error=60' }).end();
    });
    let issued = 0;
    const { client } = await setUp({}, bearer({ token: () => ({ token: `t${++issued}`, cacheAs: 'ann' }) }));
    await client.get('/', { baseUrl: server.url });
    expect((await client.get('/', { baseUrl: server.url })).source).toBe('stale');
    expect(answers).toEqual([]);
  });
});

it('cache keeps no 202', async () => {
  const { client, service } = await rig(cache());
  service.status = 202;
  await client.get('/job');
  service.status = 200;
  expect((await client.get('/job')).status).toBe(200);
});

describe('the memo', () => {
  it.each([
    [{ 'cache-control': 'no-cache' }, {}, 200],
    [{ pragma: 'no-cache' }, {}, 200],
    [{ 'cache-control': 'no-store' }, {}, 200],
    [{}, { 'cache-control': 'no-cache' }, 200],
    [{}, { 'cache-control': 'no-store' }, 200],
    [{}, { 'cache-control': 'max-age=0' }, 200],
    [{}, { expires: '0' }, 200],
    [{}, { 'retry-after': '1' }, 200],
    [{}, {}, 202],
  ])('sends each poll that asks %o and gets %o with a %i', async (asked, answered, status) => {
    const { client, service } = await rig(dedupe({ remember: true }));
    Object.assign(service, { headers: answered, status });
    for (let poll = 0; poll < 3; poll++) await client.get('/job', { headers: asked });
    expect(service.requests).toBe(3);
  });

  it('forgets an answer at the end of its lifetime', async () => {
    const tick = stopClock();
    const { client, service } = await rig(json(), dedupe({ remember: true }));
    service.headers = { 'cache-control': 'max-age=60' };
    await client.get('/');
    expect((await client.get('/')).body.n).toBe(1);
    tick(61_000);
    expect((await client.get('/')).body.n).toBe(2);
  });
});

it.each([
  ['httpCache', () => httpCache()],
  ['the memo', () => dedupe({ remember: true })],
])('%s does not keep a 404 whose body is broken', async (_name, make) => {
  const { client, service } = await rig(make());
  Object.assign(service, { status: 404, headers: { 'cache-control': 'max-age=60', 'content-encoding': 'gzip' } });
  expect([(await client.get('/')).status, (await client.get('/')).status, service.requests]).toEqual([404, 404, 2]);
});

it.each([
  [404, 503],
  [410, 503],
  [405, 200],
])('after a DELETE that got %i, the last resort of cache gives %i', async (status, expected) => {
  const { client, service } = await rig(cache({ strategy: 'last-resort' }));
  await client.get('/');
  service.status = status;
  await client.delete('/');
  service.status = 503;
  expect((await client.get('/')).status).toBe(expected);
});

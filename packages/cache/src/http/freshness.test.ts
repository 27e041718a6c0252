import { httpCache, memoryStore } from '@scallion/cache';
import { ConfigError } from '@scallion/core';
import { describe, expect, it } from 'vitest';
import { asking, httpDate, pass, reply, setUp } from '../../test/http-origin.js';

const START = 'Tue, 01 Jan 2030 00:00:00 GMT';

describe('a lifetime', () => {
  it.each([
    ['max-age', { 'cache-control': 'max-age=60' }, 60],
    ['the first of two', { 'cache-control': 'MAX-AGE="60", max-age=600' }, 60],
    ['s-maxage before max-age', { 'cache-control': 'max-age=600, s-maxage=60' }, 60],
    ['max-age before expires', { 'cache-control': 'max-age=60', expires: START }, 60],
    ['expires less date', { expires: 'Tue, 01 Jan 2030 00:11:00 GMT', date: 'Tue, 01 Jan 2030 00:10:00 GMT' }, 60],
    ['expires, with an unreadable date', { expires: 'Tue, 01 Jan 2030 00:01:00 GMT', date: 'soon' }, 60],
    ['what the first age leaves', { 'cache-control': 'max-age=60', age: '20, 0' }, 40],
    ['max-age, with an unreadable age', { 'cache-control': 'max-age=60', age: '20.0' }, 60],
    ['what an old date leaves', { 'cache-control': 'max-age=60', date: 'Mon, 31 Dec 2029 23:59:40 GMT' }, 40],
    ['a tenth of the time since the last change', { 'last-modified': 'Mon, 31 Dec 2029 23:50:00 GMT' }, 60],
    ['a day at most, by that rule', { 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' }, 86_400],
  ])('is %s', async (_name, headers, seconds) => {
    const { source } = await setUp([{ headers }]);
    await source();
    pass(seconds - 1);
    expect(await source()).toBe('cache');
    pass(1);
    expect(await source()).toBe('network');
  });

  it('is not s-maxage in a private cache', async () => {
    const { source } = await setUp([reply('max-age=60, s-maxage=1')], { shared: false });
    await source();
    pass(30);
    expect(await source()).toBe('cache');
  });

  it('runs from when the request was sent, which the age of a hit shows', async () => {
    const slow = () => {
      pass(5);
      return reply('max-age=60', { age: '10' });
    };
    const { client } = await setUp([slow]);
    await client.get('/');
    pass(7);
    expect((await client.get('/')).headers.get('age')).toBe('22');
  });
});

describe('a response', () => {
  it.each([
    ['no-store', reply('max-age=60, no-store')],
    ['no-store behind a quote that never closes', reply('max-age=60, a="b, no-store')],
    ['no-cache', reply('max-age=60, no-cache')],
    ['private', reply('max-age=60, private')],
    ['a malformed max-age', reply('max-age=6e1', { expires: 'Wed, 02 Jan 2030 00:00:00 GMT' })],
    ['a max-age inside a quoted string', reply('a="b, max-age=60"')],
    ['an unreadable expires', { headers: { expires: '0', 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' } }],
    ['no word on caching', {}],
    ['vary: *', reply('max-age=60', { vary: 'accept, *' })],
    ['a vary that may not be stored', reply('max-age=60, no-cache="vary"', { vary: 'accept' })],
    ['a 403 without a lifetime', { status: 403, headers: { 'last-modified': 'Sat, 01 Jan 2000 00:00:00 GMT' } }],
    ['a 429', { ...reply('max-age=60'), status: 429 }],
    ['must-understand and an unknown status', { ...reply('max-age=60, must-understand'), status: 299 }],
  ])('is not reused with %s', async (_name, step) => {
    const { source } = await setUp([step]);
    expect([await source(), await source()]).toEqual(['network', 'network']);
  });

  it.each([
    ['must-understand beside no-store', reply('max-age=60, no-store, must-understand'), true],
    ['an unknown status and a lifetime', { ...reply('max-age=60'), status: 299 }, true],
    ['private, in a private cache', reply('max-age=60, private'), false],
  ])('is reused with %s', async (_name, step, shared) => {
    const { source } = await setUp([step], { shared });
    expect([await source(), await source()]).toEqual(['network', 'cache']);
  });

  it('is stored without the fields that were for one connection or one caller', async () => {
    const dropped = { 'x-hop': '1', 'proxy-authenticate': 'Basic', 'keep-alive': 'timeout=5', 'x-a': '1', 'x-b': '1' };
    const headers = { ...dropped, connection: 'close, x-hop', 'set-cookie': ['a=1', 'b=2'], 'x-kept': '1' };
    const { client } = await setUp([reply('max-age=60, no-cache="X-A", private="x-b"', headers)]);
    expect((await client.get('/')).headers.get('x-a')).toBe('1');
    const hit = await client.get('/');
    expect([...Object.keys(dropped), 'connection'].filter((name) => hit.headers.has(name))).toEqual([]);
    expect([hit.source, hit.headers.get('x-kept'), hit.headers.getSetCookie()]).toEqual(['cache', '1', ['a=1', 'b=2']]);
  });

  it('of a private cache is not found by a shared one on the same store', async () => {
    const store = memoryStore();
    const { source, clientOf } = await setUp([reply('max-age=60, private')], { store, shared: false });
    await source();
    expect((await clientOf(httpCache({ store })).get('/')).source).toBe('network');
  });
});

describe('a request', () => {
  it.each([
    ['max-age=30', 20, 'cache'],
    ['max-age=10', 20, 'network'],
    ['max-age=0', 0, 'network'],
    ['min-fresh=30', 20, 'cache'],
    ['min-fresh=50', 20, 'network'],
    ['no-cache', 0, 'network'],
    ['no-store', 0, 'network'],
    ['max-stale=30', 80, 'stale'],
    ['max-stale=10', 80, 'network'],
    ['max-stale', 8000, 'stale'],
    ['only-if-cached', 20, 'cache'],
  ])('with %s, for an entry of max-age=60 that is %i s old, is answered by %s', async (directive, age, expected) => {
    const { source } = await setUp([reply('max-age=60')]);
    await source();
    pass(age);
    expect(await source(asking(directive))).toBe(expected);
  });

  it('with pragma: no-cache is a reload, unless it has cache-control', async () => {
    const { source } = await setUp([reply('max-age=60')]);
    await source();
    expect(await source({ headers: { pragma: 'no-cache' } })).toBe('network');
    expect(await source({ headers: { pragma: 'no-cache', 'cache-control': 'max-age=9' } })).toBe('cache');
  });

  it('with no-store leaves nothing in the store', async () => {
    const { source } = await setUp([reply('max-age=60')]);
    expect([await source(asking('no-store')), await source()]).toEqual(['network', 'network']);
  });

  it('with only-if-cached gets a 504 where no entry will do, and sends nothing', async () => {
    const { client, requests } = await setUp([reply('max-age=60, must-revalidate')]);
    expect(await client.get('/', asking('only-if-cached'))).toMatchObject({ status: 504, source: 'cache' });
    await client.get('/');
    pass(60);
    expect((await client.get('/', asking('only-if-cached, max-stale'))).status).toBe(504);
    expect(requests).toHaveLength(1);
  });

  it('with max-age=0 does not reload a fresh immutable entry, but one with no-cache does', async () => {
    const { source } = await setUp([() => reply('immutable', { expires: httpDate(60) })]);
    await source();
    expect([await source(asking('max-age=0')), await source(asking('no-cache'))]).toEqual(['cache', 'network']);
    pass(60);
    expect(await source(asking('max-age=0'))).toBe('network');
  });
});

it('refuses an unknown or ill-typed setting by name', () => {
  expect(() => httpCache({ ttl: 5 })).toThrow(/ttl/);
  expect(() => httpCache({ shared: 'yes' })).toThrow(ConfigError);
});

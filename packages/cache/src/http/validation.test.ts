import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { httpDate, pass, reply, setUp } from '../../test/http-origin.js';

const MODIFIED = 'Sat, 01 Jan 2000 00:00:00 GMT';
const tagged = reply('max-age=60', { etag: '"a"', 'last-modified': MODIFIED, 'x-kept': '1', 'x-new': '1' });
const notModified = (headers = {}) => ({ status: 304, headers });

async function withStaleEntry(...scripts) {
  const made = await setUp(scripts);
  await made.source();
  pass(60);
  return made;
}

describe('a stale entry', () => {
  it('is validated, and takes its new life and headers from the 304', async () => {
    const first = reply('max-age=60', { ...tagged.headers, age: '50' });
    const update = notModified({ 'cache-control': 'max-age=20', 'x-new': '2' });
    const { client, requests, source, events } = await withStaleEntry(first, update);
    const response = await client.get('/');
    expect(requests[1].headers).toMatchObject({ 'if-none-match': '"a"', 'if-modified-since': MODIFIED });
    expect(response).toMatchObject({ status: 200, body: 'one', source: 'revalidated', attempts: 1 });
    expect(Object.fromEntries(response.headers)).toMatchObject({ 'x-kept': '1', 'x-new': '2' });
    pass(19);
    expect(await source()).toBe('cache');
    expect(events.map(({ type }) => type)).toEqual(['miss', 'revalidated', 'refresh', 'hit']);
  });

  it('does not take the coding or the length from a 304', async () => {
    const gzipped = reply('max-age=60', { etag: 'W/"a"', 'content-encoding': 'gzip' }, gzipSync('one'));
    const update = notModified({ etag: '"a"', 'content-encoding': 'gzip', 'content-length': '23' });
    const { client } = await withStaleEntry(gzipped, update);
    const { source, body, headers } = await client.get('/');
    expect([source, body]).toEqual(['revalidated', 'one']);
    expect([headers.get('content-encoding'), headers.get('content-length')]).toEqual([null, null]);
  });

  it('is replaced by a full response', async () => {
    const { client } = await withStaleEntry(tagged, reply('max-age=60', {}, 'two'));
    await client.get('/');
    expect(await client.get('/')).toMatchObject({ body: 'two', source: 'cache' });
  });

  it.each([
    ['a 304 with no-store', notModified({ 'cache-control': 'no-store' })],
    ['a 200 that cannot be stored', reply('no-store')],
    ['a 403', { status: 403 }],
  ])('is removed by %s', async (_name, step) => {
    const { client, source } = await withStaleEntry(tagged, step, 'drop');
    await source();
    await expect(client.get('/')).rejects.toMatchObject({ code: 'CONNECTION' });
  });

  it('is not confirmed by a 304 for another tag', async () => {
    const { client, requests } = await withStaleEntry(
      tagged,
      notModified({ etag: '"b"' }),
      reply('max-age=9', {}, 'two'),
    );
    expect(await client.get('/')).toMatchObject({ body: 'two', source: 'network', attempts: 2 });
    expect(requests[2].headers['if-none-match']).toBeUndefined();
  });

  it('is not confirmed by a 304 that came by a redirect', async () => {
    const moved = ({ url, headers }) => {
      if (url === '/') return { status: 302, headers: { location: '/new' } };
      return headers['if-none-match'] ? notModified({ etag: '"a"' }) : reply('max-age=60', {}, 'two');
    };
    const { client } = await withStaleEntry(tagged, moved);
    expect(await client.get('/')).toMatchObject({ status: 200, body: 'two' });
  });
});

describe("the caller's own condition", () => {
  it.each([
    [{ 'if-none-match': '"x", W/"a"' }, 304],
    [{ 'if-none-match': '*' }, 304],
    [{ 'if-none-match': '"x"', 'if-modified-since': MODIFIED }, 200],
    [{ 'if-modified-since': MODIFIED }, 304],
    [{ 'if-modified-since': 'Fri, 31 Dec 1999 00:00:00 GMT' }, 200],
    [{ 'if-modified-since': 'yesterday' }, 200],
  ])('%o is answered from a fresh entry with %i', async (headers, status) => {
    const { client, source } = await setUp([tagged]);
    await source();
    const response = await client.get('/', { headers });
    expect(response).toMatchObject({ status, source: 'cache', body: status === 200 ? 'one' : undefined });
    expect(response.headers.get('etag')).toBe('"a"');
  });

  it('is left to the origin where it is if-match', async () => {
    const { client, source } = await setUp([tagged, { ...reply('max-age=60'), status: 412 }]);
    await source();
    expect((await client.get('/', { headers: { 'if-match': '"x"' } })).status).toBe(412);
    expect(await client.get('/')).toMatchObject({ status: 200, source: 'cache' });
  });

  it.each([
    ['"a"', 'cache'],
    ['"b"', 'network'],
  ])('goes out as it is, and a 304 for %s leaves the next call to the %s', async (etag, expected) => {
    const { client, requests, source } = await withStaleEntry(tagged, notModified({ etag }), tagged);
    expect((await client.get('/', { headers: { 'if-none-match': etag } })).status).toBe(304);
    expect(requests[1].headers['if-none-match']).toBe(etag);
    expect(await source()).toBe(expected);
  });
});

describe('a HEAD', () => {
  it('is answered from the entry of a GET, without the body', async () => {
    const { client, source } = await setUp([tagged]);
    await source();
    expect(await client.head('/')).toMatchObject({ status: 200, source: 'cache', body: undefined });
  });

  it('has an entry of its own, which no GET gets', async () => {
    const { client } = await setUp([tagged]);
    await client.head('/');
    expect((await client.head('/')).source).toBe('cache');
    expect(await client.get('/')).toMatchObject({ source: 'network', body: 'one' });
  });

  it('updates the entry that it describes', async () => {
    const update = reply('max-age=60', { etag: '"a"', 'content-length': '3', 'x-new': '2' });
    const { client } = await withStaleEntry(tagged, update);
    await client.head('/');
    const hit = await client.get('/');
    expect([hit.source, hit.body, hit.headers.get('x-new')]).toEqual(['cache', 'one', '2']);
  });

  it.each([{ etag: '"b"' }, { 'content-length': '4' }, { 'last-modified': httpDate(0) }])(
    'removes the entry that it contradicts',
    async (headers) => {
      const { client, source } = await setUp([tagged, reply('max-age=60', headers), tagged]);
      await source();
      await client.head('/', { headers: { 'cache-control': 'no-cache' } });
      expect(await source()).toBe('network');
    },
  );
});

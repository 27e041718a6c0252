import { createStack } from '@scallion/core';
import { json } from '@scallion/json';
import { byCursor, byLink, byOffset, byPage, paginate, paginatePages } from '@scallion/paginate';
import { standard } from '@scallion/standard';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { drain, next, service } from '../test/service.js';

const upTo = (count) => Array.from({ length: count }, (_item, index) => index + 1);
const walk = (client, strategy, request = {}) => drain(paginate(client, request, { items: 'data', strategy }));

/** Answers with these bodies in turn, and then with a 500. */
const inTurn = (...bodies) => service(() => (bodies.length > 0 ? { body: bodies.shift() } : { status: 500 }));

/** Gives `size` items a page, by number or offset. `report` adds to the body, and `past` answers past the end. */
function list(count, report, { past = undefined, size = 2, options = {} } = {}) {
  const all = upTo(count);
  return service(({ searchParams }) => {
    const from = Number(searchParams.get('offset') ?? (searchParams.get('page') - 1) * size);
    if (from >= count && past) return past(all);
    const data = all.slice(from, from + size);
    return { body: { data, ...report(data, from) } };
  }, options);
}
const perPage = (data) => ({ total: data.length });

describe('a guessed end is checked', () => {
  test.each([
    ["a total that is the page's length", perPage],
    ['the same beside a page size', (data) => ({ total: data.length, per_page: 2 })],
    ["a page count that is the page's length", (data) => ({ page_count: data.length })],
    ['a total that changes', (_data, from) => ({ total: from === 0 ? 3 : 4 })],
    ['a stale total and page count', () => ({ total: 3, total_pages: 2 })],
    ['a stale total beside a link', (_data, from) => ({ total: 4, next: from < 6 ? '/more' : null })],
  ])('%s loses no item', async (_counts, report) => {
    for (const strategy of [byPage(), byOffset(), byPage({ size: 100 })]) {
      expect(await walk((await list(7, report)).client, strategy)).toEqual({ items: upTo(7) });
    }
  });

  test('a total that stops at a round number loses no item', async () => {
    const { client } = await list(1200, () => ({ total: 1000 }), { size: 500 });
    for (const strategy of [byPage(), byOffset()]) expect(await walk(client, strategy)).toEqual({ items: upTo(1200) });
  });

  test('a short page in the middle is not the end, and no item comes twice', async () => {
    const rows = upTo(8).map((id) => ({ id }));
    const isShown = ({ id }) => id !== 5;
    const { client } = await service(({ searchParams }) => {
      const from = Number(searchParams.get('offset') ?? (searchParams.get('page') - 1) * 3);
      return { body: { data: rows.slice(from, from + 3).filter(isShown) } };
    });
    for (const strategy of [byPage({ size: 3 }), byOffset({ size: 3 })]) {
      expect(await walk(client, strategy)).toEqual({ items: rows.filter(isShown) });
    }
  });

  test.each([
    ['a 404', () => ({ status: 404 })],
    ['a 400', () => ({ status: 400 })],
    ['its last page', (all) => ({ body: { data: all.slice(all.length % 2 ? -1 : -2) } })],
    ['its last items', (all) => ({ body: { data: all.slice(-2) } })],
    ['its first page', (all) => ({ body: { data: all.slice(0, 2) } })],
    ['no list', () => ({ body: { message: 'No such page' } })],
  ])('past the end, a service may answer with %s', async (_answer, past) => {
    const schema = z.object({ data: z.array(z.number()) });
    for (const [stack, request] of [
      [createStack(json()), {}],
      [standard(), { schema }],
    ]) {
      for (const count of [1, 2, 4, 5]) {
        const { client } = await list(count, perPage, { past, options: { stack } });
        for (const strategy of [byPage(), byOffset({ size: 2 })]) {
          expect(await walk(client, strategy, request)).toEqual({ items: upTo(count) });
        }
      }
    }
  });

  test('rows that share an id across pages are all given', async () => {
    const rows = [{ id: 1 }, { id: 2, tag: 'a' }, { id: 2, tag: 'b' }];
    const { client } = await inTurn({ data: rows.slice(0, 2), total: 2 }, { data: rows.slice(2) }, { data: [] });
    expect(await walk(client, byPage())).toEqual({ items: rows });
  });

  test("a further page that fails the request's schema is an error", async () => {
    const { client } = await inTurn({ rows: [1], total: 1 }, { rows: ['x'] });
    const schema = z.object({ rows: z.array(z.number()) }).transform(({ rows }) => ({ data: rows }));
    expect(await walk(client, byPage(), { schema })).toMatchObject({ items: [1], error: { code: 'VALIDATION' } });
  });

  test('a repeated page is known by its ids, and is no page of the walk', async () => {
    const { client, server } = await service(() => ({ body: [{ id: 1, at: server.requests.length }], total: 1 }));
    expect((await drain(paginatePages(client, {}, { strategy: byPage() }))).items).toHaveLength(1);
    expect(server.requests).toHaveLength(2);
  });

  test.each([401, 429, 503])('a %i tells nothing of the end, and is an error', async (status) => {
    const { client } = await list(2, perPage, { past: () => ({ status }) });
    expect(await walk(client, byPage())).toMatchObject({ items: [1, 2], error: { status } });
  });

  test('a 404 is an error where the service said that more follows', async () => {
    const { client } = await list(2, () => ({ total: 4 }), { past: () => ({ status: 404 }) });
    expect(await walk(client, byPage())).toMatchObject({ items: [1, 2], error: { status: 404 } });
  });

  test.each([
    [4, { total: 4 }, 2],
    [4, { total_pages: 2 }, 2],
    [2, { total: 2, total_pages: 1 }, 1],
    [1, { total: 1, per_page: 2 }, 1],
    [0, { total: 0 }, 1],
  ])('but not where %i items come with %o', async (count, counts, requests) => {
    const { client, urls } = await list(count, () => counts);
    expect(await walk(client, byPage())).toEqual({ items: upTo(count) });
    expect(urls()).toHaveLength(requests);
  });
});

describe('where counting starts', () => {
  test.each([undefined, 1, 2, 3])('offsets from 1 give each item once, from startIndex=%s', async (startIndex) => {
    for (const count of [3, 4, 5, 6]) {
      const { client } = await service(({ searchParams }) => {
        const from = Math.max(1, Number(searchParams.get('startIndex')));
        return { body: { data: upTo(count).slice(from - 1, from + 1), totalResults: count, startIndex: from } };
      });
      const strategy = byOffset({ param: 'startIndex', sizeParam: 'count', size: 2 });
      const items = upTo(count).slice((startIndex ?? 1) - 1);
      expect(await walk(client, strategy, { query: { startIndex } })).toEqual({ items });
    }
  });

  test.each([2, 3, 4, 5, 6])('offsets from 1 that are not echoed give each of %i records once', async (total) => {
    const rows = upTo(total).map((id) => ({ id }));
    const { client } = await service(({ searchParams }) => {
      const from = Math.max(1, Number(searchParams.get('offset')));
      return { body: { data: rows.slice(from - 1, from + 1), total } };
    });
    expect(await walk(client, byOffset())).toEqual({ items: rows });
  });

  test.each([1, 3, 6])('pages from 0 without `zeroBased` are an error that names it (%i items)', async (count) => {
    const { client } = await service(({ searchParams }) => {
      const number = Number(searchParams.get('page'));
      return { body: { data: upTo(count).slice(number * 2, number * 2 + 2), number, size: 2, totalElements: count } };
    });
    expect((await walk(client, byPage())).error.message).toContain('zeroBased');
  });

  test('a total that is a page too high is not taken for that', async () => {
    const { client } = await service(({ searchParams }) => ({
      body: { data: searchParams.get('page') > 1 ? [] : [1, 2], total: 4 },
    }));
    expect(await walk(client, byPage())).toEqual({ items: [1, 2] });
  });
});

describe('a scroll', () => {
  const pages = (...lists) => lists.map((data) => ({ data, id: 'same' }));

  test.each([
    ['byCursor', byCursor({ from: 'id' })],
    ['a function', ({ response }) => ({ query: { id: response.body.id } })],
  ])('by %s goes on while the same id brings new items, and ends at an empty page', async (_by, strategy) => {
    const { client, server } = await inTurn(...pages([1], [2], [3], []));
    expect(await walk(client, strategy)).toEqual({ items: [1, 2, 3] });
    expect(server.requests.at(-1).headers['cache-control']).toBe('no-cache');
  });

  test('of one page ends too', async () => {
    const { client } = await inTurn(...pages([1], []));
    expect(await walk(client, byCursor({ from: 'id' }))).toEqual({ items: [1] });
  });

  test('that brings nothing new is a loop', async () => {
    const { client } = await inTurn(...pages([{ id: 1 }], [{ id: 2, at: 1 }], [{ id: 2, at: 2 }]));
    const result = await walk(client, byCursor({ from: 'id' }));
    expect(result).toMatchObject({ items: [{ id: 1 }, { id: 2 }], error: { reason: 'loop' } });
  });

  test('that is stuck on an empty page, and says that more follows, is a loop', async () => {
    const { client } = await service(() => ({ body: { data: [], id: 'same', more: true } }));
    expect((await walk(client, byCursor({ from: 'id', hasMore: 'more' }))).error.reason).toBe('loop');
  });
});

describe('a page without a list', () => {
  const strategy = byCursor({ from: 'next' });

  test.each([{}, { kind: 'list', next: null }, { data: [] }])(
    'is empty after the first, to a last %o',
    async (last) => {
      const { client } = await inTurn(
        { data: [1], next: 'a' },
        { next: 'b' },
        { data: [2], next: 'c', kind: 'list' },
        last,
      );
      expect(await walk(client, strategy)).toEqual({ items: [1, 2] });
    },
  );

  test('is an error where it is the first', async () => {
    expect((await walk((await inTurn({ next: 'a' })).client, strategy)).error.reason).toBe('items');
  });

  test.each([{ error: 'expired' }, { ok: false }, { data: 'x', next: 'b' }])('is an error as %o', async (body) => {
    const { client } = await inTurn({ ok: true, data: [1], next: 'a' }, body);
    expect(await walk(client, strategy)).toMatchObject({ items: [1], error: { reason: 'items' } });
  });
});

describe('a source that finds nothing', () => {
  test.each([
    [byCursor({ from: 'meta.next' }), { meta: { next_cursor: 'a' } }, 'next_cursor'],
    [byCursor({ from: 'cursor' }), { has_more: true }, 'has_more'],
    [byCursor({ from: { header: 'x-at' } }), { total: 9 }, 'total of 9'],
    [byLink({ from: 'nextLink' }), { '@odata.nextLink': '/b' }, '@odata.nextLink'],
    [byLink(), { links: { next: { href: '/b' } } }, '`next`'],
  ])('is an error where the first page shows that more follows (%#)', async (strategy, rest, named) => {
    const { items, error } = await walk((await inTurn({ data: [1], ...rest })).client, strategy);
    expect([items, error.code, error.message]).toEqual([[1], 'PAGINATION', expect.stringContaining(named)]);
  });

  test.each([
    [{}, {}],
    [{ total: 1, nextSyncToken: 'a' }, {}],
    [{ total: 9, at: null }, {}],
    [{ total: 9 }, { cursor: 'z' }],
    [{ next_cursor: 'a', has_more: false }, {}],
  ])('ends a list of one page with %o, asked with %o', async (rest, query) => {
    const { client } = await inTurn({ data: [1], ...rest });
    expect(await walk(client, byCursor({ from: 'at' }), { query })).toEqual({ items: [1] });
  });

  test('as `hasMore` does not end the walk, unless an earlier page had it', async () => {
    const { client } = await list(5, (_data, from) => ({ at: from + 2 }), { past: () => ({ status: 400 }) });
    const hasMore = 'wrong';
    for (const strategy of [byPage({ hasMore }), byCursor({ from: 'at', param: 'offset', hasMore })]) {
      expect(await walk(client, strategy, { query: { page: 1 } })).toEqual({ items: upTo(5) });
    }
    const omitting = await inTurn({ data: [1], more: true }, { data: [2] });
    expect(await walk(omitting.client, byPage({ hasMore: 'more' }))).toEqual({ items: [1, 2] });
  });

  test("because the request's schema strips it reads the body as it was sent", async () => {
    const { client } = await inTurn({ data: [1], next: 'a', total: 2 }, { data: [2] });
    const request = { schema: z.object({ data: z.array(z.number()) }) };
    const { items } = await drain(
      paginatePages(client, request, { items: 'data', strategy: byCursor({ from: 'next' }) }),
    );
    expect(items).toMatchObject([{ items: [1], totalEntries: 2 }, { items: [2] }]);
    expect(items[0].response.body).toEqual({ data: [1] });
  });
});

describe('credentials in the query', () => {
  const linking = (...links) => service(() => (links.length > 0 ? { link: next(links.shift()) } : {}));

  test('of the base URL, the client and the request go with a link that lacks them', async () => {
    const { client, server, urls } = await linking('/b?x=a%20b&&y', '/c?api_key=theirs', '/d');
    const keyed = client.with({
      baseUrl: `${server.url}?code=s`,
      query: { api_key: 'k&=', lang: 'en' },
      secrets: ['app'],
    });
    await drain(paginate(keyed, { url: '/a', query: { app: 1 } }));
    expect(urls().slice(1)).toEqual([
      '/b?x=a%20b&&y&code=s&api_key=k%26%3D&app=1',
      '/c?api_key=theirs&code=s&app=1',
      '/d?code=s&api_key=k%26%3D&app=1',
    ]);
  });

  test.each(['page_token', 'pageToken', 'nextToken', '$skiptoken', 'continuation-token', 'ExclusiveStartKey'])(
    'do not include the cursor %s',
    async (name) => {
      const { client, urls } = await linking('/b');
      await drain(paginate(client, { query: { [name]: 'a', page_access_token: 't' } }));
      expect(urls()[1]).toBe('/b?page_access_token=t');
    },
  );

  test('do not include what the links move on', async () => {
    const { client, urls } = await linking('/b?token=2', '/c');
    await drain(paginate(client, { url: '/a?token=1' }));
    expect(urls()).toEqual(['/a?token=1', '/b?token=2', '/c']);
  });

  test.each(['link', 'redirect'])(
    'stay behind once a %s has crossed an origin, even if the walk returns',
    async (by) => {
      const other = await service(() => ({ link: next(`${home.server.url}/c`) }));
      const away = `${other.server.url}/b`;
      const leave = by === 'link' ? { link: next(away) } : { status: 302, location: away };
      const home = await service((url) => (url.pathname === '/a' ? leave : {}), { query: { api_key: 'k' } });
      await drain(paginate(home.client, { url: '/a' }));
      expect([home.urls(), other.urls()]).toEqual([['/a?api_key=k', '/c'], ['/b']]);
    },
  );
});

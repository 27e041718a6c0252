import { ConfigError } from '@scallion/core';
import { byCursor, byOffset, byPage, paginate } from '@scallion/paginate';
import { describe, expect, test } from 'vitest';
import { drain, service } from '../../test/service.js';

describe('byCursor', () => {
  test.each([null, '', undefined])('sends each cursor as text with the query, until it is %o', async (end) => {
    const after = { null: 'a&b={c}', 'a&b={c}': 0, 0: end };
    const { client, urls } = await service((url) => ({
      body: { data: [], meta: { next: after[url.searchParams.get('cursor')] } },
    }));
    const request = { query: new URLSearchParams('t=1&t=2') };
    expect(
      await drain(paginate(client, request, { items: 'data', strategy: byCursor({ from: 'meta.next' }) })),
    ).toEqual({ items: [] });
    expect(urls()).toEqual(['/?t=1&t=2', '/?t=1&t=2&cursor=a%26b%3D%7Bc%7D', '/?t=1&t=2&cursor=0']);
  });

  test('goes from header to header, and keeps the removal of a default one', async () => {
    const { client, server } = await service((_url, { headers }) => (headers['x-at'] ? {} : { 'x-next': 'b' }));
    const strategy = byCursor({ from: { header: 'X-Next' }, param: 'X-At', in: 'header' });
    await drain(paginate(client, { headers: { 'user-agent': undefined } }, { strategy }));
    expect(server.requests[1].headers['x-at']).toBe('b');
    expect(server.requests[1].headers['user-agent']).toBeUndefined();
  });

  test("goes into a copy of a POST's body or form", async () => {
    const { client, server } = await service((_url, { body }) => ({
      body: { data: [], end: [7], more: !body.includes('7') },
    }));
    const walk = (request, param) =>
      drain(
        paginate(
          client,
          { method: 'POST', ...request },
          { items: 'data', strategy: byCursor({ from: 'end', hasMore: 'more', param, in: 'body' }) },
        ),
      );
    await walk({ body: Object.freeze({ variables: Object.freeze({ q: 1 }) }) }, 'variables.after');
    await walk({ form: { q: 1 } }, 'after');
    expect(server.requests.map(({ body }) => decodeURI(body))).toEqual([
      '{"variables":{"q":1}}',
      '{"variables":{"q":1,"after":[7]}}',
      'q=1',
      'q=1&after[]=7',
    ]);
  });

  test.each([
    ['query', { url: '?cursor=a&z=1' }],
    ['body', { method: 'POST', body: { cursor: 'a' } }],
    ['header', { headers: { cursor: 'a' } }],
  ])('a cursor seen before in the %s is a loop, the first included', async (place, request) => {
    const { client, server } = await service(() => ({ body: [1], 'x-next': server.requests.length === 1 ? 'b' : 'a' }));
    const strategy = byCursor({ from: { header: 'x-next' }, in: place });
    expect(await drain(paginate(client, request, { strategy }))).toMatchObject({
      items: [1, 1],
      error: { reason: 'loop' },
    });
  });

  test('more without a cursor is an error', async () => {
    const { client } = await service(() => ({ 'x-more': 'true' }));
    const strategy = byCursor({ from: 'next', hasMore: { header: 'x-more' } });
    expect((await drain(paginate(client, {}, { strategy }))).error.reason).toBe('cursor');
  });
});

describe('byPage and byOffset', () => {
  const all = [1, 2, 3, 4, 5];
  /** Never gives more than two items. */
  const list = (headers = {}, lowest = 1) =>
    service(({ searchParams }) => {
      const from = Number(searchParams.get('offset') ?? (searchParams.get('page') - lowest) * 2);
      return { body: all.slice(from, from + 2), ...headers };
    });

  test.each([
    ['an empty page', {}, {}, 4],
    ['an empty page after a short one', { size: 2 }, {}, 4],
    ['an empty page, where the size is capped', { size: 100 }, {}, 4],
    ['the total', {}, { 'x-total-count': 5 }, 3],
    ['the total, where a capped size is echoed', { size: 100 }, { 'x-total': 5, 'x-per-page': 100 }, 3],
    ['an empty page, where the total is too high', {}, { 'x-total': 50 }, 4],
    ['`hasMore`', { hasMore: ({ body }) => !body.includes(5) }, {}, 3],
  ])('end at %s', async (_end, settings, headers, requests) => {
    for (const strategy of [byPage(settings), byOffset(settings)]) {
      const { client, urls } = await list(headers);
      expect(await drain(paginate(client, {}, { strategy }))).toEqual({ items: all });
      expect(urls()).toHaveLength(requests);
    }
  });

  test('end at the last page, counted from 0 too', async () => {
    const { client, urls } = await list({ 'x-total-pages': 3 }, 0);
    await drain(paginate(client, {}, { strategy: byPage({ zeroBased: true }) }));
    expect(urls()).toEqual(['/?page=0', '/?page=1', '/?page=2']);
  });

  test('resume where the request says, and keep no state between walks', async () => {
    const { client } = await list({ 'x-total': 5 });
    const strategy = byPage();
    expect(await drain(paginate(client, { url: '?page=2' }, { strategy }))).toEqual({ items: [3, 4, 5] });
    expect(await drain(paginate(client, {}, { strategy }))).toEqual({ items: all });
    expect(await drain(paginate(client, { query: { offset: 3 } }, { strategy: byOffset() }))).toEqual({
      items: [4, 5],
    });
    expect((await drain(paginate(client, { url: '?page=x' }, { strategy }))).error).toBeInstanceOf(ConfigError);
  });

  test('send a nested parameter once', async () => {
    const { client, urls } = await service(() => ({ 'x-total-pages': 3 }));
    await drain(paginate(client, { query: { page: { number: 2 } } }, { strategy: byPage({ param: 'page[number]' }) }));
    expect(urls()).toEqual(['/?page[number]=2', '/?page[number]=3']);
  });

  test.each([{}, { total: 6 }, { page: 1, total_pages: 3 }])(
    'notice a service that ignores them, and reports %o',
    async (counts) => {
      const { client, server } = await service(() => ({
        body: { data: [1, 2], at: server.requests.length, ...counts },
      }));
      for (const strategy of [byPage(), byOffset()]) {
        const result = await drain(paginate(client, {}, { items: 'data', strategy }));
        expect(result).toMatchObject({ items: [1, 2], error: { reason: 'loop' } });
      }
    },
  );

  test('believe equal pages that the service numbers', async () => {
    const { client } = await service((url) => ({
      body: [0],
      'x-page': url.searchParams.get('page'),
      'x-total-pages': 2,
    }));
    expect(await drain(paginate(client, {}, { strategy: byPage() }))).toEqual({ items: [0, 0] });
  });
});

describe("the user's own function", () => {
  test('changes the request or names a link', async () => {
    const { client, server, urls } = await service(() => ({ body: [server.requests.length] }));
    const steps = [{ query: { since: 1 } }, 'other?a=1', { query: { b: 2 } }];
    await drain(paginate(client, { query: { q: 'x' } }, { strategy: async ({ items }) => steps[items[0] - 1] }));
    expect(urls()).toEqual(['/?q=x', '/?q=x&since=1', '/other?a=1', '/other?a=1&b=2']);
  });

  test('cannot repeat a request, or return what is no request', async () => {
    const { client } = await service(() => ({}));
    expect((await drain(paginate(client, {}, { strategy: () => ({}) }))).error.reason).toBe('loop');
    for (const strategy of [() => ({ page: 2 }), () => 2, byPage]) {
      expect((await drain(paginate(client, {}, { strategy }))).error).toBeInstanceOf(ConfigError);
    }
  });
});

import { Readable } from 'node:stream';
import { AbortError, ConfigError, createClient, HttpError, ValidationError } from '@scallion/core';
import { fetchPage, PaginationError, paginate, paginatePages } from '@scallion/paginate';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { drain, next, service } from '../test/service.js';

/** Three pages of two numbers each. */
const numbers = () =>
  service((url) => {
    const page = Number(url.searchParams.get('p') ?? 1);
    return { body: [page * 2 - 1, page * 2], ...(page < 3 && { link: next(`?p=${page + 1}`) }) };
  });

test('gives the items of every page, with or without `items`', async () => {
  const { client } = await numbers();
  for (const settings of [undefined, { items: (response) => response.body }, { items: async ({ body }) => body }]) {
    expect(await drain(paginate(client, { url: '/users' }, settings))).toEqual({ items: [1, 2, 3, 4, 5, 6] });
  }
});

test('asks for nothing before iteration or after break', async () => {
  const { client, urls } = await numbers();
  paginate(client, { url: '/unused' });
  for await (const item of paginate(client, { url: '/users' })) if (item === 2) break;
  await client.close();
  expect(urls()).toEqual(['/users']);
});

test.each([
  [{ maxItems: 0 }, [], 0],
  [{ maxPages: 0 }, [], 0],
  [{ maxItems: 2 }, [[1, 2]], 1],
  [{ maxItems: 3 }, [[1, 2], [3]], 2],
  [{ maxPages: 1, maxItems: Number.POSITIVE_INFINITY }, [[1, 2]], 1],
])('makes no request beyond %o', async (limits, expected, requests) => {
  const { client, urls } = await numbers();
  const { items: pages } = await drain(paginatePages(client, {}, limits));
  expect(pages.map((page) => page.items)).toEqual(expected);
  expect(urls()).toHaveLength(requests);
  expect(await drain(paginate(client, {}, limits))).toEqual({ items: expected.flat() });
});

test('goes on through empty pages that have a link', async () => {
  const pages = { '/a': { link: next('b') }, '/b': { status: 204, link: next('c') }, '/c': { body: [1] } };
  const { client } = await service((url) => pages[url.pathname]);
  expect(await drain(paginate(client, { url: 'a' }))).toEqual({ items: [1] });
});

test.each([304, 404, 500])('a %i is an error, never the end', async (status) => {
  const { client } = await service((url) => (url.search ? { status } : { body: [1], link: next('?p=2') }));
  const { items, error } = await drain(paginate(client, {}));
  expect(items).toEqual([1]);
  expect(error).toBeInstanceOf(HttpError);
  expect(error.status).toBe(status);
});

test('says what to do where there is no array', async () => {
  const { client, server } = await service(() => ({ body: { data: { list: [1], none: null } } }));
  const { error } = await drain(paginate(client, {}));
  expect(error).toBeInstanceOf(PaginationError);
  expect(error).toMatchObject({
    code: 'PAGINATION',
    reason: 'items',
    message: expect.stringContaining('pass `items`'),
  });
  expect((await drain(paginate(createClient(), { url: server.url }))).error.message).toContain('json()');
  expect((await drain(paginate(client, {}, { items: 'data.lsit' }))).error.reason).toBe('items');
  expect(await drain(paginate(client, {}, { items: 'data.list' }))).toEqual({ items: [1] });
  expect(await drain(paginate(client, {}, { items: 'data.none' }))).toEqual({ items: [] });
});

test.each([
  ['synchronous', (value) => value < 4],
  ['asynchronous', async (value) => value < 4],
])('a %s schema transforms items, and its error names the one that fails', async (_kind, fits) => {
  const { client } = await numbers();
  const schema = z.number().refine(fits).transform(String);
  const { items, error } = await drain(paginate(client, {}, { schema }));
  expect(items).toEqual(['1', '2', '3']);
  expect(error).toBeInstanceOf(ValidationError);
  expect(error.message).toContain('index 1 of page 2');
  expect(error.issues[0].path).toEqual([1]);
  expect((await drain(paginatePages(client, {}, { schema }))).items).toHaveLength(1);
  expect((await drain(paginate(client, {}, { schema, maxItems: 3 }))).error).toBeUndefined();
  await expect(fetchPage(client, { query: { p: 2 } }, { schema })).rejects.toBeInstanceOf(ValidationError);
});

test.each([1, 2])('an abort at item %i gives no more items and makes no more requests', async (last) => {
  const { client, urls } = await numbers();
  const controller = new AbortController();
  const items = paginate(client, { signal: controller.signal });
  for (let taken = 0; taken < last; taken++) await items.next();
  controller.abort();
  await expect(items.next()).rejects.toBeInstanceOf(AbortError);
  expect(urls()).toHaveLength(1);
});

test.each([
  [{}, { maxItems: -1 }, 'maxItems'],
  [{}, { maxPages: 1.5 }, 'maxPages'],
  [{}, { maxitems: 1 }, 'maxitems'],
  [{}, { schema: {} }, 'schema'],
  [{}, { strategy: 'cursor' }, 'strategy'],
  ['/users', {}, 'one object'],
  [{ stream: true }, {}, 'stream'],
  [{ method: 'POST', body: Readable.from([]) }, {}, 'function that makes'],
])('refuses bad input at once (%#)', (request, settings, named) => {
  const start = () => paginate(createClient(), request, settings);
  expect(start).toThrow(ConfigError);
  expect(start).toThrow(named);
});

test.each([
  { 'x-page': 2, 'x-per-page': 10, 'x-total': 35, 'x-total-pages': 4, body: { data: [1] } },
  { 'x-total-count': 35, body: { data: [1], page: '2', perPage: 10 } },
  { body: { data: [1], meta: { current_page: 2, per_page: 10, total: 35, last_page: 4 } } },
  { body: { data: [1], page: { number: 2, size: 10, totalElements: 35, totalPages: 4 } } },
])('a page has the counts that the service reports (%#)', async (answer) => {
  const { client } = await service(() => answer);
  const page = await fetchPage(client, {}, { items: 'data' });
  expect(page).toMatchObject({ items: [1], pageNumber: 2, pageSize: 10, totalEntries: 35, totalPages: 4 });
});

test('counts are never guessed, and can be read from elsewhere', async () => {
  const { client } = await service(() => ({
    'x-total': '',
    'x-n': 7,
    body: { data: [], count: 1, total: -1, page: 9 },
  }));
  expect(await fetchPage(client, {}, { items: 'data' })).toMatchObject({
    totalEntries: undefined,
    pageSize: undefined,
  });
  const counts = { pageNumber: false, pageSize: 'count', totalEntries: { header: 'x-n' }, totalPages: () => 0 };
  const page = await fetchPage(client, {}, { items: 'data', counts });
  expect(page).toMatchObject({ pageNumber: undefined, pageSize: 1, totalEntries: 7, totalPages: 0 });
});

import {
  HttpError,
  type HttpResponse,
  isStandardSchema,
  isThenable,
  lazySchema,
  ValidationError,
} from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as z from 'zod';
import { isFields, readPath } from './field-path.js';
import { type CountSources, type PageCounts, readCounts } from './page-counts.js';
import { PaginationError } from './pagination-error.js';
import { sentBody } from './sent-body.js';
import { source } from './source.js';

/** One page of a list. */
export interface Page<Item = unknown, Body = unknown> extends PageCounts {
  readonly items: readonly Item[];
  readonly response: HttpResponse<Body>;
}

/** How to read a page. `Body` comes from the request's `schema`, and `Found` is what `items` returns. */
export interface PageSettings<Item = unknown, Body = unknown, Found = unknown> {
  /**
   * Finds the array of items: a dotted path in the body, or a function. Default: the body.
   *
   * A `null` there, a 204, or a later page that leaves it out is an empty page. This and functions see the body after
   * the request's `schema`; other paths and the counts also find what that strips.
   */
  items?: string | ((response: HttpResponse<Body>) => Found);
  /** Checks and types each item. Any Standard Schema. */
  schema?: StandardSchemaV1<unknown, Item>;
  /** Where to read each count, or `false` to ignore it. Default: the usual headers and body fields. */
  counts?: CountSources<Body>;
}

/** The items that fit the schema, up to the first that does not. */
export interface CheckedPage {
  readonly page: Page;
  readonly failure?: ValidationError;
}

const countSource = () =>
  z.union([source(), z.literal(false)], 'must be a path in the body, { header }, a function or false');

export const pageSettings = lazySchema(
  () =>
    z.strictObject({
      items: z
        .custom<NonNullable<PageSettings['items']>>(
          (value) => typeof value === 'function' || (typeof value === 'string' && value !== ''),
          'must be a path in the body or a function',
        )
        .optional(),
      schema: z.custom<StandardSchemaV1>(isStandardSchema, 'must be a Standard Schema').optional(),
      counts: z
        .strictObject({
          pageNumber: countSource(),
          pageSize: countSource(),
          totalEntries: countSource(),
          totalPages: countSource(),
        })
        .partial()
        .optional(),
    }),
  () => ({}),
);

/** A page with its items and counts as the service sent them. */
export interface ReadPage {
  readonly page: Page;
  /** For a later page that has no list: the error, should it turn out to be no empty page. */
  readonly noList?: PaginationError;
}

/** `isLater` says that an earlier page has shown `items` to be right. */
export async function readPage(response: HttpResponse, settings: PageSettings, isLater = false): Promise<ReadPage> {
  const { items, counts } = settings;
  if (!response.ok) throw new HttpError(response);
  if (response.status === 204) {
    return { page: { items: [], ...(await readCounts(response, headerSources(counts))), response } };
  }
  const found = await findItems(response, settings);
  // Some languages write an empty list as null, and some leave it out.
  const list = found === null && items !== undefined ? [] : found;
  if (Array.isArray(list)) return { page: { items: list, ...(await readCounts(response, counts)), response } };
  const noList = new PaginationError('items', explainNoArray(items, response), response);
  if (!isLater || found !== undefined || !isFields(response.body) || wasStripped(response, items)) throw noList;
  return { page: { items: [], ...(await readCounts(response, counts)), response }, noList };
}

/** Items come only from the body that the request's `schema` has checked. */
export async function findItems(response: HttpResponse, { items }: PageSettings): Promise<unknown> {
  if (items === undefined) return response.body;
  return typeof items === 'string' ? readPath(response.body, items) : items(response);
}

function wasStripped(response: HttpResponse, items: PageSettings['items']): boolean {
  return typeof items === 'string' && readPath(sentBody(response), items) !== undefined;
}

/** Keeps at most `limit` items, and puts them through the schema. `ordinal` counts pages from 1. */
export async function checkItems(
  page: Page,
  schema: StandardSchemaV1 | undefined,
  { limit, ordinal }: { limit: number; ordinal: number },
): Promise<CheckedPage> {
  const wanted = page.items.slice(0, limit);
  if (schema === undefined) return { page: { ...page, items: wanted } };
  const items: unknown[] = [];
  for (const [index, item] of wanted.entries()) {
    const pending = schema['~standard'].validate(item);
    const result = isThenable(pending) ? await pending : pending;
    if (result.issues) {
      const issues = result.issues.map((issue) => ({
        ...issue,
        message: issue.message,
        path: [index, ...(issue.path ?? [])],
      }));
      const what = `The item at index ${index} of page ${ordinal} does not fit the schema`;
      return { page: { ...page, items }, failure: new ValidationError(what, { response: page.response, issues }) };
    }
    items.push(result.value);
  }
  return { page: { ...page, items } };
}

/** The user's functions expect a body, which a 204 lacks. */
function headerSources(counts: CountSources = {}): CountSources {
  return Object.fromEntries(Object.entries(counts).map(([name, from]) => [name, typeof from === 'object' && from]));
}

function explainNoArray(items: PageSettings['items'], response: HttpResponse): string {
  const what =
    items === undefined
      ? 'The body is not an array: pass `items` to say where the items are'
      : '`items` did not find an array in the response';
  return response.isDecoded || response.bytes.length === 0
    ? what
    : `${what}. No layer, such as json(), decoded the body`;
}

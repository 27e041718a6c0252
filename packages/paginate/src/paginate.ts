import {
  type Client,
  ConfigError,
  lazySchema,
  parseSettings,
  type RequestOptions,
  type UrlInput,
} from '@scallion/core';
import * as z from 'zod';
import { type CheckedPage, checkItems, type Page, type PageSettings, pageSettings, readPage } from './page.js';
import { withTotalPages } from './page-counts.js';
import { checkRequest, type PageRequest } from './page-request.js';
import { requestPage } from './sent-body.js';
import { byLink } from './strategies/link.js';
import type { NextPage, Strategy } from './strategies/strategy.js';
import { itemsOf, pagesOf, walkPages } from './walk-pages.js';

/** How to read the pages, how to get from one to the next, and when to stop. */
export interface PaginateSettings<Item = unknown, Body = unknown, Found = unknown>
  extends PageSettings<Item, Body, Found> {
  /** One of the `by…` strategies, or a function from a page to the next request. Default: `byLink()`. */
  strategy?: Strategy<NoInfer<Body>> | NextPage<NoInfer<Item>, NoInfer<Body>>;
  /** Ends after this many items. Default: no limit. */
  maxItems?: number;
  /** Ends after this many pages, empty ones included. Default: no limit. */
  maxPages?: number;
}

type ItemOf<Found> = Awaited<Found> extends readonly (infer Item)[] | null | undefined ? Item : unknown;
type BufferedRequest<Layers, Url, Body> = RequestOptions<NoInfer<Layers>, Url, Body> & {
  stream?: false;
  onBody?: never;
};

const NO_LIMIT = Number.POSITIVE_INFINITY;
const limit = () =>
  z
    .number()
    .refine((value) => Number.isInteger(value) && value >= 0, 'must be a whole number from 0 up')
    .or(z.literal(NO_LIMIT))
    .default(NO_LIMIT);

const paginateSettings = lazySchema(
  () =>
    pageSettings.extend({
      strategy: z
        .custom<Strategy | NextPage>(
          (value) => typeof value === 'function' || typeof (value as Partial<Strategy> | null)?.begin === 'function',
          'must be byLink(), byCursor(), byPage(), byOffset() or a function',
        )
        .default(() => byLink()),
      maxItems: limit(),
      maxPages: limit(),
    }),
  () => ({ strategy: byLink(), maxItems: NO_LIMIT, maxPages: NO_LIMIT }),
);

/**
 * Iterates over the items of a paged list. A page is requested only when its first item is wanted.
 *
 * The iterator can be used once. It reads pages whole, and keeps a few hashes for each and the items of the last two.
 * An error comes after the items before it, and a `ValidationError` names the item's page and index.
 *
 * A total or page count is believed on a short page, and on a full one where nothing speaks against it. These doubtful
 * ends are checked by asking for the next page:
 * - a page shorter than an earlier one, with a size asked for and no total
 * - a count that equals the page's length, has changed or been overtaken, stands beside a `next` or `has_more`, or may
 *   be a cap (thousands of items, hundreds of pages)
 * - an offset that reaches the total, in a walk that did not start at 0
 * - a `hasMore` path or header that no page has had
 *
 * The walk then ends at an answer without items, a repeated page or a 4xx other than 401 to 403, 407, 408, 425 and 429.
 *
 * @example
 * for await (const user of paginate(client, { url: '/users' }, { schema: User })) console.log(user.name);
 */
export function paginate<Layers, Url extends UrlInput = '', Body = unknown, Found = Body, Item = ItemOf<Found>>(
  client: Client<Layers>,
  request: BufferedRequest<Layers, Url, Body>,
  settings?: PaginateSettings<Item, NoInfer<Body>, Found>,
): AsyncGenerator<NoInfer<Item>, void, undefined> {
  const pages = start('paginate', client as Client, request as PageRequest, settings);
  return itemsOf(pages, request.signal) as AsyncGenerator<Item, void, undefined>;
}

/** Like `paginate`, but gives whole pages. `maxItems` cuts the last one short. */
export function paginatePages<Layers, Url extends UrlInput = '', Body = unknown, Found = Body, Item = ItemOf<Found>>(
  client: Client<Layers>,
  request: BufferedRequest<Layers, Url, Body>,
  settings?: PaginateSettings<Item, NoInfer<Body>, Found>,
): AsyncGenerator<NoInfer<Page<Item, Body>>, void, undefined> {
  const pages = start('paginatePages', client as Client, request as PageRequest, settings);
  return pagesOf(pages) as AsyncGenerator<Page<Item, Body>, void, undefined>;
}

/**
 * Makes one request, and gives its page with the counts that the service reports.
 *
 * @example
 * const { items, totalPages } = await fetchPage(client, { url: '/users', query: { page: 3 } });
 */
export async function fetchPage<Layers, Url extends UrlInput = '', Body = unknown, Found = Body, Item = ItemOf<Found>>(
  client: Client<Layers>,
  request: BufferedRequest<Layers, Url, Body>,
  settings?: PageSettings<Item, NoInfer<Body>, Found>,
): Promise<NoInfer<Page<Item, Body>>> {
  checkRequest('fetchPage', client as Client, request as PageRequest);
  const parsed = parseSettings('fetchPage', pageSettings, settings ?? {});
  const response = await requestPage(client as Client, request as PageRequest);
  const received = withTotalPages((await readPage(response, parsed)).page, parsed.counts);
  const { page, failure } = await checkItems(received, parsed.schema, { limit: received.items.length, ordinal: 1 });
  if (failure) throw failure;
  return page as Page<Item, Body>;
}

/** Not a generator, so that bad settings are refused where they are written. */
function start(owner: string, client: Client, request: PageRequest, settings: unknown): AsyncIterable<CheckedPage> {
  checkRequest(owner, client, request);
  if (Symbol.asyncIterator in Object(request.body)) {
    throw new ConfigError(`${owner} sends the body for each page, so pass a function that makes the stream`);
  }
  return walkPages(client, { ...request }, parseSettings(owner, paginateSettings, settings ?? {}));
}

import { ConfigError, parseSettings } from '@scallion/core';
import { z } from 'zod';
import { fingerprint } from '../fingerprint.js';
import type { Page } from '../page.js';
import { type Place, type Planned, readParam, writeParams } from '../page-request.js';
import { PaginationError } from '../pagination-error.js';
import { type Source, source, toCount } from '../source.js';
import { readHasMore } from './has-more.js';
import { type NextRequest, paramName, place, type Strategy, type Walk } from './strategy.js';

/** What `byOffset` takes. */
export interface OffsetSettings<Body = unknown> {
  /** The name of the position; in a body, a dotted path. Default: `'offset'`, and `'page'` for `byPage`. */
  param?: string;
  /** How many items to ask for. Default: the request's own, or else the service's choice. */
  size?: number;
  /** The name of `size`. Default: `'limit'`, and `'per_page'` for `byPage`. */
  sizeParam?: string;
  /** Where to send both. Default: `'query'`. */
  in?: Place;
  /** Where a response says whether more follows. Default: told from its totals and its length. */
  hasMore?: Source<Body>;
}

/** What `byPage` takes. */
export interface PageNumberSettings<Body = unknown> extends OffsetSettings<Body> {
  /** Whether the service's first page is 0. Default: `false`. */
  zeroBased?: boolean;
}

const shared = { size: z.int().positive().optional(), in: place, hasMore: source.optional() };
const offsetSettings = z.strictObject({
  ...shared,
  param: paramName.default('offset'),
  sizeParam: paramName.default('limit'),
});
const pageNumberSettings = z.strictObject({
  ...shared,
  param: paramName.default('page'),
  sizeParam: paramName.default('per_page'),
  zeroBased: z.boolean().default(false),
});

type Settings = z.output<typeof offsetSettings>;

/** What differs between counting pages and counting items. */
interface Counter {
  position: number;
  /** Moves past a page, and says whether more follows where the page's totals tell. */
  advance(page: Page): boolean | undefined;
}

/** Counts pages up from the one that the request names, or else from the first. */
export function byPage<Body = unknown>(settings: PageNumberSettings<Body> = {}): Strategy<Body> {
  const parsed = parseSettings('byPage', pageNumberSettings, settings);
  return {
    begin(first) {
      const start = readStart(first, parsed) ?? (parsed.zeroBased ? 0 : 1);
      const lowest = parsed.zeroBased || start === 0 ? 0 : 1;
      let entries = 0;
      let lastNumber: number | undefined;
      return count(first, parsed, {
        position: start,
        advance(page) {
          if (page.items.length > 0 && page.pageNumber !== undefined && page.pageNumber === lastNumber) {
            throw repeated(parsed, page);
          }
          lastNumber = page.pageNumber;
          entries += page.items.length;
          this.position++;
          const byEntries = start === lowest ? isBelowTotal(entries, page) : undefined;
          const pagesRead = this.position - lowest;
          // A service may echo a page size that it did not keep to, which makes too few pages of its total.
          if (page.totalPages === undefined || pagesRead > page.totalPages) return byEntries;
          return pagesRead < page.totalPages || (byEntries ?? false);
        },
      });
    },
  };
}

/** Moves an offset on by the number of items received, from the one that the request names, or else from 0. */
export function byOffset<Body = unknown>(settings: OffsetSettings<Body> = {}): Strategy<Body> {
  const parsed = parseSettings('byOffset', offsetSettings, settings);
  return {
    begin: (first) =>
      count(first, parsed, {
        position: readStart(first, parsed) ?? 0,
        advance(page) {
          this.position += page.items.length;
          return isBelowTotal(this.position, page);
        },
      }),
  };
}

function count(first: Planned, settings: Settings, counter: Counter): Walk {
  const { param, size, sizeParam, in: where, hasMore } = settings;
  const asksForSize = size !== undefined || readParam(first, where, sizeParam) !== undefined;
  const ask = (): NextRequest =>
    writeParams(first.request, where, { [param]: counter.position, ...(size && { [sizeParam]: size }) });
  const numbersByContent = new Map<string, number | undefined>();
  let longest = 0;
  let seemsMore = false;

  function refuseRepeat(page: Page): void {
    const content = fingerprint(page.items);
    // Two pages may really hold the same. That is believed of a service that numbers them and names an end.
    const isVouchedFor = page.totalPages !== undefined && page.pageNumber !== numbersByContent.get(content);
    if (numbersByContent.has(content) && !isVouchedFor) throw repeated(settings, page);
    numbersByContent.set(content, page.pageNumber);
  }

  return {
    first: ask(),
    receive(page) {
      const { length } = page.items;
      if (length > 0) refuseRepeat(page);
      // Short next to an earlier page, not to `size`: a service may cap that without saying so.
      const isShort = length === 0 || (asksForSize && length < longest);
      longest = Math.max(longest, length);
      seemsMore = counter.advance(page) ?? !isShort;
    },
    next: async ({ response }) => ((await readHasMore(hasMore, response)) ?? seemsMore) && ask(),
  };
}

/** A total that has been overtaken was not the list's, so it tells nothing. */
function isBelowTotal(entries: number, { items, totalEntries }: Page): boolean | undefined {
  if (totalEntries === undefined || entries > totalEntries) return undefined;
  return entries < totalEntries && items.length > 0;
}

function readStart(first: Planned, { param, in: where }: Settings): number | undefined {
  const given = readParam(first, where, param) ?? '';
  const start = toCount(given);
  if (given === '' || start !== undefined) return start;
  throw new ConfigError(`The request's \`${param}\` must be a whole number from 0 up`);
}

function repeated({ param }: Settings, { response }: Page): PaginationError {
  return new PaginationError('loop', `The service sent the same page again, so it may ignore \`${param}\``, response);
}

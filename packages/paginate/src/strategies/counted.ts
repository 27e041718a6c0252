import { ConfigError, lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import { fingerprint } from '../fingerprint.js';
import type { Page } from '../page.js';
import { type NextRequest, type Place, type Planned, readParam, writeParams } from '../page-request.js';
import { PaginationError } from '../pagination-error.js';
import { type Source, source, toCount } from '../source.js';
import { type Counter, OffsetCounter, PageCounter, type Verdict } from './counters.js';
import { hasMoreReader } from './has-more.js';
import { DEFAULT_PLACE, paramName, place, type Strategy, type Walk } from './strategy.js';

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

const OFFSET_DEFAULTS = { in: DEFAULT_PLACE, param: 'offset', sizeParam: 'limit' } as const;
const PAGE_DEFAULTS = { in: DEFAULT_PLACE, param: 'page', sizeParam: 'per_page', zeroBased: false } as const;

const shared = () => ({ size: z.int().positive().optional(), in: place(), hasMore: source().optional() });
const offsetSettings = lazySchema(
  () =>
    z.strictObject({
      ...shared(),
      param: paramName().default(OFFSET_DEFAULTS.param),
      sizeParam: paramName().default(OFFSET_DEFAULTS.sizeParam),
    }),
  () => ({ ...OFFSET_DEFAULTS }),
);
const pageNumberSettings = lazySchema(
  () =>
    z.strictObject({
      ...shared(),
      param: paramName().default(PAGE_DEFAULTS.param),
      sizeParam: paramName().default(PAGE_DEFAULTS.sizeParam),
      zeroBased: z.boolean().default(PAGE_DEFAULTS.zeroBased),
    }),
  () => ({ ...PAGE_DEFAULTS }),
);

type Settings = z.output<typeof offsetSettings>;

/**
 * Counts pages up from the one that the request names, or else from the first.
 *
 * It ends at a total that can be believed, or else at an empty page. A record whose `id` or `_id` ends one page and
 * starts the next is given once.
 */
export function byPage<Body = unknown>(settings: PageNumberSettings<Body> = {}): Strategy<Body> {
  const parsed = parseSettings('byPage', pageNumberSettings, settings);
  return {
    begin(first) {
      const walk = count(first, parsed, new PageCounter(readStart(first, parsed), parsed.zeroBased));
      let lastNumber: number | undefined;
      return {
        ...walk,
        receive(page, facts) {
          if (page.items.length > 0 && page.pageNumber !== undefined && page.pageNumber === lastNumber) {
            throw repeated(parsed, page);
          }
          lastNumber = page.pageNumber;
          walk.receive?.(page, facts);
        },
      };
    },
  };
}

/**
 * Moves an offset on by the number of items received, from the one that the request names, or else from 0. It ends as
 * `byPage` does. Offsets from 1, as in SCIM, need no setting.
 */
export function byOffset<Body = unknown>(settings: OffsetSettings<Body> = {}): Strategy<Body> {
  const parsed = parseSettings('byOffset', offsetSettings, settings);
  return { begin: (first) => count(first, parsed, new OffsetCounter(readStart(first, parsed) ?? 0, parsed.param)) };
}

function count(first: Planned, settings: Settings, counter: Counter): Walk {
  const { param, size, sizeParam, in: where, hasMore } = settings;
  const askedSize = size ?? readParam(first, where, sizeParam);
  const readHasMore = hasMoreReader(hasMore);
  const ask = (): NextRequest =>
    writeParams(first.request, where, { [param]: counter.position, ...(size && { [sizeParam]: size }) });
  const numbersByContent = new Map<string, number | undefined>();
  let longest = 0;
  let firstTotals: string | undefined;
  let isSteady = true;
  let verdict: Verdict | undefined;
  /** After one guessed end, any page may be the last. */
  let hasGuessed = false;
  let isCheck = false;

  function refuseRepeat(page: Page): void {
    const content = fingerprint(page.items);
    // Two pages may really hold the same. That is believed of a service that numbers them and names an end.
    const isVouchedFor = page.totalPages !== undefined && page.pageNumber !== numbersByContent.get(content);
    if (numbersByContent.has(content) && !isVouchedFor) throw repeated(settings, page);
    numbersByContent.set(content, page.pageNumber);
  }

  return {
    first: ask(),
    receive(page, { statesPages = false, overlaps = false } = {}) {
      const { length } = page.items;
      if (length > 0) refuseRepeat(page);
      const totals = `${page.totalEntries} ${page.totalPages}`;
      firstTotals ??= totals;
      isSteady &&= totals === firstTotals && !overlaps;
      // Short next to an earlier page, not to `size`: a service may cap that without saying so, and echo it all the same.
      const ownSize = page.pageSize === toCount(askedSize) ? 0 : (page.pageSize ?? 0);
      const isShort = length < Math.max(longest, ownSize);
      verdict = counter.advance({ ...page, isShort, isSteady, statesPages });
      if (length === 0) verdict ??= 'over';
      else if (askedSize !== undefined && length < longest) verdict ??= 'unsure';
      longest = Math.max(longest, length);
    },
    async next({ response }) {
      const isMore = await readHasMore(response);
      const isUnanswered = hasMore !== undefined && isMore === undefined;
      hasGuessed ||= verdict === 'unsure';
      isCheck = isUnanswered || (isMore === undefined && hasGuessed && verdict !== 'more');
      return (isMore ?? verdict !== 'over') && ask();
    },
    grounds: () => (isCheck ? 'check' : undefined),
  };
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

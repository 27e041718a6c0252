import { lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import { type Place, readParam, writeParams } from '../page-request.js';
import { PaginationError } from '../pagination-error.js';
import { isAbsent, readSource, type Source, source } from '../source.js';
import { hasMoreReader } from './has-more.js';
import { refuseFalseEnd } from './signs-of-more.js';
import { paramName, place, type Strategy } from './strategy.js';

/** What `byCursor` takes. */
export interface CursorSettings<Body = unknown> {
  /** Where a response has the next cursor. */
  from: Source<Body>;
  /** The name to send it under; in a body, a dotted path. Default: `'cursor'`. */
  param?: string;
  /** Where to send it. Default: `'query'`. */
  in?: Place;
  /** Where a response says whether more follows, for a service whose last page has a cursor too. */
  hasMore?: Source<Body>;
}

const cursorSettings = lazySchema(() =>
  z.strictObject({
    from: source(),
    param: paramName().default('cursor'),
    in: place(),
    hasMore: source().optional(),
  }),
);

/**
 * Repeats the request with each page's cursor, until that is missing, `null`, `false` or empty.
 *
 * An empty page with the cursor that asked for it ends the walk too. Otherwise the same cursor, or link, twice in a row
 * is a scroll, sent again with `cache-control: no-cache` while it brings new items.
 *
 * @example
 * byCursor({ from: 'meta.next_cursor', param: 'after' })
 */
export function byCursor<Body = unknown>(settings: CursorSettings<Body>): Strategy<Body> {
  const { from, param, in: where, hasMore } = parseSettings('byCursor', cursorSettings, settings);

  return {
    begin(first) {
      const readHasMore = hasMoreReader(hasMore);
      let isMore: boolean | undefined;
      let pages = 0;
      return {
        async next(page) {
          const { response } = page;
          pages++;
          if (response.status === 204 && typeof from === 'function') return undefined;
          isMore = await readHasMore(response);
          if (isMore === false) return undefined;
          const cursor = await readSource(from, response);
          if (cursor === undefined || cursor === null || cursor === '' || cursor === false) {
            if (isMore)
              throw new PaginationError('cursor', 'The page says that more follows, but has no cursor', response);
            if (pages === 1 && isAbsent(from, cursor)) {
              refuseFalseEnd('cursor', page, first, readParam(first, where, param) !== undefined);
            }
            return undefined;
          }
          if (typeof cursor === 'object' && where !== 'body') {
            throw new PaginationError('cursor', "The cursor is an object, which needs `in: 'body'`", response);
          }
          return writeParams(first.request, where, { [param]: cursor });
        },
        grounds() {
          if (isMore) return undefined;
          return hasMore === undefined ? 'cursor' : 'check';
        },
      };
    },
  };
}

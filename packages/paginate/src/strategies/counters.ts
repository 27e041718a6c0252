import { readPath } from '../field-path.js';
import type { Page } from '../page.js';
import { PaginationError } from '../pagination-error.js';
import { sentBody } from '../sent-body.js';
import { toCount } from '../source.js';
import { envelopeFields, findSignOfMore } from './signs-of-more.js';

/** What a page's counts say of the list. `'unsure'` is an end that has to be checked. */
export type Verdict = 'more' | 'over' | 'unsure';

/** A page, with what the walk knows of it. */
export interface CountedPage extends Page {
  /** Shorter than an earlier page, or than a size that is the service's own and no echo of the request's. */
  readonly isShort: boolean;
  /** Whether the totals have stayed the same, and no pages have overlapped. */
  readonly isSteady: boolean;
  /** Whether the service gave `totalPages` itself. */
  readonly statesPages: boolean;
}

/** What differs between counting pages and counting items. */
export interface Counter {
  readonly position: number;
  /** Moves past a page. `undefined` where its counts tell nothing. */
  advance(page: CountedPage): Verdict | undefined;
}

/** Services that stop counting do so at a round number. */
const ENTRIES_CAP_STEP = 1000;
const PAGES_CAP_STEP = 100;

export class PageCounter implements Counter {
  position: number;
  readonly #lowest: number;
  readonly #isResumed: boolean;
  readonly #assumesStart: boolean;
  #entries = 0;
  #longest = 0;
  /** How many items page 0 would hold, once that is asked for to see whether the service counts from there. */
  #missing: number | undefined;

  constructor(start: number | undefined, zeroBased: boolean) {
    this.position = start ?? (zeroBased ? 0 : 1);
    this.#lowest = zeroBased || start === 0 ? 0 : 1;
    this.#isResumed = this.position !== this.#lowest;
    this.#assumesStart = start === undefined && !zeroBased;
  }

  advance(page: CountedPage): Verdict | undefined {
    if (this.#missing !== undefined) throw this.#judgePageZero(page);
    const { items, totalEntries = 0, pageSize } = page;
    this.#entries += items.length;
    this.#longest = Math.max(this.#longest, items.length);
    this.position++;
    const verdict = this.#judge(page);
    const missing = totalEntries - this.#entries;
    const lacksOnePage = missing > 0 && (this.#entries === 0 || missing === (pageSize ?? this.#longest));
    if (verdict !== 'over' || !this.#assumesStart || !lacksOnePage) return verdict;
    this.#missing = missing;
    this.position = 0;
    return 'unsure';
  }

  #judge(page: CountedPage): Verdict | undefined {
    const { items, totalPages, totalEntries, pageSize = 0 } = page;
    const pagesRead = this.position - this.#lowest;
    const byEntries = this.#isResumed ? undefined : judgeTotal(this.#entries, page);
    // A service may echo a page size that it did not keep to, which makes too few pages of its total.
    if (totalPages === undefined || pagesRead > totalPages) return byEntries;
    if (pagesRead < totalPages || byEntries === 'more') return 'more';
    if (items.length === 0) return 'over';
    if (!page.statesPages) {
      const entries = this.#isResumed ? (pagesRead - 1) * pageSize + items.length : this.#entries;
      return judgeTotal(entries, page) === 'over' ? 'over' : 'unsure';
    }
    const isOvertaken = totalEntries !== undefined && totalEntries !== items.length && this.#entries > totalEntries;
    const isDoubtful = isOvertaken || totalPages % PAGES_CAP_STEP === 0 || mayCountItems(page);
    return judgeLastPage(page, isDoubtful);
  }

  #judgePageZero({ items, response }: Page): PaginationError {
    return items.length === this.#missing
      ? new PaginationError(
          'cursor',
          'Page 0 was missed: the service counts from 0, so pass `zeroBased: true`',
          response,
        )
      : new PaginationError('loop', 'Page 0 is no page of its own', response);
  }
}

export class OffsetCounter implements Counter {
  position: number;
  #start: number;
  readonly #param: string;

  constructor(start: number, param: string) {
    this.position = start;
    this.#start = start;
    this.#param = param;
  }

  advance(page: CountedPage): Verdict | undefined {
    if (this.position === 0 && this.#startsAtOne(page)) {
      this.position = 1;
      this.#start = 1;
    }
    this.position += page.items.length;
    if (this.#start === 0 || page.items.length === 0) return judgeTotal(this.position, page);
    // Where offsets count from 1, the total is the offset of the last item, not of the one after it.
    if (this.position === page.totalEntries) return page.isShort && this.#start > 1 ? 'over' : 'unsure';
    return judgeTotal(this.#start === 1 ? this.position - 1 : this.position, page);
  }

  /** SCIM reads an index of 0 as 1, and says so. After one item, another service's 1 may be the next offset. */
  #startsAtOne({ items, response }: Page): boolean {
    const isEchoed = toCount(readPath(sentBody(response), this.#param)) === 1;
    return isEchoed && (items.length > 1 || this.#param === 'startIndex');
  }
}

function judgeTotal(entries: number, page: CountedPage): Verdict | undefined {
  const { items, totalEntries } = page;
  // A total that has been overtaken was not the list's, so it tells nothing.
  if (totalEntries === undefined || entries > totalEntries) return undefined;
  if (items.length === 0) return 'over';
  if (entries < totalEntries) return 'more';
  return judgeLastPage(page, totalEntries === items.length || totalEntries % ENTRIES_CAP_STEP === 0);
}

/** For the page that a count makes the last. */
function judgeLastPage({ isShort, isSteady, response }: CountedPage, isDoubtful: boolean): Verdict {
  if (isShort) return 'over';
  return isDoubtful || !isSteady || findSignOfMore(response) !== undefined ? 'unsure' : 'over';
}

/** To some services, `page_count` is the number of items on the page. */
function mayCountItems({ items, totalPages, response }: Page): boolean {
  return totalPages === items.length && envelopeFields(response).some(([name]) => /^page_?count$/i.test(name));
}

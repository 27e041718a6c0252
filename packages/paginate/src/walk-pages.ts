import { AbortError, type Client, type HttpResponse } from '@scallion/core';
import { LinkTrail } from './link-trail.js';
import { LoopGuard, loopError } from './loop-guard.js';
import { type CheckedPage, checkItems, type Page, type PageSettings, type ReadPage, readPage } from './page.js';
import { withTotalPages } from './page-counts.js';
import { applyChange, type PageRequest, type Planned, plan } from './page-request.js';
import { isBareEnvelope, isPastTheEnd } from './past-the-end.js';
import { SeenItems } from './seen-items.js';
import { requestPage } from './sent-body.js';
import { type NextPage, type Strategy, toChange, type Walk } from './strategies/strategy.js';

export interface WalkSettings extends PageSettings {
  readonly strategy: Strategy | NextPage;
  readonly maxItems: number;
  readonly maxPages: number;
}

/** A request of the walk, and how its answer is to be taken. */
interface Turn {
  readonly asked: Planned;
  /** The page that led to it. */
  readonly before?: HttpResponse;
  /** It checks a guessed end, so an answer that is no new page ends the walk. */
  readonly isCheck?: boolean;
  /** It is the last request again, which is a loop unless it brings new items. */
  readonly isAgain?: boolean;
}

/** A stored answer to the same request would be the same page. */
const AFRESH = { headers: { 'cache-control': 'no-cache' } };

/** Asks for a page only when the one before has been taken. */
export async function* walkPages(
  client: Client,
  first: PageRequest,
  settings: WalkSettings,
): AsyncGenerator<CheckedPage, void, undefined> {
  const { strategy, schema, counts, maxItems, maxPages } = settings;
  if (maxItems === 0 || maxPages === 0) return;
  const start = plan(client, first);
  const walk: Walk = typeof strategy === 'function' ? { next: strategy } : strategy.begin(start);
  const trail = new LinkTrail(client, start);
  const guard = new LoopGuard();
  const seen = new SeenItems();

  /** `undefined` where a check finds that the list was over. */
  async function take({ asked, before, isCheck, isAgain }: Turn): Promise<ReadPage | undefined> {
    let response: HttpResponse | undefined;
    try {
      response = await requestPage(client, isAgain ? applyChange(asked.request, AFRESH) : asked.request);
      const { page: stated, noList } = await readPage(response, settings, before !== undefined);
      const page = withTotalPages(stated, counts);
      guard.record(asked, response);
      const { isFruitless, overlap } = seen.note(page.items);
      if (isCheck && isFruitless) return undefined;
      if (isAgain && isFruitless && page.items.length > 0) throw loopError(response);
      walk.receive?.(page, { statesPages: stated.totalPages !== undefined, overlaps: overlap > 0 });
      // Positions slip when a list changes. A feed that the service leads through may well name a record twice.
      const isCounted = walk.receive !== undefined;
      return { page: isCounted ? { ...page, items: page.items.slice(overlap) } : page, noList };
    } catch (error) {
      if (isCheck && (await isPastTheEnd(error, response, settings))) return undefined;
      throw error;
    }
  }

  async function turnAfter({ asked, isAgain: wasAgain }: Turn, page: Page): Promise<Turn | undefined> {
    const { response } = page;
    const isEmpty = page.items.length === 0;
    const change = toChange(await walk.next(page));
    if (change === undefined) return undefined;
    const request = change.url === undefined ? asked.request : trail.follow(change.url, asked, response);
    const next = plan(client, applyChange(request, change));
    const grounds = walk.grounds?.();
    const isAgain = guard.check(next, response);
    if (!isAgain || !isEmpty) return { asked: next, before: response, isCheck: grounds === 'check', isAgain };
    // A scroll ends with an empty page that still has its id.
    if (grounds === 'cursor' || (wasAgain && walk.grounds === undefined)) return undefined;
    throw loopError(response);
  }

  let turn: Turn | undefined = { asked: plan(client, applyChange(first, walk.first ?? {})) };
  let limit = maxItems;
  for (let ordinal = 1; turn !== undefined; ordinal++) {
    const taken = await take(turn);
    if (taken === undefined) return;
    const { page, noList } = taken;
    // Whether a page without a list is an empty one shows in whether it leads on.
    const ahead: Turn | undefined = noList && (await turnAfter(turn, page));
    if (noList && !ahead && !(turn.before && isBareEnvelope(page.response, turn.before))) throw noList;
    const checked = await checkItems(page, schema, { limit, ordinal });
    limit -= checked.page.items.length;
    yield checked;
    if (limit === 0 || ordinal === maxPages) return;
    turn = noList ? ahead : await turnAfter(turn, checked.page);
  }
}

export async function* pagesOf(pages: AsyncIterable<CheckedPage>): AsyncGenerator<unknown, void, undefined> {
  for await (const { page, failure } of pages) {
    if (failure) throw failure;
    yield page;
  }
}

export async function* itemsOf(
  pages: AsyncIterable<CheckedPage>,
  signal: AbortSignal | undefined,
): AsyncGenerator<unknown, void, undefined> {
  for await (const { page, failure } of pages) {
    for (const item of page.items) {
      if (signal?.aborted) throw aborted(signal, page.response);
      yield item;
    }
    if (failure) throw failure;
  }
}

function aborted({ reason }: AbortSignal, { request }: HttpResponse): AbortError {
  return new AbortError('The pagination was aborted', { request, cause: reason });
}

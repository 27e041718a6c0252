import { AbortError, type Client, type HttpResponse } from '@scallion/core';
import { LinkTrail } from './link-trail.js';
import { LoopGuard } from './loop-guard.js';
import { type CheckedPage, checkItems, type PageSettings, readPage } from './page.js';
import { applyChange, type PageRequest, plan } from './page-request.js';
import { type NextPage, type Strategy, toChange, type Walk } from './strategies/strategy.js';

export interface WalkSettings extends PageSettings {
  readonly strategy: Strategy | NextPage;
  readonly maxItems: number;
  readonly maxPages: number;
}

/** Asks for a page only when the one before has been taken. */
export async function* walkPages(
  client: Client,
  first: PageRequest,
  settings: WalkSettings,
): AsyncGenerator<CheckedPage, void, undefined> {
  const { strategy, schema, maxItems, maxPages } = settings;
  if (maxItems === 0 || maxPages === 0) return;
  const walk: Walk = typeof strategy === 'function' ? { next: strategy } : strategy.begin(plan(client, first));
  const trail = new LinkTrail(client, first);
  const guard = new LoopGuard();
  let asked = plan(client, applyChange(first, walk.first ?? {}));
  let limit = maxItems;

  for (let ordinal = 1; ; ordinal++) {
    const response = await client.request(asked.request);
    const received = await readPage(response, settings);
    guard.record(asked, response);
    walk.receive?.(received);
    const checked = await checkItems(received, schema, { limit, ordinal });
    limit -= checked.page.items.length;
    yield checked;
    if (limit === 0 || ordinal === maxPages) return;

    const change = toChange(await walk.next(checked.page));
    if (change === undefined) return;
    const request = change.url === undefined ? asked.request : trail.follow(change.url, asked, response);
    asked = plan(client, applyChange(request, change));
    guard.check(asked, response);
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

import type { HttpResponse } from '@scallion/core';
import { isFields } from '../field-path.js';
import { parseLinkHeader } from '../link-header.js';
import type { Page } from '../page.js';
import type { Planned } from '../page-request.js';
import { PaginationError } from '../pagination-error.js';
import { sentBody } from '../sent-body.js';

const NEXT = /^(?:@odata\.|x-)?next[-_]?(?:page)?[-_]?(?:cursor|token|link|ur[il])?$/i;
const HAS_MORE = /^(?:x-)?has[-_]?(?:more|next[-_]?(?:page)?)$/i;
const POSITION = /^page$|page.?(?:n|token)|offset|cursor|after|before|start|skip|since|from|marker|continu|^p$/i;
const DEPTH = 5;

type Field = readonly [name: string, value: unknown];

/** The fields around the items. Arrays are not entered, so no item is taken for one. */
export function envelopeFields(response: HttpResponse): Field[] {
  const within = (value: unknown, depth: number): Field[] =>
    depth === 0 || !isFields(value)
      ? []
      : Object.entries(value).flatMap((field) => [field, ...within(field[1], depth - 1)]);
  return within(sentBody(response), DEPTH);
}

/** The name of a header or field that points to a next page, whatever the strategy was told to read. */
export function findSignOfMore(response: HttpResponse): string | undefined {
  const fields = [...envelopeFields(response), ...response.headers];
  const flag = fields.find(([name]) => HAS_MORE.test(name));
  if (flag !== undefined) return flag[1] === true || flag[1] === 'true' ? flag[0] : undefined;
  const links = parseLinkHeader(response.headers.get('link') ?? '');
  if (links.some(({ params }) => params.get('rel') === 'next')) return 'link';
  return fields.find(([name, value]) => NEXT.test(name) && isPointer(value))?.[0];
}

function isPointer(value: unknown): boolean {
  if (isFields(value)) return Object.values(value).some((part) => typeof part === 'string' && part !== '');
  return typeof value === 'number' ? value > 0 : typeof value === 'string' && !['', '0', '-1'].includes(value);
}

/**
 * A first page that lacks its link or cursor is the whole list, or else the strategy looks in the wrong place. No request
 * can check that, so it is refused where the page itself shows that there is more.
 */
export function refuseFalseEnd(reason: 'link' | 'cursor', page: Page, first: Planned, isResumed = false): void {
  const { response, items, totalEntries = 0, pageNumber = 1, pageSize = 0 } = page;
  if (items.length === 0) return;
  const isAtStart =
    !isResumed && pageNumber <= 1 && ![...first.url.searchParams.keys()].some((name) => POSITION.test(name));
  const isPart = isAtStart && totalEntries > items.length && items.length >= pageSize;
  const name = findSignOfMore(response);
  if (name === undefined && !isPart) return;
  const sign = name === undefined ? `its total of ${totalEntries}` : `its \`${name}\``;
  const what = `The first page has no ${reason} where \`strategy\` looks for one, but ${sign} shows that more follows`;
  throw new PaginationError(reason, what, response);
}

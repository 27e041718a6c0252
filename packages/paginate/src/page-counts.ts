import type { HttpResponse } from '@scallion/core';
import { type Fields, isFields, readPath } from './field-path.js';
import { sentBody } from './sent-body.js';
import { readSource, type Source, toCount } from './source.js';

/** What a service says about a page and the list that it is part of. Each is `undefined` where it does not say. */
export interface PageCounts {
  /** As the service counts, which may be from 0. */
  readonly pageNumber: number | undefined;
  /** How many items a full page holds. */
  readonly pageSize: number | undefined;
  readonly totalEntries: number | undefined;
  /** Worked out from `totalEntries` and `pageSize` where the service gives only those. */
  readonly totalPages: number | undefined;
}

export type CountSources<Body = unknown> = { readonly [Name in keyof PageCounts]?: Source<Body> | false };

const HEADERS: Record<keyof PageCounts, string[]> = {
  pageNumber: ['x-page', 'x-current-page', 'x-pagination-current-page', 'x-pagination-page'],
  pageSize: ['x-per-page', 'x-page-size', 'x-pagination-per-page', 'x-pagination-limit', 'per-page'],
  totalEntries: ['x-total-count', 'x-total', 'x-total-entries', 'x-pagination-total-count', 'x-wp-total', 'total'],
  totalPages: ['x-total-pages', 'x-page-count', 'x-pagination-page-count', 'x-wp-totalpages'],
};

const FIELDS: Record<keyof PageCounts, string[]> = {
  pageNumber: inBothCases('page', 'current_page', 'page_number'),
  pageSize: inBothCases('per_page', 'page_size', 'limit'),
  totalEntries: inBothCases('total_entries', 'total_count', 'total_items', 'total_results', 'total_elements', 'total'),
  totalPages: inBothCases('total_pages', 'page_count', 'last_page'),
};

/** Names that mean other things too, each with the neighbour that vouches for it. */
const VAGUE_FIELDS: Partial<Record<keyof PageCounts, { name: string; beside: string }>> = {
  pageNumber: { name: 'number', beside: 'totalElements' },
  pageSize: { name: 'size', beside: 'totalElements' },
  totalEntries: { name: 'count', beside: 'previous' },
};

const ENVELOPES = ['meta.pagination', 'meta.page', 'pagination', 'paging', 'page', 'meta'];

/** The counts that the service itself states. */
export async function readCounts(response: HttpResponse, sources: CountSources = {}): Promise<PageCounts> {
  const envelopes = [...new Set([response.body, sentBody(response)])]
    .flatMap((body) => [...ENVELOPES.map((path) => readPath(body, path)), body])
    .filter(isFields);
  const read = async (name: keyof PageCounts): Promise<number | undefined> => {
    const from = sources[name];
    if (from === undefined) return readUsual(name, response, envelopes);
    return from === false ? undefined : toCount(await readSource(from, response));
  };
  const pageSize = await read('pageSize');
  const totalEntries = await read('totalEntries');
  return { pageNumber: await read('pageNumber'), pageSize, totalEntries, totalPages: await read('totalPages') };
}

/** Works `totalPages` out where the service does not state it. */
export function withTotalPages<Counts extends PageCounts>(counts: Counts, sources: CountSources = {}): Counts {
  const { pageSize, totalEntries, totalPages } = counts;
  if (totalPages !== undefined || sources.totalPages === false || !pageSize || totalEntries === undefined)
    return counts;
  return { ...counts, totalPages: Math.ceil(totalEntries / pageSize) };
}

function readUsual(name: keyof PageCounts, { headers }: HttpResponse, envelopes: Fields[]): number | undefined {
  const vague = VAGUE_FIELDS[name];
  const candidates = [
    ...HEADERS[name].map((header) => headers.get(header)),
    ...envelopes.flatMap((fields) => FIELDS[name].map((field) => fields[field])),
    ...envelopes.map((fields) => (vague && vague.beside in fields ? fields[vague.name] : undefined)),
  ];
  return candidates.map(toCount).find((count) => count !== undefined);
}

function inBothCases(...names: string[]): string[] {
  return names.flatMap((name) => [name, name.replace(/_(.)/g, (_match, letter: string) => letter.toUpperCase())]);
}

import { type HttpResponse, ScallionError } from '@scallion/core';
import { isFields } from './field-path.js';
import { findItems, type PageSettings } from './page.js';
import { PaginationError } from './pagination-error.js';
import { sentBody } from './sent-body.js';
import { envelopeFields } from './strategies/signs-of-more.js';

/** These are about the caller or the moment, and tell nothing of the list. */
const UNRELATED_STATUSES = [401, 402, 403, 407, 408, 425, 429];
const PAGING_NAME = /more|next|cursor|token|page|offset|start|total|count|size|limit/i;

/** Whether the failure of a request that checked a guessed end is how a service says that there is no such page. */
export async function isPastTheEnd(
  error: unknown,
  answer: HttpResponse | undefined,
  settings: PageSettings,
): Promise<boolean> {
  if (error instanceof PaginationError && error.reason === 'loop') return true;
  const response = answer ?? (error instanceof ScallionError ? error.response : undefined);
  if (response === undefined) return false;
  const { status, ok } = response;
  if (!ok) return status >= 400 && status < 500 && !UNRELATED_STATUSES.includes(status);
  if (answer === undefined && (error as ScallionError).code !== 'VALIDATION') return false;
  // What stands in for a page need not have a page's shape, but then it holds no list anywhere else either.
  const found = await findItems(response, settings).catch(() => undefined);
  if (Array.isArray(found)) return found.length === 0;
  const fields = [['', sentBody(response)] as const, ...envelopeFields(response)];
  return !fields.some(([name, value]) => Array.isArray(value) && value.length > 0 && !/error|message/i.test(name));
}

/** Whether a body without a list is only what the page before had around its own, and so no error sent with a 200. */
export function isBareEnvelope(response: HttpResponse, before: HttpResponse): boolean {
  const [body, earlier] = [sentBody(response), sentBody(before)];
  if (!isFields(body) || !isFields(earlier)) return false;
  return Object.entries(body).every(([name, value]) => {
    if (value === null || value === '' || value === earlier[name]) return true;
    return name in earlier && (typeof value === 'object' || PAGING_NAME.test(name));
  });
}

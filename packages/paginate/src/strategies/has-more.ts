import type { HttpResponse } from '@scallion/core';
import { readSource, type Source } from '../source.js';

/** `undefined` where the user named no source. A header says no in words. */
export async function readHasMore(from: Source | undefined, response: HttpResponse): Promise<boolean | undefined> {
  if (from === undefined) return undefined;
  if (response.status === 204 && typeof from === 'function') return false;
  const value = await readSource(from, response);
  return typeof value === 'string' ? !/^(?:false|no|0|)$/i.test(value) : Boolean(value);
}

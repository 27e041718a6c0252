import type { HttpResponse } from '@scallion/core';
import { isAbsent, readSource, type Source } from '../source.js';

/**
 * Reads `hasMore` for one walk, and gives `undefined` where it tells nothing. Some services leave a `false` out, but a
 * source that has never found anything may as well be wrong.
 */
export function hasMoreReader(from: Source | undefined): (response: HttpResponse) => Promise<boolean | undefined> {
  let wasFound = false;
  return async (response) => {
    if (from === undefined) return undefined;
    if (response.status === 204 && typeof from === 'function') return false;
    const value = await readSource(from, response);
    wasFound ||= !isAbsent(from, value);
    if (!wasFound) return undefined;
    // A header says no in words.
    return typeof value === 'string' ? !/^(?:false|no|0|)$/i.test(value) : Boolean(value);
  };
}

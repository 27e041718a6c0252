import { HttpHeaders, type HttpResponse } from '@scallion/core';
import { fingerprint } from './fingerprint.js';
import type { PageRequest, Planned } from './page-request.js';
import { PaginationError } from './pagination-error.js';

/** Remembers what a walk has asked for, so that it does not go round in a circle. */
export class LoopGuard {
  readonly #seen = new Set<string>();
  #last: string | undefined;

  /** Notes a request, under every URL that it passed through. */
  record({ request, url }: Planned, response: HttpResponse): void {
    const keyOf = keysFor(request);
    const key = keyOf(url);
    const isAgain = key === this.#last;
    this.#last = key;
    if (!isAgain && response.via.length > 0 && this.#seen.has(keyOf(response.url))) {
      throw new PaginationError(
        'loop',
        'The pages loop: the next page redirects to one that was read before',
        response,
      );
    }
    for (const passed of [url, ...response.via.map((hop) => hop.url), response.url]) this.#seen.add(keyOf(passed));
  }

  /** Whether this is the last request again, as in a scroll. `namedBy` is the response that led to it. */
  check({ request, url }: Planned, namedBy: HttpResponse): boolean {
    const key = keysFor(request)(url);
    if (key === this.#last) return true;
    if (this.#seen.has(key)) throw loopError(namedBy);
    return false;
  }
}

export function loopError(namedBy: HttpResponse): PaginationError {
  return new PaginationError('loop', 'The pages loop: the next link or cursor was seen before', namedBy);
}

function keysFor({ method = 'GET', headers, body, form }: PageRequest): (url: URL) => string {
  const rest = [method.toUpperCase(), [...new HttpHeaders(headers)].map(String).sort(), fingerprint(form ?? body)];
  // Neither the fragment nor the order of names makes another page. The pairs stay escaped, as a cursor may be binary.
  return (url) => fingerprint([url.origin, url.pathname, url.search.slice(1).split('&').sort(byName), rest]);
}

function byName(left: string, right: string): number {
  const [first = '', second = ''] = [left, right].map((pair) => pair.split('=', 1)[0]);
  return first < second ? -1 : Number(first > second);
}

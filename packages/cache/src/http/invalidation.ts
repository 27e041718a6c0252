import type { HttpRequest, HttpResponse } from '@scallion/core';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY', 'PROPFIND', 'REPORT', 'SEARCH']);

/** A method that is not known to be safe counts as unsafe. */
export function isSafeMethod(method: string): boolean {
  return SAFE_METHODS.has(method);
}

/**
 * The URLs whose entries an unsafe request has put out of date (RFC 9111 §4.4). `last` is the last request that went
 * out for it, and `response` the answer to that one, if any came.
 */
export function invalidatedUrls(request: HttpRequest, last: HttpRequest, response: HttpResponse | undefined): URL[] {
  const hops = [...last.via.slice(request.via.length), last];
  const urls: URL[] = [];
  for (const [index, { method, url }] of hops.entries()) {
    const following = hops[index + 1];
    // A redirect is no error, whatever came of following it.
    const hasSucceeded = following !== undefined || (response !== undefined && response.status < 400);
    if (isSafeMethod(method) || !hasSucceeded) continue;
    const named = following ? [following.url] : [response?.location, response && contentLocation(response)];
    urls.push(request.url, url, ...named.filter((other): other is URL => other?.origin === url.origin));
  }
  return [...new Map(urls.map((url) => [url.href, url])).values()];
}

export function contentLocation({ headers, url }: HttpResponse): URL | undefined {
  const value = headers.get('content-location');
  return value !== null && URL.canParse(value, url.href) ? new URL(value, url) : undefined;
}

import { httpCache } from '@scallion/cache';
import { createClient, createStack, HttpHeaders } from '@scallion/core';
import type { Subject } from './suite.js';

/** `httpCache` on its default settings, behind as much of `fetch` as the suite uses. */
export function cachedFetch(shared: boolean): Subject {
  const client = createClient({ stack: createStack(httpCache({ shared })), proxy: false });

  return async (url, { method = 'GET', headers: pairs, body, cache, redirect, signal, dispatcher }) => {
    const headers = new HttpHeaders(pairs);
    // This is what a browser sends for a reload.
    if (cache === 'no-cache' && !headers.has('cache-control')) headers.set('cache-control', 'max-age=0');
    const response = await client.request({
      method,
      url: new URL(url),
      headers,
      body,
      signal,
      ...(redirect === 'manual' && { redirects: false }),
      ...(dispatcher && { onInformational: dispatcher.report }),
    });
    // Not a `Response`, which refuses the status 999 that the suite sends.
    return { status: response.status, headers: response.headers, text: async () => response.text() };
  };
}

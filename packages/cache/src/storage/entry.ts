import { createResponse, HttpHeaders, type HttpRequest, type HttpResponse, type ResponseSource } from '@scallion/core';

/** A stored response. Many calls may hold one entry, so nothing in it is ever changed. Times are from `Date.now()`. */
export interface Entry {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HttpHeaders;
  readonly bytes: Uint8Array;
  readonly sentAt: number;
  readonly receivedAt: number;
  /** When the writer's `ttl` ends. `httpCache` goes by the headers instead. */
  readonly freshUntil: number;
  /** When the entry is gone, whatever the store thinks. */
  readonly keptUntil: number;
  /** The URL that answered, where the request was redirected. */
  readonly url: string | undefined;
}

type Times = Pick<Entry, 'sentAt' | 'receivedAt' | 'freshUntil' | 'keptUntil'>;

/** Copies what it keeps, since the caller is free to change the response. */
export function toEntry(response: HttpResponse, { sentAt, receivedAt, freshUntil, keptUntil }: Times): Entry {
  const { status, statusText, headers, bytes, via } = response;
  return {
    status,
    statusText,
    headers: new HttpHeaders(headers),
    bytes: Buffer.from(bytes),
    sentAt,
    receivedAt,
    freshUntil,
    keptUntil,
    url: via.length > 0 ? response.url.href : undefined,
  };
}

/** A response of the caller's own. `asked` is the request that it answers. */
export function toResponse(entry: Entry, source: ResponseSource, asked: HttpRequest): HttpResponse {
  const { status, statusText, headers, bytes, url } = entry;
  const request = url === undefined ? asked : asked.clone();
  if (url !== undefined) Object.assign(request, { url: new URL(url), route: undefined, via: [...asked.via, asked] });
  return createResponse({ status, statusText, headers, body: Buffer.from(bytes), source, request });
}

import { createResponse, type HttpRequest, type HttpResponse, type ResponseSource } from '@scallion/core';
import type { Message } from '../http/message.js';
import { copyOf } from '../platform/bytes.js';
import { withoutPersonalFields } from '../sharing/reusability.js';

/** A stored response. Many calls may hold one entry, so nothing in it is ever changed. Times are from `Date.now()`. */
export interface Entry extends Message {
  /** When the writer's `ttl` ends. `httpCache` goes by the headers instead. */
  readonly freshUntil: number;
  /** When the entry is gone, whatever the store thinks. */
  readonly keptUntil: number;
  /** The URL that answered, where the request was redirected. */
  readonly url: string | undefined;
  /** The print of the strangers' layers that its request passed unchanged. The first entries of format 1 have none. */
  readonly through?: string | undefined;
  /** The marks that stand in `url` and `headers` for secrets of the request, each with the secret's name. */
  readonly marks?: readonly (readonly [mark: string, name: string])[] | undefined;
}

type Times = Pick<Entry, 'sentAt' | 'receivedAt' | 'freshUntil' | 'keptUntil'>;

/** Copies what it keeps, since the caller is free to change the response. */
export function toEntry(
  response: HttpResponse,
  { sentAt, receivedAt, freshUntil, keptUntil }: Times,
  through: string,
): Entry {
  const { status, statusText, headers, bytes, via } = response;
  return {
    status,
    statusText,
    headers: withoutPersonalFields(headers),
    bytes: copyOf(bytes),
    sentAt,
    receivedAt,
    freshUntil,
    keptUntil,
    url: via.length > 0 ? response.url.href : undefined,
    through,
  };
}

/** A response of the caller's own. `asked` is the request that it answers. */
export function toResponse(entry: Entry, source: ResponseSource, asked: HttpRequest): HttpResponse {
  const { status, statusText, headers, bytes, url } = entry;
  const request = url === undefined ? asked : asked.clone();
  if (url !== undefined) Object.assign(request, { url: new URL(url), route: undefined, via: [...asked.via, asked] });
  return createResponse({ status, statusText, headers, body: copyOf(bytes), source, request });
}

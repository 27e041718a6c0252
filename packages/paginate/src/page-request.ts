import { type Client, ConfigError, HttpHeaders, type RequestOptions } from '@scallion/core';
import { type Fields, isFields, readPath, withPath } from './field-path.js';
import { isA } from './is-a.js';

/** A request as the code behind the types handles it. */
export type PageRequest = RequestOptions<unknown, string | URL>;

/** How the next request differs from the last. */
export interface NextRequest {
  /** A link: resolved against the URL that answered, and sent without the earlier `query` and `params`. */
  url?: string | URL;
  /** Merged by key; `undefined` removes a key. */
  query?: Readonly<Record<string, string | number | bigint | boolean | null | undefined>>;
  /** Merged by name; `undefined` removes a header. */
  headers?: Readonly<Record<string, string | undefined>>;
  /** Replaces the body. */
  body?: unknown;
  /** Replaces the body with a form. */
  form?: object;
}

/** The part of a request that says which page is wanted. */
export type Place = 'query' | 'body' | 'header';

/** A request that is not sent yet, with the URL that it will go to. */
export interface Planned {
  readonly request: PageRequest;
  readonly url: URL;
}

export function plan(client: Client, request: PageRequest): Planned {
  const { method: _method, url, ...options } = request;
  return { request, url: client.url<string | URL>(url, options) };
}

export function checkRequest(owner: string, client: Client, request: PageRequest): void {
  if (typeof client?.request !== 'function' || typeof client.url !== 'function') {
    throw new ConfigError(`${owner} takes a client first`);
  }
  if (!isFields(request)) throw new ConfigError(`${owner} takes the request as one object: { method, url, …options }`);
  if (request.stream || request.onBody) {
    throw new ConfigError(`${owner} reads whole pages, so it cannot go with \`stream\` or \`onBody\``);
  }
}

/** What the user's own request has under a name, such as the page to resume from. */
export function readParam({ request, url }: Planned, place: Place, name: string): unknown {
  if (place === 'query') return url.searchParams.get(name) ?? undefined;
  if (place === 'header') return new HttpHeaders(request.headers).get(name) ?? undefined;
  const body = request.form ?? request.body;
  return isA(body, 'URLSearchParams') ? (body.get(name) ?? undefined) : readPath(body, name);
}

/** The change that puts `values` into `request`. */
export function writeParams(request: PageRequest, place: Place, values: Fields): NextRequest {
  if (place === 'query') return { query: values as NextRequest['query'] };
  const entries = Object.entries(values);
  if (place === 'header') return { headers: Object.fromEntries(entries.map(([name, value]) => [name, String(value)])) };
  const given = request.form ?? request.body;
  const body = isA(given, 'URLSearchParams')
    ? withPairs(given, values)
    : entries.reduce((fields: unknown, [path, value]) => withPath(fields, path, value), given);
  return request.form === undefined ? { body } : { form: body as object };
}

/** Everything of `change` but its `url`. The user's objects are copied, never changed. */
export function applyChange(request: PageRequest, { query, headers, body, form }: NextRequest): PageRequest {
  return {
    ...request,
    ...(query && { query: withQuery(request.query, query) }),
    ...(headers && { headers: withHeaders(request.headers, headers) }),
    ...((body !== undefined || form !== undefined) && { body, form }),
  };
}

function withQuery(query: PageRequest['query'], values: Fields): PageRequest['query'] {
  if (isA(query, 'URLSearchParams')) return withPairs(query, values);
  const merged = new Map<string, unknown>(isA(query, 'Map') ? query : Object.entries(query ?? {}));
  for (const [name, value] of Object.entries(values)) {
    // `page[number]` and `{ page: { number } }` are one parameter, which must not go out twice.
    const [, outer = '', inner = ''] = /^([^[]+)\[([^\]]+)\]$/.exec(name) ?? [];
    const nested = merged.get(outer);
    if (isFields(nested)) merged.set(outer, { ...nested, [inner]: value });
    else merged.set(name, value);
  }
  return merged as PageRequest['query'];
}

function withPairs(pairs: URLSearchParams, values: Fields): URLSearchParams {
  const merged = new URLSearchParams(pairs);
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) merged.delete(name);
    else merged.set(name, String(value ?? ''));
  }
  return merged;
}

/** Not through `HttpHeaders` alone, which would forget the `undefined` that removes a client's header. */
function withHeaders(headers: PageRequest['headers'], values: Fields): PageRequest['headers'] {
  const given = isFields(headers) ? Object.entries(headers) : [...new HttpHeaders(headers)];
  const entries = [...given, ...Object.entries(values)].map(([name, value]) => [name.toLowerCase(), value]);
  return Object.fromEntries(entries);
}

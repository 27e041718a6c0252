import type { Client } from '../client/client-types.js';
import { AbortError, ConfigError } from '../errors/errors.js';
import { bodyOfRequest, type FetchBody, readBody, standInFor } from './request-body.js';

/** What the arguments of a fetch ask for. */
export interface FetchCall {
  readonly url: URL;
  readonly method: string;
  readonly headers: readonly (readonly [string, string])[];
  readonly body: FetchBody;
  readonly signal: AbortSignal | undefined;
  readonly redirect: Request['redirect'];
  /** Whether the `cache` mode rules out a stored answer that the origin has not confirmed. */
  readonly wantsFresh: boolean;
  /** Held because a `Request` that has been collected no longer passes an abort on to its `signal`. */
  readonly input: unknown;
}

const CACHE_CONTROL: Record<string, string | undefined> = {
  'no-store': 'no-cache, no-store',
  reload: 'no-cache',
  'no-cache': 'max-age=0',
  'force-cache': 'max-stale',
  'only-if-cached': 'only-if-cached, max-stale',
};
const FRESH_MODES = new Set(['no-store', 'reload', 'no-cache']);
/** Read by name, since `init` may itself be a `Request`, whose members are not its own. */
const PLAIN_MEMBERS = ['method', 'redirect', 'cache', 'mode', 'credentials', 'integrity', 'keepalive', 'duplex'];

/** The platform's `Request` merges and checks the arguments, so what fetch refuses is refused here. */
export async function readArguments(client: Client, input: unknown, given: unknown): Promise<FetchCall> {
  if (typeof (given ?? {}) !== 'object') throw new TypeError('The second argument of fetch must be an object');
  const init = (given ?? {}) as RequestInit & Record<string, unknown>;
  const original = input instanceof Request ? input : undefined;
  const url = toUrl(client, original?.url ?? input);
  const signal = (init.signal === undefined ? original?.signal : init.signal) ?? undefined;
  if (signal !== undefined && (typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function'))
    throw new TypeError('`signal` must be an AbortSignal');

  const headers = toHeaders(init.headers === undefined ? original?.headers : init.headers);
  const ownBody = readBody(init.body, headers);
  const request = new Request(original ?? url, {
    ...Object.fromEntries(PLAIN_MEMBERS.map((name) => [name, init[name]])),
    body: standInFor(ownBody),
    signal: null,
  });
  if (request.integrity !== '') throw new TypeError('toFetch() cannot check `integrity`');

  const { method, redirect, cache } = request;
  const cacheControl = CACHE_CONTROL[cache];
  if (cacheControl !== undefined && !headers.has('cache-control')) headers.set('cache-control', cacheControl);
  // Node's fetch ignores it too. It is often left over from a request that is being passed on.
  headers.delete('host');
  const body = ownBody ?? (await bodyOfRequest(request));
  return {
    url,
    method,
    headers: spelled(headers, init.headers),
    body,
    signal,
    redirect,
    wantsFresh: FRESH_MODES.has(cache),
    input,
  };
}

/** No message here quotes the URL, which may hold a secret. */
function toUrl(client: Client, input: unknown): URL {
  const text = String(input);
  if (URL.canParse(text)) {
    const url = new URL(text);
    if (url.username === '' && url.password === '') return url;
    throw new TypeError('fetch takes no credentials in a URL. Send an `authorization` header');
  }
  if (typeof input !== 'string')
    throw new TypeError('The first argument of fetch must be a string, a URL or a Request');
  try {
    // In a path, the URL parser would escape the braces anyway. In a query, the client reads them as text.
    return client.url(input.replace(/^[^?#]*/, (path) => path.replace(/[{}]/g, encodeURIComponent)));
  } catch (error) {
    throw toRejection(error, undefined, 'fetch failed');
  }
}

/** `Headers` gives names in lower case, yet fetch sends them as the caller spelled them. */
function spelled(headers: Headers, given: RequestInit['headers']): [string, string][] {
  const names = Array.isArray(given) ? given.map(([name]) => String(name)) : Object.keys(given ?? {});
  return Array.from(headers, ([name, value]) => [names.find((own) => own.toLowerCase() === name) ?? name, value]);
}

function toHeaders(given: RequestInit['headers']): Headers {
  try {
    return new Headers(given);
  } catch {
    // The platform's message quotes the value, which may be a secret.
    throw new TypeError('`headers` must be Headers, an object or pairs, with names and values that HTTP can carry');
  }
}

/** What fetch would reject with. SDKs tell a network failure by its message, so those are Node's own. */
export function toRejection(
  error: unknown,
  signal: AbortSignal | undefined,
  message: 'fetch failed' | 'terminated',
): unknown {
  if (signal?.aborted) return signal.reason;
  // The client may have a signal of its own.
  if (error instanceof AbortError && error.cause !== undefined) return error.cause;
  return new TypeError(error instanceof ConfigError ? error.message : message, { cause: error });
}

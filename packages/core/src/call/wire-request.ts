import type { AdapterRequest } from '../adapters/adapter.js';
import { ConfigError, RedirectError } from '../errors/errors.js';
import { harmlessHeaders, moveUserinfo } from '../message/credentials.js';
import { HeaderMap, TOKEN } from '../message/headers.js';
import type { HttpRequest } from '../message/message.js';
import { remembering } from '../message/remembering.js';
import { peekBody, targetOf, WireRequest } from '../message/request.js';
import { DEFAULT_ACCEPT_ENCODING } from '../stack/option-table.js';
import type { Settings } from './settings.js';
import { toWireBody, type UploadWatcher } from './wire-body.js';

/** Whether a redirect or a link has led this request across an origin, even if it has come back since. */
export function hasCrossedOrigin(request: HttpRequest, { linkedFrom }: Settings): boolean {
  const { via } = request;
  if (via.length === 0 && linkedFrom === undefined) return false;
  const { origin } = request;
  return (linkedFrom ?? origin) !== origin || via.some((earlier) => earlier.origin !== origin);
}

export function checkSameOrigin(request: HttpRequest, home: string, { linkedFrom }: Settings): void {
  if (request.origin === home) return;
  const what = `\`sameOrigin\` forbids leaving ${home}`;
  const wasLedThere = request.via.length > 0 || linkedFrom !== undefined;
  throw wasLedThere ? new RedirectError(what, { request }) : new ConfigError(what, { request });
}

export const checkMethod = remembering((method: unknown): string => {
  if (typeof method === 'string' && TOKEN.test(method)) return method.toUpperCase();
  throw new ConfigError('`method` must be an HTTP method, such as GET');
});

/** The request as it leaves, whatever the layers did to it. `body` is its body, or what its body function made. */
export function toWireRequest(
  planned: HttpRequest,
  body: unknown,
  settings: Settings,
  watcher: UploadWatcher,
): AdapterRequest {
  const { href, origin, path } = targetOf(planned);
  // Most requests have no userinfo, and never have their `url` made.
  const request = href.length === origin.length + path.length ? planned : moveUserinfo(planned.clone());
  const isAbroad = hasCrossedOrigin(request, settings);
  // Part of a compressed body cannot be decompressed.
  const needsIdentity =
    request.headers.has('range') && request.headers.get('accept-encoding') === DEFAULT_ACCEPT_ENCODING;
  const given = peekBody(request);
  const headers = isAbroad ? harmlessHeaders(request.headers, settings.forwardHeaders) : new HeaderMap(request.headers);
  if (needsIdentity) headers.set('accept-encoding', 'identity');
  const remake = typeof given === 'function' ? (given as () => unknown) : undefined;
  const wire = new WireRequest(request, toWireBody(body, remake, headers, watcher), headers);
  wire.method = checkMethod(request.method);
  return wire;
}

/** What can be known of the last hop of redirects that a browser followed: its URL, but not its method. */
export function landedRequest(sent: HttpRequest, url: URL): HttpRequest {
  const landed = new WireRequest(sent, peekBody(sent));
  if (url.origin !== sent.origin) landed.headers.delete('authorization');
  return Object.assign(landed, { url, route: undefined, via: [...sent.via, sent] });
}

import { DEFAULT_ACCEPT_ENCODING, DEFAULT_USER_AGENT } from '../../call/settings.js';
import { ConfigError } from '../../errors/errors.js';
import { HeaderMap } from '../../message/headers.js';
import type { AdapterRequest } from '../adapter.js';
import { isForbidden } from './platform.js';

/** The headers to hand to a browser. Our defaults give way to its own, so that they force no CORS preflight. */
export function toBrowserHeaders(request: AdapterRequest): HeaderMap {
  const headers = new HeaderMap(request.headers);
  // For a range, a browser asks for `identity` by itself.
  const usualCodings = headers.has('range') ? 'identity' : DEFAULT_ACCEPT_ENCODING;
  if (headers.get('accept-encoding') === usualCodings) headers.delete('accept-encoding');
  if (headers.get('user-agent') === DEFAULT_USER_AGENT) headers.delete('user-agent');
  headers.delete('content-length');
  for (const name of headers.keys()) {
    if (isForbidden(name)) throw new ConfigError(`A browser does not let a script set \`${name}\``, { request });
  }
  return headers;
}

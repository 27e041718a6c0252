import type { Settings } from '../../call/settings.js';
import { ConfigError, ConnectionError, RedirectError, reasonOf } from '../../errors/errors.js';
import { isSecret } from '../../errors/redaction.js';
import { ScallionError } from '../../errors/scallion-error.js';
import { HeaderMap } from '../../message/headers.js';
import { DEFAULT_ACCEPT_ENCODING, DEFAULT_REDIRECTS, DEFAULT_USER_AGENT } from '../../stack/option-table.js';
import { hasLayersPerHop } from '../../stack/redirects.js';
import type { AdapterRequest } from '../adapter.js';
import { isForbidden } from './platform.js';

/** Where the Fetch Standard stops following. */
const BROWSER_LIMIT = 20;

/** What a trip offers, beyond `AdapterCall`, to an adapter whose platform follows redirects out of sight. */
export interface BlindCall {
  readonly settings: Settings;
  /** Says that the answer came from another URL than the request's. */
  landAt(url: string): void;
}

export interface RedirectPlan {
  readonly init: Pick<RequestInit, 'redirect' | 'mode'>;
  /** Makes the error for a redirect that is not to be followed. */
  readonly refusal?: () => ScallionError;
}

/** A browser follows every redirect or none, and shows neither. It may follow only where that keeps the call's rules. */
export function planRedirects(request: AdapterRequest, { settings }: Partial<BlindCall>): RedirectPlan {
  const refuse = (kind: typeof ConfigError | typeof RedirectError, why: string): RedirectPlan => ({
    init: { redirect: 'manual' },
    refusal: () => new kind(`The server redirects, and a browser hides where to, so ${why}`, { request }),
  });
  if (settings === undefined) return refuse(ConfigError, 'fetchAdapter() needs the `call` that the client made');
  const { redirects, pipeline, sameOrigin, forwardHeaders } = settings;
  if (redirects === 0) return refuse(ConfigError, '`redirects: false` cannot hand the redirect back');
  if (redirects < BROWSER_LIMIT && redirects !== DEFAULT_REDIRECTS) {
    return refuse(ConfigError, `\`redirects: ${redirects}\` cannot count hops. Leave it out`);
  }
  if (hasLayersPerHop(pipeline.steps))
    return refuse(ConfigError, 'the layers inside redirects() cannot run for each hop');

  // The browser itself keeps `authorization` from another origin.
  const secret = Array.from(request.headers.keys()).find(
    (name) => name !== 'authorization' && isSecret(name, request.secrets) && !forwardHeaders.includes(name),
  );
  if (!sameOrigin && secret === undefined) return { init: { redirect: 'follow' } };
  if (request.origin === (globalThis as { origin?: string }).origin) {
    return { init: { redirect: 'follow', mode: 'same-origin' } };
  }
  return sameOrigin
    ? refuse(ConfigError, '`sameOrigin` cannot be kept')
    : refuse(RedirectError, `\`${secret}\` might reach another origin. To allow that, name it in \`forwardHeaders\``);
}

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

/** A browser tells a script nothing of why a request failed, or whether it went out. */
export function toBrowserError(cause: unknown, request: AdapterRequest, { init }: RedirectPlan): ScallionError {
  if (cause instanceof ScallionError) return cause;
  const rule = init.mode === 'same-origin' ? 'a redirect to another origin, which this call may not follow' : 'CORS';
  const what = `The request failed: ${reasonOf(cause)}. The browser's console tells whether it was the network or ${rule}`;
  return new ConnectionError(what, { request, cause, sent: true });
}

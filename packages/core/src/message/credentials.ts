import { ConfigError } from '../errors/errors.js';
import { toBase64 } from './bytes.js';
import { HeaderMap, type HttpHeaders } from './headers.js';
import type { HttpRequest } from './message.js';

/** Credentials for the `authorization` header. */
export type Auth = { username: string; password: string } | { bearer: string };

/** How to verify the server, and the certificate to show it. Certificates and keys are PEM, but for `pfx`. */
export interface TlsOptions {
  /** The authorities to trust, in place of Node's own. */
  ca?: string | Uint8Array | readonly (string | Uint8Array)[];
  /** A file of authorities to trust, together with `ca`. */
  caFile?: string;
  cert?: string | Uint8Array;
  key?: string | Uint8Array;
  /** A client certificate with its key, as the bytes of a .p12 or .pfx file, in place of `cert` and `key`. */
  pfx?: Uint8Array;
  /** For `key` or `pfx`. */
  passphrase?: string;
  /** The cipher suites to offer, as an OpenSSL cipher list. Default: Node's. */
  ciphers?: string;
  /** Default: Node's, `'TLSv1.2'`. */
  minVersion?: 'TLSv1' | 'TLSv1.1' | 'TLSv1.2' | 'TLSv1.3';
  /** Default: `true`. */
  rejectUnauthorized?: boolean;
}

const HARMLESS = /^(?:accept(?:-.+)?|user-agent|content-.+|range|if-.+|cache-control)$/;

export function authorizationFor(auth: Auth): string {
  if ('bearer' in auth) return `Bearer ${auth.bearer}`;
  if (auth.username.includes(':')) throw new ConfigError('`auth.username` cannot hold a colon');
  return `Basic ${toBase64(`${auth.username}:${auth.password}`)}`;
}

/** Takes the userinfo out of a URL, and returns it as the value of an `authorization` header. */
export function takeUserinfo(url: URL): string | undefined {
  if (url.username === '' && url.password === '') return undefined;
  // Decoded byte by byte, since a password need not be UTF-8 and may hold a bare `%`.
  const bytes = `${url.username}:${url.password}`.replace(/%([\da-f]{2})/gi, (_escape, hex: string) =>
    String.fromCharCode(Number.parseInt(hex, 16)),
  );
  url.username = '';
  url.password = '';
  return `Basic ${btoa(bytes)}`;
}

/** Makes the userinfo that a layer wrote into a request's URL its `authorization` header. */
export function moveUserinfo(request: HttpRequest): HttpRequest {
  const authorization = takeUserinfo(request.url);
  if (authorization !== undefined) request.headers.set('authorization', authorization);
  return request;
}

/** A copy of the headers that may go to another origin. */
export function harmlessHeaders(headers: HttpHeaders, forwardHeaders: readonly string[]): HeaderMap {
  const kept = new HeaderMap(headers);
  for (const name of headers.keys()) {
    if (!HARMLESS.test(name) && !forwardHeaders.includes(name)) kept.delete(name);
  }
  return kept;
}

export function withoutClientCertificate(tls: TlsOptions | undefined): TlsOptions | undefined {
  if (tls?.cert === undefined && tls?.key === undefined && tls?.pfx === undefined) return tls;
  const { cert: _cert, key: _key, pfx: _pfx, passphrase: _passphrase, ...trust } = tls;
  return Object.keys(trust).length === 0 ? undefined : trust;
}

/** Merges by key, except that a certificate in one form takes the place of one in the other. */
export function mergeTls(base: TlsOptions | undefined, given: TlsOptions): TlsOptions {
  const changesForm = given.pfx === undefined ? base?.pfx && (given.cert ?? given.key) : (base?.cert ?? base?.key);
  return { ...(changesForm === undefined ? base : withoutClientCertificate(base)), ...given };
}

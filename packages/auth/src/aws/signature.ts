// The SDK's signer would bring its packages to every user of this one, and takes its own kind of request.
import type { HttpRequest } from '@scallion/core';
import { isMark } from '../mark.js';
import type { AwsCredentials } from './credentials.js';
import { hmac, sha256 } from './hashes.js';

/** Whom a signature is for. */
export interface Audience {
  readonly region: string;
  readonly service: string;
}

const ALGORITHM = 'AWS4-HMAC-SHA256';
/** What an adapter, a jar, a tracer or a proxy may change on the way. */
const UNSIGNED =
  /^(?:accept-encoding|baggage|cache-control|connection|cookie|expect|from|keep-alive|max-forwards|pragma|proxy-.*|referer|sec-.*|sentry-trace|te|traceparent|tracestate|trailer|transfer-encoding|upgrade|user-agent|x-amzn-trace-id)$/;

export function isS3(service: string): boolean {
  return /^s3(?:express|-outposts|-object-lambda)?$/.test(service);
}

export function hashOf(data: string | Uint8Array): string {
  return toHex(sha256(data));
}

/** Adds the headers of Signature Version 4, and respells what a server could read in two ways. */
export function sign(request: HttpRequest, payloadHash: string, audience: Audience, credentials: AwsCredentials): void {
  const { method, url, headers } = request;
  const { region, service } = audience;
  const time = new Date(Date.now()).toISOString().replace(/[-:]|\.\d+/g, '');
  headers.set('x-amz-date', time);
  if (credentials.sessionToken) headers.set('x-amz-security-token', credentials.sessionToken);
  if (url.search.includes('+')) url.search = url.search.replaceAll('+', '%20');
  if (isS3(service)) {
    headers.set('x-amz-content-sha256', payloadHash);
    url.pathname = url.pathname.replace(/[^/]+/g, respell);
  }

  const fields = new Map([['host', url.host], ...headers]);
  const names = [...fields.keys()].filter((name) => !UNSIGNED.test(name) && !isMark(name)).sort();
  const canonical = [
    method,
    // Every other service drops empty segments, and escapes the escaped path once more.
    isS3(service) ? url.pathname : url.pathname.replace(/\/+/g, '/').replace(/[^\w.~/-]/g, escapeByte),
    canonicalQuery(url.search),
    ...names.map(
      (name) =>
        `${name}:${fields
          .get(name)
          ?.replace(/[ \t]+/g, ' ')
          .replace(/^ | $/g, '')}`,
    ),
    '',
    names.join(';'),
    payloadHash,
  ].join('\n');
  // Each character of a header goes out as one byte.
  const digest = hashOf(Uint8Array.from(canonical, (character) => character.charCodeAt(0)));

  const steps = [time.slice(0, 8), region, service, 'aws4_request'];
  const scope = steps.join('/');
  const key = steps.reduce<string | Uint8Array>(hmac, `AWS4${credentials.secretAccessKey}`);
  const signature = toHex(hmac(key, [ALGORITHM, time, scope, digest].join('\n')));
  headers.set(
    'authorization',
    `${ALGORITHM} Credential=${credentials.accessKeyId}/${scope}, SignedHeaders=${names.join(';')}, Signature=${signature}`,
  );
}

function canonicalQuery(search: string): string {
  const pairs = search.slice(1).split('&').filter(Boolean);
  // A space sorts before all that a name can hold, so this orders by name and then by value.
  const sortable = pairs.map((pair) => {
    const [name = '', ...value] = pair.split('=');
    return `${respell(name)} ${respell(value.join('='))}`;
  });
  return sortable.sort().join('&').replaceAll(' ', '=');
}

/** Escapes exactly what is not unreserved. It goes byte by byte, since a URL's escapes need not be UTF-8. */
function respell(text: string): string {
  return text
    .replace(/%([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/[^\w.~-]/g, escapeByte);
}

function escapeByte(character: string): string {
  return `%${toHex([character.charCodeAt(0)]).toUpperCase()}`;
}

function toHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

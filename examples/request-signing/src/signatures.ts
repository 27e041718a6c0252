import { createHash, createHmac, randomUUID, timingSafeEqual } from 'node:crypto';
import { ConfigError, type HttpRequest, type HttpResponse } from '@scallion/core';

/** `<time>.<nonce>.<mac>`, and never the same twice. */
export function signRequest(secret: string, request: HttpRequest): string {
  const { method, url } = request;
  const time = Date.now();
  const nonce = randomUUID();
  const target = url.origin + url.pathname + url.search;
  return `${time}.${nonce}.${mac(secret, ['request', method, target, time, nonce, digest(encodedBody(request))])}`;
}

/** The MAC covers the request's signature, so an answer to one request cannot pass for the answer to another. */
export function isSignatureOf(
  response: HttpResponse,
  given: string,
  secret: string,
  requestSignature: string,
): boolean {
  const { status, headers, bytes } = response;
  const fields = [status, headers.get('content-type') ?? '', headers.get('location') ?? '', digest(bytes)];
  const expected = Buffer.from(mac(secret, ['response', requestSignature, ...fields]));
  const actual = Buffer.from(given);
  return actual.length === expected.length && timingSafeEqual(actual, expected);
}

function encodedBody(request: HttpRequest): string | Uint8Array {
  const body = request.body ?? '';
  if (typeof body === 'string') return body;
  if (body instanceof URLSearchParams) return body.toString();
  if (body instanceof ArrayBuffer) return new Uint8Array(body);
  if (ArrayBuffer.isView(body)) return new Uint8Array(body.buffer, body.byteOffset, body.byteLength);
  throw new ConfigError(
    'signing() can digest only text, bytes and URL-encoded forms. Read a stream or file into bytes, and have a codec such as json() encode a value',
    { request },
  );
}

function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('base64url');
}

function mac(secret: string, lines: (string | number)[]): string {
  return createHmac('sha256', secret).update(lines.join('\n')).digest('base64url');
}

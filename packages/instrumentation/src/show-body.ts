import { type HttpHeaders, type HttpRequest, type HttpResponse, redactUrl, stringifyJson } from '@scallion/core';
import { truncate } from './one-line.js';
import { redactForm, redactJson } from './redact-fields.js';

type Secrets = readonly string[];

const UNPRINTABLE = '[unprintable]';
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A request's body for a log. What could only be shown by reading or running it is named instead. */
export function showRequestBody({ body, headers, secrets }: HttpRequest, limit: number): string | undefined {
  if (body === undefined || body === null) return undefined;
  if (typeof body === 'string') return showText(body, headers, secrets, limit);
  if (typeof body === 'function') return '[function]';
  if (Symbol.asyncIterator in Object(body)) return '[stream]';
  if (ArrayBuffer.isView(body) || body instanceof ArrayBuffer) {
    return showBytes(body.byteLength, () => utf8.decode(body as Uint8Array), headers, secrets, limit);
  }
  // By the tag, because undici and other packages bring classes of their own.
  const tag: unknown = Object(body)[Symbol.toStringTag];
  if (tag === 'Blob' || tag === 'File') return showSize((body as Blob).size);
  if (tag === 'FormData' || tag === 'URLSearchParams') return showForm(body as FormData, secrets, limit);
  try {
    return truncate(redactJson(stringifyJson(body), secrets, limit), limit);
  } catch {
    return UNPRINTABLE;
  }
}

/** A response's body for a log, as it arrived. A stream stays unread. */
export function showResponseBody(response: HttpResponse, secrets: Secrets, limit: number): string | undefined {
  if (response.isStreamed) return '[stream]';
  const { bytes, headers } = response;
  if (bytes.length === 0) return undefined;
  return showBytes(bytes.length, () => response.text({ fatal: true }), headers, secrets, limit);
}

/** The caller's `context` as plain data, with secret fields hidden. */
export function showContext(context: unknown, secrets: Secrets): unknown {
  if (context === undefined) return undefined;
  try {
    return JSON.parse(quoteBigIntegers(redactJson(stringifyJson(context), secrets)));
  } catch {
    return UNPRINTABLE;
  }
}

/** Parsing would round them, and a rounded id names something else. */
function quoteBigIntegers(json: string): string {
  return json.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[\d.e+-]+/g, (token) =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
  );
}

function showBytes(size: number, decode: () => string, headers: HttpHeaders, secrets: Secrets, limit: number): string {
  const isText = /^text\/|json|xml|urlencoded|javascript|graphql|yaml/i.test(headers.get('content-type') ?? '');
  try {
    return isText ? showText(decode(), headers, secrets, limit) : showSize(size);
  } catch {
    return showSize(size);
  }
}

/** Goes by the look of the text as well as its type, because JSON and forms are often mislabelled. */
function showText(text: string, headers: HttpHeaders, secrets: Secrets, limit: number): string {
  const type = headers.get('content-type')?.toLowerCase() ?? '';
  if (type.startsWith('multipart/')) return '[multipart]';
  const isJson = /^\s*[{[]/.test(text);
  if (!isJson && (type.includes('urlencoded') || /^[\w.%[\]-]+=/.test(text))) {
    return truncate(redactForm(text, secrets), limit);
  }
  return truncate(isJson || type.includes('json') ? redactJson(text, secrets, limit) : redactUrl(text, secrets), limit);
}

function showForm(form: Iterable<[string, string | Blob]>, secrets: Secrets, limit: number): string {
  const pairs = Array.from(form, ([name, value]) =>
    typeof value === 'string'
      ? new URLSearchParams([[name, value]])
      : `${new URLSearchParams([[name, '']])}${showSize(value.size)}`,
  );
  return truncate(redactForm(pairs.join('&'), secrets), limit);
}

function showSize(size: number): string {
  return `[${size} bytes]`;
}

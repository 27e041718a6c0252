import { createResponse, type HttpHeaders, type HttpRequest, type HttpResponse, showJson } from '@scallion/core';
import { truncate } from './one-line.js';
import { type Place, redactForm, redactJson, startsAsJson } from './redact-fields.js';
import { redactMarked, redactText } from './redact-text.js';

type Secrets = readonly string[];

/** What decides how a body is shown. */
interface View {
  readonly headers: HttpHeaders;
  readonly secrets: Secrets;
  readonly limit: number;
  /** Set where the message, and not the body's own fields, tells what `code` is. */
  readonly place: Place | undefined;
}

const TOKEN_PATH = /oauth|token\/?$/i;
const GRANT_FIELD = /"(?:grant_?type|client_?id|client_?secret|redirect_?uri|code_?verifier)"\s*:/i;
const UNPRINTABLE = '[unprintable]';

/** A request's body for a log. What could only be shown by reading or running it is named instead. */
export function showRequestBody({ body, headers, secrets, url }: HttpRequest, limit: number): string | undefined {
  if (body === undefined || body === null) return undefined;
  const view: View = { headers, secrets, limit, place: TOKEN_PATH.test(url.pathname) ? 'query' : undefined };
  if (typeof body === 'string') return showText(body, view);
  if (typeof body === 'function') return '[function]';
  if (Symbol.asyncIterator in Object(body)) return '[stream]';
  // By the tag, because other realms, undici and other packages bring classes of their own.
  const tag: unknown = Object(body)[Symbol.toStringTag];
  if (ArrayBuffer.isView(body) || tag === 'ArrayBuffer') {
    // A response can decode where there is no global `TextDecoder`.
    const decode = (): string => createResponse({ status: 200, body }).text({ fatal: true });
    return showBytes((body as ArrayBuffer).byteLength, decode, view);
  }
  if (tag === 'Blob' || tag === 'File') return showSize((body as Blob).size);
  if (tag === 'FormData' || tag === 'URLSearchParams') return showForm(body as FormData, view);
  try {
    return showJsonText(showJson(body), view);
  } catch {
    return UNPRINTABLE;
  }
}

/** A response's body for a log, as it arrived. A stream stays unread. */
export function showResponseBody(response: HttpResponse, secrets: Secrets, limit: number): string | undefined {
  if (response.isStreamed) return '[stream]';
  const { bytes, headers } = response;
  if (bytes.length === 0) return undefined;
  return showBytes(bytes.length, () => response.text({ fatal: true }), {
    headers,
    secrets,
    limit,
    place: response.ok ? undefined : 'field',
  });
}

/** The caller's `context` as plain data, with secret fields hidden. */
export function showContext(context: unknown, secrets: Secrets): unknown {
  if (context === undefined) return undefined;
  try {
    const json = showJson(context);
    return JSON.parse(quoteBigIntegers(redactJson(json, secrets, placeOf(json))));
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

function showBytes(size: number, decode: () => string, view: View): string {
  const isText = /^text\/|json|xml|urlencoded|javascript|graphql|yaml/i.test(view.headers.get('content-type') ?? '');
  try {
    return isText ? showText(decode(), view) : showSize(size);
  } catch {
    return showSize(size);
  }
}

/** Goes by the look of the text as well as its type, because JSON and forms are often mislabelled. */
function showText(text: string, view: View): string {
  const { headers, secrets, limit, place = 'query' } = view;
  const type = headers.get('content-type')?.toLowerCase() ?? '';
  if (type.startsWith('multipart/')) return '[multipart]';
  const isJson = /^\s*[{[]/.test(text);
  if (!isJson && (type.includes('urlencoded') || /^[\w.%[\]-]+=/.test(text))) {
    return truncate(redactForm(text, secrets, place), limit);
  }
  if (!isJson && !type.includes('json')) return truncate(redactText(text, secrets), limit);
  return showJsonText(startsAsJson(text) || text.startsWith('"') ? text : redactMarked(text, secrets), view);
}

function showJsonText(json: string, { secrets, limit, place = placeOf(json) }: View): string {
  return truncate(redactJson(json, secrets, place, limit), limit);
}

function placeOf(json: string): Place {
  return GRANT_FIELD.test(json) ? 'query' : 'field';
}

function showForm(form: Iterable<[string, string | Blob]>, { secrets, limit }: View): string {
  const pairs = Array.from(form, ([name, value]) =>
    typeof value === 'string'
      ? new URLSearchParams([[name, value]])
      : `${new URLSearchParams([[name, '']])}${showSize(value.size)}`,
  );
  return truncate(redactForm(pairs.join('&'), secrets, 'query'), limit);
}

function showSize(size: number): string {
  return `[${size} bytes]`;
}

import { type AdapterCall, type AdapterRequest, createResponse, type HttpHeaders } from '@scallion/core';
import { JSONParse } from 'json-with-bigint';
import qs from 'qs';
import { isA } from './is-a.js';
import { joinBytes, parseMultipart } from './platform.js';

/** A request as the stub adapter got it. It prints without its body or secrets. */
export interface RecordedRequest {
  readonly method: string;
  readonly url: URL;
  /** The URL template, unexpanded, where the call used one. */
  readonly route: string | undefined;
  /** The `host:port` that would have been dialled in place of the URL's, as `balance` sets it. */
  readonly endpoint?: string | undefined;
  readonly headers: HttpHeaders;
  /**
   * The query, with `a[]=1` and `h[k]=1` read as lists and objects. A list of objects, here or in a form, becomes one
   * object of lists.
   */
  readonly query: Readonly<Record<string, unknown>>;
  /** A value for JSON, an object for a form, text for a textual type, bytes for the rest, `undefined` when empty. */
  readonly body: unknown;
  readonly bytes: Uint8Array;
  text(): string;
}

// By default qs reshapes or drops long lists, deep objects, many parameters and names such as `constructor`.
const UNLIMITED = { arrayLimit: Infinity, parameterLimit: Infinity, depth: Infinity, allowPrototypes: true };

export function parseQuery(search: string, decoder?: qs.IParseOptions['decoder']): Record<string, unknown> {
  const parsed = qs.parse(search, { ...UNLIMITED, ignoreQueryPrefix: true, allowSparse: true, decoder });
  return keepNumericKeys(parsed) as Record<string, unknown>;
}

/** `year[2024]=x` is an object, which qs reads as a list with gaps. */
function keepNumericKeys(value: unknown): unknown {
  if (typeof value !== 'object' || value === null || isA(value, 'Blob', 'File')) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, keepNumericKeys(item)]);
  const isList = Array.isArray(value) && value.length === entries.length;
  return isList ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Reads a request to its end, and keeps a copy that later changes cannot reach. */
export async function record(request: AdapterRequest, call: AdapterCall): Promise<RecordedRequest> {
  const copy = request.clone();
  const { method, url, route, endpoint, headers } = copy;
  const bytes = await readBytes(request.body, call);
  // A response knows how to read a media type and a charset. Under this status, it does its best with an unknown one.
  const content = createResponse({ status: 400, headers, body: bytes });
  const text = (): string => content.text();
  const body = await readBody(content.mediaType, bytes, text, headers).catch(text);
  const details = { route, query: parseQuery(url.search), body: body === undefined ? content.body : body, bytes };
  const recorded = { method, url, headers, ...details, ...(endpoint !== undefined && { endpoint }), text };
  const summary = { value: () => (copy as { toJSON?(): unknown }).toJSON?.() };
  return Object.defineProperties(recorded, { toJSON: summary, [Symbol.for('nodejs.util.inspect.custom')]: summary });
}

export async function readBytes(body: AdapterRequest['body'], call: AdapterCall): Promise<Uint8Array> {
  if (body === undefined) return joinBytes([]);
  if (typeof body === 'string' || ArrayBuffer.isView(body)) return joinBytes([body]);
  const chunks: Uint8Array[] = [];
  for await (const chunk of body) {
    call.signal.throwIfAborted();
    chunks.push(joinBytes([chunk]));
  }
  return joinBytes(chunks);
}

async function readBody(type: string, bytes: Uint8Array, text: () => string, headers: HttpHeaders): Promise<unknown> {
  if (bytes.length === 0) return undefined;
  if (/[/+]json$/.test(type)) return JSONParse(text());
  if (type === 'application/x-www-form-urlencoded') return parseQuery(text());
  if (type !== 'multipart/form-data') return undefined;
  const form = await parseMultipart(bytes, headers.get('content-type') ?? '');
  // qs nests the names, and each value's position stands in for it meanwhile.
  const parts = [...form];
  const positions = parts.map(([name], position) => `${encodeURIComponent(name)}=${position}`).join('&');
  return parseQuery(positions, (piece, _decode, _charset, kind) =>
    kind === 'key' ? decodeURIComponent(piece) : parts[Number(piece)]?.[1],
  );
}

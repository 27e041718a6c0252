import { ConfigError, reasonOf } from '../errors/errors.js';
import { INSPECT, redactHeaders, redactUrl } from '../errors/redaction.js';
import { isBytes, isStream, needsEncoding, toBytes } from './body.js';
import { allocate, encodeUtf8 } from './bytes.js';
import { detectEncoding } from './detect-encoding.js';
import { HeaderMap, type HeadersInput, type HttpHeaders } from './headers.js';
import { readContentType } from './media-type.js';
import type {
  ConnectionInfo,
  HttpRequest,
  HttpResponse,
  ResponseSource,
  ResponseStream,
  TextOptions,
  Timings,
} from './message.js';
import { BodyStream, oneChunk } from './response-stream.js';
import { withRivalLocations } from './single-valued.js';
import { stringifyAnswer } from './stringify-json.js';
import { decodeText, isStillCoded } from './text.js';

/** What `createResponse` takes. */
export interface HttpResponseInit {
  /** Default: 200. */
  status?: number;
  statusText?: string;
  headers?: HeadersInput;
  /** Text, bytes, an async iterable of either, or a value, which becomes `body` as it is and `bytes` as JSON. */
  body?: unknown;
  /** Default: `'network'`. */
  source?: ResponseSource;
  /** Default: the request of the context or adapter that answers with it. */
  request?: HttpRequest;
}

const STATUS_TYPES = ['other', 'other', 'success', 'redirection', 'clientError', 'serverError'] as const;
export const NO_BYTES: Uint8Array = allocate(0);

export class Reply implements HttpResponse {
  status: number;
  statusText: string;
  readonly headers: HttpHeaders;
  readonly bytes: Uint8Array;
  readonly isStreamed: boolean;
  isDecoded = false;
  request: HttpRequest;
  ms = 0;
  attempts = 0;
  source: ResponseSource = 'network';
  connection: ConnectionInfo | undefined;
  timings: Timings | undefined;
  isDecompressed: boolean | undefined;
  /** A stream that no layer has so much as looked at cannot be feeding another. */
  isStreamTaken = false;
  #body: unknown;
  #stream: BodyStream | undefined;

  constructor(
    status: number,
    statusText: string,
    headers: HttpHeaders,
    content: Uint8Array | BodyStream,
    request?: HttpRequest,
  ) {
    this.status = status;
    this.statusText = statusText;
    this.headers = headers;
    this.isStreamed = content instanceof BodyStream;
    this.bytes = content instanceof BodyStream ? NO_BYTES : content;
    this.#stream = content instanceof BodyStream ? content : undefined;
    // The context or the adapter's caller fills this in before anyone else sees the response.
    this.request = request as HttpRequest;
  }

  get body(): unknown {
    if (this.isDecoded || this.bytes.length === 0) return this.#body;
    this.#body ??=
      readContentType(this.headers.get('content-type')).isText && !isStillCoded(this) ? this.text() : this.bytes;
    return this.#body;
  }

  set body(body: unknown) {
    this.#body = body;
    this.isDecoded = true;
  }

  text(options?: TextOptions): string {
    return decodeText(this, options);
  }

  get mediaType(): string {
    return readContentType(this.headers.get('content-type')).mediaType;
  }

  get stream(): ResponseStream {
    this.isStreamTaken = true;
    this.#stream ??= new BodyStream(oneChunk(this.bytes));
    return this.#stream;
  }

  get finished(): Promise<void> {
    return this.isStreamed ? (this.#stream as BodyStream).finished : Promise.resolve();
  }

  get url(): URL {
    return this.request.url;
  }

  get via(): readonly HttpRequest[] {
    return this.request.via;
  }

  get location(): URL | undefined {
    if (withRivalLocations.has(this.headers)) return undefined;
    // Header values are read as Latin-1, so escaping the high bytes keeps a UTF-8 location intact.
    const location = this.headers
      .get('location')
      ?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
    return location && URL.canParse(location, this.url.href) ? new URL(location, this.url) : undefined;
  }

  get ok(): boolean {
    return this.statusType === 'success';
  }

  get isRedirect(): boolean {
    return this.statusType === 'redirection';
  }

  get isClientError(): boolean {
    return this.statusType === 'clientError';
  }

  get isServerError(): boolean {
    return this.statusType === 'serverError';
  }

  get statusType(): HttpResponse['statusType'] {
    return STATUS_TYPES[Math.floor(this.status / 100)] ?? 'other';
  }

  toJSON(): object {
    const { status, source, attempts, ms } = this;
    const request: HttpRequest | undefined = this.request;
    return {
      status,
      ...(request && { method: request.method, url: redactUrl(request.url, request.secrets) }),
      headers: redactHeaders(this.headers, request?.secrets),
      bytes: this.isStreamed ? 'streamed' : this.bytes.length,
      source,
      attempts,
      ms,
    };
  }

  [INSPECT](): object {
    return this.toJSON();
  }
}

/** The same answer, with its body in another form. */
export function withContent(head: HttpResponse, content: Uint8Array | BodyStream): Reply {
  const reply = new Reply(head.status, head.statusText, head.headers, content, head.request);
  reply.source = head.source;
  reply.attempts = head.attempts;
  reply.connection = head.connection;
  reply.timings = head.timings;
  reply.isDecompressed = head.isDecompressed;
  return reply;
}

/**
 * Makes a response, for a layer that answers by itself or for an adapter.
 * Without a `content-type`, text is labelled `text/plain` and a value `application/json`.
 */
export function createResponse(init: HttpResponseInit = {}): HttpResponse {
  const { status = 200, statusText = '', body, source = 'network', request } = init;
  if (!Number.isInteger(status) || status < 100 || status > 999) {
    throw new ConfigError("A response's `status` must be a whole number from 100 to 999");
  }
  const headers = new HeaderMap(init.headers);
  const response = new Reply(status, statusText, headers, toContent(body, headers), request);
  response.source = source;
  if (needsEncoding(body)) response.body = body;
  return response;
}

function toContent(body: unknown, headers: HttpHeaders): Uint8Array | BodyStream {
  if (body === undefined || body === null) return NO_BYTES;
  if (isBytes(body)) return toBytes(body);
  if (isStream(body)) return new BodyStream(body[Symbol.asyncIterator]());
  const isText = typeof body === 'string';
  if (!isText && !needsEncoding(body)) {
    throw new ConfigError("A response's `body` must be text, bytes, an async iterable or a value that has JSON");
  }
  if (!headers.has('content-type'))
    headers.set('content-type', isText ? 'text/plain; charset=utf-8' : 'application/json');
  try {
    return encodeText(isText ? body : stringifyAnswer(body), headers);
  } catch (cause) {
    throw new ConfigError(`A response's \`body\` has no JSON: ${reasonOf(cause)}`, { cause });
  }
}

/** Text becomes UTF-8, so where its type or its XML declaration would have it misread, the type is made to say so. */
function encodeText(text: string, headers: HttpHeaders): Uint8Array {
  const bytes = encodeUtf8(text);
  const type = headers.get('content-type') as string;
  const { name } = detectEncoding(bytes, readContentType(type).charset, false);
  if (name !== 'utf-8' && (bytes.length > text.length || name.startsWith('utf-'))) {
    headers.set('content-type', `${type.replace(/\s*;\s*charset=[^;]*/i, '')}; charset=utf-8`);
  }
  return bytes;
}

/** Not by `instanceof`, since it may come from another copy of core. A spread copy has the fields but no methods. */
export function isResponse(value: HttpResponse | undefined): value is HttpResponse {
  return typeof value?.isStreamed === 'boolean' && typeof value.text === 'function';
}

/** A response to HEAD, a 204 and a 304 have no body, whatever their headers describe. */
export function canHaveBody(method: string, status: number): boolean {
  return method !== 'HEAD' && status !== 204 && status !== 304;
}

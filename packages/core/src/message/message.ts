// What requests and responses offer. Errors carry them and their classes throw errors, so this file imports neither.

/**
 * Case-insensitive headers, with the methods of the web's `Headers`. They iterate in lower case, in the order they were
 * set. A name that was given with capitals is sent with them over HTTP/1.1. `host`, `connection` and `content-length`
 * always go in lower case.
 */
export interface HttpHeaders extends Iterable<[string, string]> {
  get(name: string): string | null;
  has(name: string): boolean;
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
  getSetCookie(): string[];
  forEach(callback: (value: string, name: string, headers: HttpHeaders) => void, thisArg?: unknown): void;
  entries(): IterableIterator<[string, string]>;
  keys(): IterableIterator<string>;
  values(): IterableIterator<string>;
}

/** A request. In a layer it is the call's own, and may be changed. */
export interface HttpRequest {
  /** In upper case. */
  method: string;
  /** A caller's userinfo has become the `authorization` header. One that a layer writes here does so as it is sent. */
  url: URL;
  /** `url.origin`, for a layer that needs no more: `url` is made on first use. */
  readonly origin: string;
  /** The URL template, unexpanded, where the call used one. */
  route: string | undefined;
  /**
   * The `host:port` to dial in place of the URL's, which still gives `host`, the certificate's name and every key. It is
   * dropped where the request is led to another origin. An adapter that does not read it fails the call.
   */
  endpoint?: string | undefined;
  readonly headers: HttpHeaders;
  body: unknown;
  /** The requests that were redirected on the way to this one, oldest first. */
  via: readonly HttpRequest[];
  /** The call's `secrets` option, to hand as it is to `redactUrl`, `redactHeaders` and `isSecret`. */
  readonly secrets: readonly string[];
  /**
   * A copy with its own URL, headers and body. A stream is shared. Instances of your own classes inside a body are
   * shared too, with the caller. In a layer's two halves, a spread would miss `url` and `body`.
   */
  clone(): HttpRequest;
}

/** A response's bytes as they arrive. It can be read once, and leaving the loop early frees the connection. */
export interface ResponseStream extends AsyncIterable<Uint8Array> {
  /** Whether anyone has asked for a chunk. */
  readonly started: boolean;
  /** Gives up the rest and frees the connection. With a `reason`, the reader and `finished` fail with it. */
  cancel(reason?: unknown): void;
}

/** What `response.text` takes. */
export interface TextOptions {
  /** Whether malformed bytes throw a `TypeError` instead of becoming U+FFFD. Default: `false`. */
  fatal?: boolean;
  /**
   * Whether the text is sure to start with an ASCII character, so that UTF-16 and UTF-32 are known without a mark.
   * Default: `true` for JSON and XML types.
   */
  startsWithAscii?: boolean;
}

/** Where a response came from. */
export type ResponseSource = 'network' | 'cache' | 'revalidated' | 'stale';

/** A response, buffered unless `isStreamed`. It prints without its body or secrets. */
export interface HttpResponse<Body = unknown> {
  status: number;
  statusText: string;
  /**
   * A single-valued header, such as `etag`, that comes twice alike counts once. Values that differ are joined with a
   * comma over HTTP/1.1, and HTTP/2 keeps the first. Two locations are a `RedirectError`, and two lengths a
   * `ConnectionError`.
   */
  readonly headers: HttpHeaders;
  /** What a decoder made of `bytes`. Otherwise text for a textual type, bytes for the rest, `undefined` when empty. */
  body: Body;
  /** Whether `body` has been set, by a decoder or another layer. */
  readonly isDecoded: boolean;
  /** The body after decompression; empty for a streamed response. */
  readonly bytes: Uint8Array;
  /**
   * `bytes` read by BOM, then charset, then XML declaration, then as UTF-8.
   * A 2xx in a charset that is not known throws a `DecodeError`, unless it is plain ASCII or UTF-8.
   * So does one that is still compressed. It knows UTF-32 and the Encoding Standard's charsets, also under aliases such
   * as `latin-1` and `cp949`. Outside 2xx it gives what can be read.
   */
  text(options?: TextOptions): string;
  /** The `content-type` in lower case, without parameters; empty where there is none. */
  readonly mediaType: string;
  /** Whether the body is still to be read from `stream`. */
  readonly isStreamed: boolean;
  /** The body piece by piece. A buffered response gives `bytes` as one chunk. */
  readonly stream: ResponseStream;
  /** Resolves when the body has been read or given up, and rejects where it failed. */
  readonly finished: Promise<void>;
  /** The request as it was finally sent. */
  request: HttpRequest;
  /** The URL that answered. */
  readonly url: URL;
  /** The requests that were redirected, oldest first. */
  readonly via: readonly HttpRequest[];
  /** The `location` header resolved against `url`, where it holds a URL. */
  readonly location: URL | undefined;
  /** How long the call took, in milliseconds; for a stream, until its headers. */
  ms: number;
  /** How many times the request was handed to the adapter, not counting redirects. */
  attempts: number;
  source: ResponseSource;
  /** The connection that it came on. A cache, a stub, another call's answer and `fetch` give none. */
  readonly connection?: ConnectionInfo | undefined;
  /** Where the time of its last request went, with `undiciAdapter({ timings: true })`. */
  readonly timings?: Timings | undefined;
  /** Whether the adapter undid a `content-encoding`. Only Scallion's own adapters say. */
  readonly isDecompressed?: boolean | undefined;
  /** Whether the status is 2xx. */
  readonly ok: boolean;
  readonly isRedirect: boolean;
  readonly isClientError: boolean;
  readonly isServerError: boolean;
  readonly statusType: 'success' | 'redirection' | 'clientError' | 'serverError' | 'other';
}

/** The connection that carried a request. */
export interface ConnectionInfo {
  /** The IP address that was dialled, which may be a proxy's. A Unix socket has its path, and port 0. */
  readonly address: string;
  readonly port: number;
  readonly protocol: 'http/1.1' | 'h2';
  /** Whether an earlier request had used it. */
  readonly reused: boolean;
}

/** Where the time of one request went, in milliseconds. A phase that did not happen is 0. */
export interface Timings {
  /** In line for a connection. */
  readonly wait: number;
  readonly dns: number;
  /** TCP, and a proxy's tunnel. */
  readonly connect: number;
  readonly tls: number;
  /** From the start of sending to the response's headers. */
  readonly firstByte: number;
  /** From the headers to the last byte. For a stream it is 0 until then. */
  readonly download: number;
}

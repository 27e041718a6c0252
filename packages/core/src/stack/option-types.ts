import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Adapter } from '../adapters/adapter.js';
import type { Auth, TlsOptions } from '../message/credentials.js';
import type { HeadersInput, HttpHeaders } from '../message/headers.js';
import type { HttpResponse } from '../message/message.js';
import type { QueryCodec, QueryInput } from '../url/query-codec.js';
import type { Progress, Timeouts } from './context.js';

/** Options that the process, a client and a call all take. They merge in that order. */
export interface SharedOptions {
  /** Its userinfo becomes `auth`, and its query the default query. */
  baseUrl?: string | URL;
  /**
   * Default: an `undiciAdapter()` of the client's own.
   *
   * Only the default gives way to nock, msw and a global `MockAgent`. A mocked `ECONNREFUSED` or `ENOTFOUND` counts as
   * not sent. A request that nock or msw lets through keeps its `tls` and `proxy`; without a proxy it gets a new
   * connection and no `connect` timeout, and with one, or a `MockAgent`, a streamed upload is held in memory. One that
   * a `MockAgent` lets through uses that agent's settings.
   */
  adapter?: Adapter;
  /** `'append'`, the default, keeps `/users` under the base path. With `'resolve'` a leading slash starts at the host. */
  join?: 'append' | 'resolve';
  /** Refuses any URL or redirect outside the base URL's origin. Default: `false`. */
  sameOrigin?: boolean;
  /**
   * Merged by key; `undefined` removes a key. Weakest first: the base URL's, the process's, the client's, the one in
   * `url`, the call's.
   */
  query?: QueryInput;
  /** Also encodes forms. Default: `'nested'`. */
  queryCodec?: QueryCodec;
  /** Merged by name; `undefined` removes a header. Default: a `user-agent` and `accept-encoding`. */
  headers?: HeadersInput;
  /**
   * Default: the URL's userinfo. A call's credentials beat its client's. At one level, this beats an `authorization`
   * header, which beats userinfo.
   */
  auth?: Auth;
  /** Milliseconds. A number is `total`; `false` turns all off. Default: total 30 s, connect 10 s, idle 60 s. */
  timeout?: number | false | Partial<Timeouts>;
  /**
   * How many to follow; 0 or `false` hands the 3xx back. A 3xx without `location` is always handed back. Default: 5.
   */
  redirects?: number | false;
  /** The statuses that `stream` and `onBody` apply to; any other is buffered. Default: 2xx. */
  streamStatuses?: readonly number[] | ((status: number) => boolean);
  /** For a buffered body, counted after decompression. Default: 128 MiB. */
  maxResponseBytes?: number;
  /** Merged by key. Default: the server is verified against Node's authorities. */
  tls?: TlsOptions;
  /**
   * A proxy's URL, `false`, or `'env'`, the default, for `http_proxy`, `https_proxy` and `no_proxy`.
   *
   * The environment is read for each new connection, and each redirect goes by its own URL. Names are not resolved for
   * `no_proxy`, and `.a.test` and `*.a.test` mean `a.test`.
   *
   * HTTPS goes through a proxy by CONNECT, and plain HTTP by its full URL. An `https://` proxy is verified with the
   * call's `tls`, and never sees the client certificate. Some proxies close after each response, so a plain request
   * that is not repeatable reuses a connection only once that has said `keep-alive` or answered twice.
   */
  proxy?: string | URL | false;
  /**
   * More header and query names that must not be printed. The lists add up. A path parameter of under 8 characters is
   * hidden in its own place only.
   */
  secrets?: readonly string[];
  /**
   * More headers that may go to another origin. The lists add up. Others are withheld whichever layer set them, even if
   * a later hop comes back.
   */
  forwardHeaders?: readonly string[];
  /** Aborts the call. A client's signal and a call's both apply. */
  signal?: AbortSignal;
  /** Free data for logs and monitors. Plain objects merge by key. */
  context?: unknown;
  /** Called as the request's body is sent and the response's is received. */
  onProgress?: (progress: Progress) => void;
  /** Called for each 1xx response. */
  onInformational?: (status: number, headers: HttpHeaders) => void;
}

export interface CallOnlyOptions<Body> {
  /**
   * Text, bytes, a `Blob`, `URLSearchParams`, `FormData`, a stream, a function that returns one of these afresh, or a
   * value that a layer encodes by `content-type` (JSON where none is set). `null` is no body.
   *
   * A form of the `form-data` package that holds a stream counts as a stream. A stream is closed when its call fails,
   * unless with a `ConfigError`. Every codec refuses a promise or a stream inside a value, and JSON also a typed array
   * other than a `Buffer`.
   */
  body?: unknown;
  /**
   * Sent URL-encoded, or as multipart when it holds a `Blob` or `File`. Under your own `queryCodec`, multipart fields
   * are named as by `'nested'`. A URL-encoded form keeps the call's `content-type`, and replaces the client's unless
   * that is a form's type.
   */
  form?: object;
  /** Checks and types `body`. A status outside 2xx then throws. */
  schema?: StandardSchemaV1<unknown, Body>;
  /**
   * Leaves the body to be read from `response.stream`. `close()` gives a stream that nobody has started to read one
   * second. Default: `false`.
   */
  stream?: boolean;
  /** Gets each chunk of the body, and is awaited. The call resolves after the last. */
  onBody?: (chunk: Uint8Array, response: HttpResponse) => unknown;
  /** The URL whose response named this one, as with a next-page link. The call then counts as a redirect from there. */
  linkedFrom?: URL;
}

/** Each of these has a row in `option-table.ts`, or it does not compile. */
export type CoreOptions = SharedOptions & CallOnlyOptions<unknown> & { params?: object };

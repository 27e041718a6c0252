import type { TlsOptions } from '../message/credentials.js';
import type { HttpHeaders } from '../message/headers.js';
import type { ConnectionInfo, HttpRequest, HttpResponse } from '../message/message.js';

/** A request as an adapter gets it: forms, files and values have become text or bytes. */
export interface AdapterRequest extends HttpRequest {
  body: string | Uint8Array | AsyncIterable<Uint8Array> | undefined;
}

/** What an adapter needs to know besides the request. An adapter may ignore all but the abort. */
export interface AdapterCall {
  /** Fires when the answer is no longer wanted. It is made on first use; `onAbort` costs less. */
  readonly signal: AbortSignal;
  /** Calls `listener` once when `signal` would fire, or at once if it has. */
  onAbort(listener: (reason: unknown) => void): void;
  /** Whether the body of such a response is wanted as a stream. The client converts either kind to the other. */
  wantsStream(status: number): boolean;
  /** Says that the request has gone out, or that bytes came in. It starts the `idle` timeout afresh. */
  touch(): void;
  /** Says that the request starts or stops waiting its turn for a connection, which is no time of the service's. */
  setQueued?(isQueued: boolean): void;
  /** Says what is known of the request's connection, which becomes the `connection` of an error, such as a timeout. */
  setConnection?(connection: Partial<ConnectionInfo> | undefined): void;
  /** Reports a 1xx response. */
  inform(status: number, headers: HttpHeaders): void;
  /** Whether the request may be sent twice. If so, its body can be iterated twice. */
  readonly isRepeatable: boolean;
  /** In milliseconds. The client enforces the other timeouts. */
  readonly connectTimeout: number | false;
  /** For an adapter that buffers, so that it can stop early. */
  readonly maxResponseBytes: number;
  readonly tls: TlsOptions | undefined;
  /** `'env'`, a URL or `false`. */
  readonly proxy: string | false;
}

/**
 * Sends one request and does not follow redirects. It fails with a `ConnectionError` where the network does. It must
 * also:
 * - call `call.touch()` once the request is out, and stop when `call.signal` fires
 * - answer with `createResponse`, whose body is bytes or an async iterable
 * - give its `ConnectionError` `sent: false` if nothing left
 * - dial `request.endpoint` in place of the URL's host where there is one, or throw a `ConfigError`
 * - name its `destination` if it ignores the URL's host
 */
export interface Adapter {
  (request: AdapterRequest, call: AdapterCall): Promise<HttpResponse>;
  /** What sets its answers apart from another adapter's, such as a Unix socket. The caches keep destinations apart. */
  readonly destination?: string | undefined;
  /** Called by `client.close()`, after its calls have finished. */
  close?(): Promise<void>;
}

/** Whether a call has a proxy of its own, which an adapter must use or refuse. */
export function namesProxy({ proxy }: AdapterCall): boolean {
  return proxy !== 'env' && proxy !== false;
}

import { ConnectionError, TimeoutError } from '../errors/errors.js';
import { ScallionError } from '../errors/scallion-error.js';
import { isStream } from './body.js';
import type { HttpRequest, HttpResponse } from './message.js';
import { peekBody } from './request.js';

/** What came of an attempt or a call. `response` is there whether or not a layer has thrown over it. */
export type Outcome =
  | { readonly ok: true; readonly response: HttpResponse; readonly error?: undefined }
  | { readonly ok: false; readonly response: HttpResponse | undefined; readonly error: unknown };

const IDEMPOTENT_METHODS = new Set(['GET', 'HEAD', 'OPTIONS', 'TRACE', 'PUT', 'DELETE', 'QUERY']);
const FAILURE_CODES = new Set(['CONNECTION', 'TLS', 'TIMEOUT', 'CIRCUIT_OPEN']);

export function failure(error: unknown): Outcome {
  return { ok: false, error, response: error instanceof ScallionError ? error.response : undefined };
}

/** The request that an outcome ended on, after any redirects. An error that is not Scallion's names none. */
export function lastRequestOf({ response, error }: Pick<Outcome, 'response' | 'error'>): HttpRequest | undefined {
  return response?.request ?? (error instanceof ScallionError ? error.request : undefined);
}

/** Whether the service failed: a connection error, a timeout, an open circuit or a 5xx. */
export function isServiceFailure({ response, error }: Outcome): boolean {
  return response?.isServerError === true || (error instanceof ScallionError && FAILURE_CODES.has(error.code));
}

/** Whether a request's body can be sent a second time. Only a stream cannot. */
export function isReplayable(request: HttpRequest): boolean {
  return !isStream(peekBody(request));
}

/**
 * Whether sending a request again is safe: its body can be replayed, and its method is idempotent,
 * or it has an `idempotency-key`, or `error` shows that it never left.
 */
export function isRepeatable(request: HttpRequest, error?: unknown): boolean {
  if (!isReplayable(request)) return false;
  const { method, headers } = request;
  if (IDEMPOTENT_METHODS.has(method) || headers.get('idempotency-key') || headers.get('x-idempotency-key')) return true;
  const neverLeft =
    (error instanceof ConnectionError && !error.sent) || (error instanceof TimeoutError && error.phase === 'connect');
  // Where a later hop failed to connect, the first one has arrived.
  return neverLeft && (error.request?.via.length ?? 0) <= request.via.length;
}

import { ConfigError, ConnectionError, reasonOf, TlsError } from '../errors/errors.js';
import { type ErrorDetails, ScallionError } from '../errors/scallion-error.js';

const TLS_CODE =
  /^(?:ERR_SSL_|ERR_TLS_|ERR_OSSL_|UNABLE_TO_|INVALID_(?:CA|PURPOSE)$|HOSTNAME_MISMATCH$|PATH_LENGTH_|EPROTO$)|CERT|CRL/;
const BAD_REQUEST_CODE =
  /^(?:UND_ERR_(?:INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH)|ERR_HTTP2_INVALID_(?:CONNECTION_HEADERS|HEADER_VALUE))$/;
const NOT_CONNECTED_CODE = /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;

export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

/** Types an error of Node's or undici's. Without `sent`, the error's code decides whether the request may have left. */
export function toNetworkError(cause: unknown, details: ErrorDetails & { sent?: boolean }): ScallionError {
  if (cause instanceof ScallionError) return cause;
  const code = codeOf(cause);
  // Trying several addresses ends in an AggregateError with no message of its own.
  const first: unknown = cause instanceof AggregateError ? cause.errors[0] : cause;
  const reason = (first as { reason?: unknown } | undefined)?.reason;
  const why = reasonOf(typeof reason === 'string' ? reason : first);
  const all = { ...details, cause, sent: details.sent ?? !NOT_CONNECTED_CODE.test(code) };
  if (BAD_REQUEST_CODE.test(code)) return new ConfigError(`The request cannot be sent: ${why}`, all);
  if (TLS_CODE.test(code)) return new TlsError(`TLS failed: ${why}`, all);
  return new ConnectionError(`${all.sent ? 'The connection failed' : 'Could not connect'}: ${why}`, all);
}

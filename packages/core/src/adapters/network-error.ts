import { ConfigError, ConnectionError, DecodeError, reasonOf, TlsError } from '../errors/errors.js';
import { type ErrorDetails, ScallionError } from '../errors/scallion-error.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';

const TLS_CODE =
  /^(?:ERR_SSL_|ERR_TLS_|ERR_OSSL_|UNABLE_TO_|INVALID_(?:CA|PURPOSE)$|HOSTNAME_MISMATCH$|PATH_LENGTH_|EPROTO$)|CERT|CRL/;
const BAD_REQUEST_CODE =
  /^(?:UND_ERR_(?:INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT_LENGTH_MISMATCH)|ERR_HTTP2_INVALID_(?:CONNECTION_HEADERS|HEADER_VALUE))$/;
const NOT_CONNECTED_CODE = /^(?:ECONNREFUSED|ConnectionRefused|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;

export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

/** An error in the shape of Node's own. */
export function codedError(code: string, message: string): Error {
  return Object.assign(new Error(message), { code });
}

export const closedByPeer = (): Error => codedError('ECONNRESET', 'other side closed');

/** `proxy` is the origin of the proxy, where the connection that failed was one to it. */
type Circumstances = ErrorDetails & { sent?: boolean; proxy?: string | undefined };

/** Types an error of Node's or undici's. Without `sent`, the error's code decides whether the request may have left. */
export function toNetworkError(cause: unknown, { proxy, ...details }: Circumstances): ScallionError {
  if (cause instanceof ScallionError) return cause;
  const code = codeOf(cause);
  // Trying several addresses ends in an AggregateError with no message of its own.
  const { errors } = Object(cause) as { errors?: unknown };
  const why = (Array.isArray(errors) && errors.length > 0 ? errors : [cause]).map(explain).join('; ');
  const all = { ...details, cause, sent: details.sent ?? !NOT_CONNECTED_CODE.test(code) };
  const toPeer = proxy === undefined ? '' : ` to the proxy at ${proxy}`;
  if (BAD_REQUEST_CODE.test(code)) return new ConfigError(`The request cannot be sent: ${why}`, all);
  if (TLS_CODE.test(code)) return new TlsError(`TLS${toPeer} failed: ${why}`, all);
  const what = all.sent ? `The connection${toPeer} failed` : `Could not connect${toPeer}`;
  return new ConnectionError(`${what}: ${why}`, all);
}

function explain(error: unknown): string {
  const { reason, message } = Object(error) as { reason?: unknown; message?: unknown };
  // All that undici says of these two, on a connection that `fetch` or a `dispatcher` manages.
  if (codeOf(error) === 'UND_ERR_SOCKET' && message === 'bad response') {
    return 'the server sent `100 Continue`, or a response, that was not asked for';
  }
  return reasonOf(typeof reason === 'string' ? reason : error);
}

export function wrongLength(request: HttpRequest): ConfigError {
  return new ConfigError('The request cannot be sent: its body does not match its `content-length`', { request });
}

export function cannotDecompress(response: HttpResponse, cause: unknown): DecodeError {
  return new DecodeError(`The response cannot be decompressed: ${reasonOf(cause)}`, { response, cause });
}

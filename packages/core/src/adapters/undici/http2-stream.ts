import type { ClientHttp2Session, ClientHttp2Stream, IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http2';
import { Readable } from 'node:stream';
import { AbortError, TimeoutError } from '../../errors/errors.js';
import { isStream } from '../../message/body.js';
import type { AdapterRequest } from '../adapter.js';
import { closedByPeer, codedError, codeOf, wrongLength } from '../network-error.js';
import type { Controller, Transfer } from './transfer.js';

type ParsedHeaders = Record<string, string | string[] | undefined>;

/** The code of a failure by which the server promises that it has not acted on the request. */
export const REFUSED_STREAM = 'HTTP2_REFUSED_STREAM';

/** Hears what a stream shows about its connection. */
export interface StreamWatcher {
  /** The server refused the stream, which still counts as active. */
  onRefused(): void;
  /** The caller gave up while the server was silent. */
  onUnanswered(hasTimedOut: boolean): void;
}

/** Sends one request, and reports to `transfer` as undici would. */
export function sendOnStream(
  session: ClientHttp2Session,
  request: AdapterRequest,
  transfer: Transfer,
  watcher: StreamWatcher,
): ClientHttp2Stream {
  const { body } = request;
  // `stream.close()` would end the request's body first, and the server would take a part for the whole.
  const cancel = new AbortController();
  const stream = session.request(toHeaders(request), { endStream: body === undefined, signal: cancel.signal });
  let hasResponse = false;
  let isWhole = false;
  let failure: Error | undefined;
  const controller: Controller = {
    abort(reason) {
      cancel.abort();
      const hasTimedOut = isTimeout(reason);
      if (hasTimedOut || !hasResponse) watcher.onUnanswered(hasTimedOut);
    },
    pause: () => isWhole || stream.pause(),
    resume: () => stream.resume(),
  };
  onLastFrame(stream, () => {
    isWhole = true;
    // Node drops what it holds if the connection closes now.
    stream.resume();
  });
  const onHeaders = (headers: ParsedHeaders): void => {
    const fields = Object.entries(headers).filter(([name]) => !name.startsWith(':'));
    transfer.onResponseStart(controller, Number(headers[':status']), Object.fromEntries(fields));
  };
  stream
    .on('headers', onHeaders)
    .once('response', (headers: IncomingHttpHeaders, _flags: number, raw?: string[]) => {
      hasResponse = true;
      onHeaders(headers.location === undefined || raw === undefined ? headers : withEveryLocation(headers, raw));
    })
    .on('data', (chunk: Buffer) => transfer.onResponseData(controller, chunk))
    .once('end', () => {
      if (hasResponse && isWhole) transfer.onResponseEnd();
      if (!stream.writableFinished) cancel.abort();
    })
    .on('error', (error) => {
      failure = error;
    })
    .once('close', () => {
      if (transfer.isDone) return;
      const error = explain(stream, session, failure);
      if (codeOf(error) === REFUSED_STREAM) watcher.onRefused();
      transfer.onResponseError(controller, error);
    });
  transfer.onRequestStart(controller);
  if (isStream(body)) upload(body, stream);
  else if (body !== undefined && !stream.destroyed) stream.end(body);
  return stream;
}

/** The client's own, or that of an `AbortSignal.timeout()`. */
function isTimeout(reason: unknown): boolean {
  return (
    reason instanceof TimeoutError || (reason instanceof AbortError && Object(reason.cause).name === 'TimeoutError')
  );
}

function toHeaders(request: AdapterRequest): OutgoingHttpHeaders {
  const { method, url, body } = request;
  const { host = url.host, connection: _, 'transfer-encoding': __, ...headers } = Object.fromEntries(request.headers);
  if (body === undefined) delete headers['content-length'];
  else if (!isStream(body)) {
    const length = String(Buffer.byteLength(body as string | Uint8Array));
    headers['content-length'] ??= length;
    if (headers['content-length'] !== length) throw wrongLength(request);
  }
  return { ':method': method, ':authority': host, ':path': url.pathname + url.search, ...headers };
}

/** Node keeps only the first, though they may differ. */
function withEveryLocation(headers: IncomingHttpHeaders, raw: readonly string[]): ParsedHeaders {
  return { ...headers, location: raw.filter((_value, at) => at % 2 === 1 && raw[at - 1] === 'location') };
}

/** Node emits `end` for a stream that was reset too. Only a whole one has its data ended before it is closed. */
function onLastFrame(stream: ClientHttp2Stream, listener: () => void): void {
  const push = stream.push.bind(stream);
  stream.push = (chunk: unknown) => {
    if (chunk === null && !stream.closed && !stream.destroyed) listener();
    return push(chunk);
  };
}

/** Not `pipeline`, which would destroy the response of a server that answers before it has read everything. */
function upload(body: AsyncIterable<unknown>, stream: ClientHttp2Stream): void {
  const source = Readable.from(body, { objectMode: false });
  source.on('error', (error) => stream.destroy(error)).pipe(stream);
  stream.once('aborted', () => source.unpipe(stream)).once('close', () => source.destroy());
}

function explain({ rstCode }: ClientHttp2Stream, session: ClientHttp2Session, failure: Error | undefined): Error {
  if (rstCode === process.getBuiltinModule('node:http2').constants.NGHTTP2_REFUSED_STREAM)
    return codedError(REFUSED_STREAM, 'the server refused the stream');
  if (failure !== undefined) return failure;
  return session.destroyed ? closedByPeer() : new Error(`the server reset the stream with code ${rstCode}`);
}

import { readFileSync } from 'node:fs';
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline } from 'node:stream/promises';
import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  ConfigError,
  ConnectionError,
  createResponse,
  HttpHeaders,
  TlsError,
} from '@scallion/core';

/**
 * An adapter on `node:http`, as a model for your own. The client sees to redirects, size limits, progress and timeouts,
 * so an adapter only moves bytes and says what went wrong. This one has no proxies, decompression or connect timeout.
 */
export function nodeHttpAdapter(): Adapter {
  const plain = new http.Agent({ keepAlive: true });
  const secure = new https.Agent({ keepAlive: true });

  const send: Adapter = (request, call) =>
    new Promise((resolve, reject) => {
      const isSecure = request.url.protocol === 'https:';
      const options = { ...toOptions(request, call), agent: isSecure ? secure : plain };
      const outgoing = (isSecure ? https : http).request(request.url, options);
      // It fires on an abort, on a timeout, and when a reader gives a stream up.
      call.onAbort(() => outgoing.destroy());

      // Until the connection is ready, nothing has left, and even a POST may be retried.
      let stage: 'connecting' | 'handshake' | 'ready' = 'connecting';
      outgoing.on('socket', (socket) => {
        if (outgoing.reusedSocket) stage = 'ready';
        else
          socket
            .once('connect', () => {
              stage = isSecure ? 'handshake' : 'ready';
            })
            .once('secureConnect', () => {
              stage = 'ready';
            });
      });
      outgoing.on('error', (cause) => {
        const Failure = stage === 'handshake' ? TlsError : ConnectionError;
        reject(new Failure(`The connection failed: ${cause.message}`, { request, cause, sent: stage === 'ready' }));
      });

      outgoing.on('finish', () => call.touch());
      outgoing.on('information', ({ statusCode, headers }) => call.inform(statusCode, new HttpHeaders(headers)));
      outgoing.on('response', (incoming) => {
        const { statusCode: status, statusMessage: statusText, headersDistinct: headers } = incoming;
        // Always a stream: the client buffers it for a caller who wants the whole.
        resolve(createResponse({ status, statusText, headers, body: readBody(incoming, request) }));
      });
      writeBody(outgoing, request);
    });

  async function close(): Promise<void> {
    plain.destroy();
    secure.destroy();
  }

  return Object.assign(send, { close });
}

function toOptions(
  request: AdapterRequest,
  { tls: { caFile, ...tls } = {}, proxy }: AdapterCall,
): https.RequestOptions {
  // Better refused than ignored.
  if (proxy !== 'env' && proxy !== false) throw new ConfigError('nodeHttpAdapter() cannot use a proxy', { request });
  const { method, body } = request;
  // The client offers compression, which this adapter could not undo.
  const headers: Record<string, string> = { ...Object.fromEntries(request.headers), 'accept-encoding': 'identity' };
  // Node frames a body by itself only for some methods.
  if (typeof body === 'string' || body instanceof Uint8Array) headers['content-length'] = `${Buffer.byteLength(body)}`;
  else if (body !== undefined && !request.headers.has('content-length')) headers['transfer-encoding'] = 'chunked';
  return { method, headers, ...(tls as https.RequestOptions), ...(caFile && { ca: readFileSync(caFile) }) };
}

function writeBody(outgoing: ClientRequest, { body }: AdapterRequest): void {
  if (body === undefined || typeof body === 'string' || body instanceof Uint8Array) outgoing.end(body);
  // The client reports a body that fails, and the 'error' event a socket that does.
  else pipeline(body, outgoing).catch(() => {});
}

async function* readBody(incoming: IncomingMessage, request: AdapterRequest): AsyncGenerator<Uint8Array> {
  try {
    yield* incoming;
  } catch (cause) {
    throw new ConnectionError('The response was cut short', { request, cause });
  }
}

// Not through `fetch`, which nock and msw patch too: it takes no `tls` and no body on a GET, and jsdom has none.
import type { Agent, ClientRequest, IncomingMessage, RequestOptions } from 'node:http';
import { Socket } from 'node:net';
import { pipeline, Readable } from 'node:stream';
import { isStream } from '../../../message/body.js';
import { HeaderMap, pairsOf } from '../../../message/headers.js';
import type { HttpResponse } from '../../../message/message.js';
import { WireRequest } from '../../../message/request.js';
import type { Adapter, AdapterCall, AdapterRequest } from '../../adapter.js';
import { closedByPeer } from '../../network-error.js';
import { toDispatchOptions } from '../http1-connection.js';
import { queueMicrotask } from '../real-timers.js';
import { toSocketOptions } from '../tls.js';
import { type Controller, Transfer } from '../transfer.js';

/** Sends a request where nock and msw see it. What they let through goes straight to the server. */
export function sendToHttpMock(request: AdapterRequest, call: AdapterCall, agent?: Agent): Promise<HttpResponse> {
  const { method, url, body } = request;
  const isSecure = url.protocol === 'https:';
  const options: RequestOptions = { method, headers: headersOf(request), ...(isSecure && toSocketOptions(call.tls)) };
  if (agent !== undefined) options.agent = agent;
  return new Transfer(request, call).start((transfer) => {
    transfer.isMocked = true;
    const outgoing = moduleFor(url).request(url.origin + url.pathname + url.search, options);
    report(outgoing, transfer);
    if (isStream(body)) pipeline(Readable.from(body), outgoing, (error) => error && outgoing.emit('error', error));
    else outgoing.end(body);
  });
}

/** The same, but what they let through goes to `next`. A streamed body is held, since both may read it. */
export async function offerToHttpMock(given: AdapterRequest, call: AdapterCall, next: Adapter): Promise<HttpResponse> {
  const request = isStream(given.body) ? await withHeldBody(given) : given;
  return new Promise((resolve, reject) => {
    let isPassedOn = false;
    // A mock asks the agent for a connection only when it has no answer of its own.
    const createConnection = (): Socket => {
      isPassedOn = true;
      resolve(next(request, call));
      const decoy = Object.assign(new Socket(), { write: () => true });
      queueMicrotask(() => decoy.destroy());
      return decoy;
    };
    const agent = Object.assign(new (moduleFor(request.url).Agent)(), { createConnection });
    sendToHttpMock(request, call, agent).then(resolve, (error) => isPassedOn || reject(error));
  });
}

async function withHeldBody(request: AdapterRequest): Promise<AdapterRequest> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of request.body as AsyncIterable<Uint8Array>) chunks.push(Buffer.from(chunk));
  return new WireRequest(request, Buffer.concat(chunks));
}

function moduleFor({ protocol }: URL): Pick<typeof import('node:http'), 'request' | 'Agent'> {
  return protocol === 'https:' ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http');
}

function headersOf(request: AdapterRequest): Record<string, string> {
  const { body } = request;
  const names = pairsOf(toDispatchOptions(request).headers).map(([name]) => name);
  const headers = Object.fromEntries(names.map((name) => [name, request.headers.get(name) ?? '']));
  // Node leaves the body of a GET or a DELETE unframed.
  if (body === undefined || request.headers.has('content-length')) return headers;
  if (isStream(body)) return { ...headers, 'transfer-encoding': 'chunked' };
  return { ...headers, 'content-length': String(Buffer.byteLength(body as string | Uint8Array)) };
}

/** Reports to `transfer` as undici would. */
function report(outgoing: ClientRequest, transfer: Transfer): void {
  let incoming: IncomingMessage | undefined;
  const controller: Controller = {
    abort: (reason) => outgoing.destroy(reason),
    pause: () => incoming?.pause(),
    resume: () => incoming?.resume(),
  };
  const onHead = ({ statusCode = 0, statusMessage = '', rawHeaders = [] }: Partial<IncomingMessage>): void => {
    const headers = new HeaderMap();
    for (const [name, value] of pairsOf(rawHeaders)) headers.addParsed(name.toLowerCase(), value);
    transfer.onHead(statusCode, headers, statusMessage);
  };
  const fail = (error: Error): void => {
    if (!transfer.isDone) transfer.onResponseError(controller, error);
  };
  outgoing
    .on('error', fail)
    .on('information', onHead)
    .once('close', () => incoming ?? fail(closedByPeer()))
    .once('response', (response) => {
      incoming = response.on('error', fail);
      onHead(response);
      response
        .on('data', (chunk: Buffer) => transfer.onResponseData(controller, chunk))
        .once('end', () => transfer.isDone || transfer.onResponseEnd());
    });
  transfer.onRequestStart(controller);
}

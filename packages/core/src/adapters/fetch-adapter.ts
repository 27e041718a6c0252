import { aFunction, settingsOf } from '../errors/checks.js';
import { ConfigError, reasonOf } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import { refuseEndpoint } from '../message/endpoint.js';
import { HeaderMap, pairsOf } from '../message/headers.js';
import { isError, isThenable } from '../message/kinds.js';
import type { HttpResponse } from '../message/message.js';
import { readChunks } from '../message/read-blob.js';
import { asWireRequest } from '../message/request.js';
import { NO_BYTES, Reply, withContent } from '../message/response.js';
import { BodyStream } from '../message/response-stream.js';
import { linesOf, SINGLE_VALUED } from '../message/single-valued.js';
import { type Adapter, type AdapterCall, type AdapterRequest, namesProxy } from './adapter.js';
import { type BlindCall, planRedirects, type RedirectPlan, toBrowserError, toBrowserHeaders } from './fetch/browser.js';
import { decodedBody } from './fetch/download.js';
import { platform } from './fetch/platform.js';
import { toUpload } from './fetch/upload.js';
import { cannotDecompress, codeOf, toNetworkError } from './network-error.js';
import { outranksBody, withBodyIfWhole } from './whole-body.js';

/** What `fetchAdapter` takes. */
export interface FetchAdapterSettings {
  /** Default: the global `fetch`, looked up for each request. */
  fetch?: typeof fetch;
}

const Settings = settingsOf({ fetch: aFunction });
const REFUSED_BY_FETCH = new Set(['CONNECT', 'TRACE', 'TRACK']);
const SEE_REDIRECTS: RedirectPlan = { init: { redirect: 'manual' } };
/** Node and Bun give a code, Deno and workerd only words. */
const BAD_CODING = /^(?:Z_|ERR__ERROR_|Zlib|Brotli|Zstd)|decompress|gzip|deflate/i;

/**
 * Sends requests through `fetch`, which has its own idea of proxies, TLS and connect timeouts, and hides 1xx responses.
 * A call with `tls`, a proxy's URL or an `endpoint` is refused. It is the default in browsers and on workerd.
 *
 * It also refuses CONNECT, TRACE, TRACK and a body on GET or HEAD. Node's `fetch` has the limits of `undiciAdapter`'s
 * `dispatcher`, adds headers, refuses some ports, and mostly loses an answer that comes early in an upload. It takes
 * compressed data that the server truncated for whole, and fails on a line end after gzip: where that matters, send
 * `accept-encoding: identity`.
 */
export function fetchAdapter(settings: FetchAdapterSettings = {}): Adapter {
  parseSettings('fetchAdapter()', Settings, settings);
  const ownFetch = settings.fetch;

  return async (given, call) => {
    const request = asWireRequest(given);
    checkSupport(request, call);
    const send = ownFetch ?? globalThis.fetch;
    if (send === undefined) throw new ConfigError('There is no global `fetch` here. Pass one to fetchAdapter()');
    const isBrowser = platform() === 'browser';
    const headers = isBrowser ? toBrowserHeaders(request) : new HeaderMap(request.headers);
    const plan = isBrowser ? planRedirects(request, call as Partial<BlindCall>) : SEE_REDIRECTS;
    const making = toUpload(request);
    const upload = isThenable(making) ? await making : making;
    call.touch();
    try {
      const init: RequestInit = {
        method: request.method,
        headers: pairsOf(headers.fields),
        body: upload.body,
        ...plan.init,
        duplex: 'half',
        signal: call.signal,
      };
      const answer = await send(request.url.href, init);
      if (answer.type === 'opaqueredirect' && plan.refusal !== undefined) throw plan.refusal();
      if (isBrowser && answer.redirected) (call as Partial<BlindCall>).landAt?.(answer.url);
      upload.onSent?.();
      return await toResponse(answer, request, call);
    } catch (error) {
      if (upload.failure !== undefined) throw upload.failure;
      throw isBrowser ? toBrowserError(error, request, plan) : toNetworkError(causeOf(error), { request });
    }
  };
}

function checkSupport(request: AdapterRequest, call: AdapterCall): void {
  if (call.tls !== undefined || namesProxy(call)) {
    throw new ConfigError('fetchAdapter() cannot apply `tls` or `proxy`. Use undiciAdapter(), on Node, Bun or Deno', {
      request,
    });
  }
  refuseEndpoint(request, 'fetchAdapter()');
  if (REFUSED_BY_FETCH.has(request.method)) {
    throw new ConfigError(`fetchAdapter() cannot send ${request.method}`, { request });
  }
  if (request.body !== undefined && (request.method === 'GET' || request.method === 'HEAD')) {
    throw new ConfigError(`fetchAdapter() cannot send a body with ${request.method}. Use undiciAdapter()`, { request });
  }
}

function readHeaders(given: Headers): HeaderMap {
  const headers = new HeaderMap();
  for (const [name, value] of given) {
    const mayBeJoined = value.includes(', ') && SINGLE_VALUED.has(name);
    if (mayBeJoined) for (const line of linesOf(name, value)) headers.addParsed(name, line);
    else headers.addParsed(name, value);
  }
  return headers;
}

function toResponse(
  answer: Response,
  request: AdapterRequest,
  call: AdapterCall,
): HttpResponse | Promise<HttpResponse> {
  const { status, statusText } = answer;
  const headers = readHeaders(answer.headers);
  const body = decodedBody(request.method, answer, headers);
  const head = new Reply(status, statusText, headers, NO_BYTES, request);
  head.isDecompressed = answer.headers.has('content-encoding') && !headers.has('content-encoding');
  if (body === null) return head;
  if (outranksBody(status, call)) return withBodyIfWhole(head, read(body, head), call);
  return withContent(head, new BodyStream(read(body, head)));
}

async function* read(body: ReadableStream<Uint8Array>, response: HttpResponse): AsyncGenerator<Uint8Array> {
  try {
    yield* readChunks(body);
  } catch (error) {
    const cause = causeOf(error);
    if (!BAD_CODING.test(codeOf(cause) || reasonOf(cause))) throw toNetworkError(cause, { response, sent: true });
    throw cannotDecompress(response, cause);
  }
}

/** `fetch` wraps every failure in a `TypeError` that says nothing. */
function causeOf(error: unknown): unknown {
  return isError(error) && error.name === 'TypeError' && error.cause !== undefined ? error.cause : error;
}

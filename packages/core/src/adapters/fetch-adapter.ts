import { aFunction, settingsOf } from '../errors/checks.js';
import { ConfigError, DecodeError, reasonOf } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import { HeaderMap } from '../message/headers.js';
import { asWireRequest } from '../message/request.js';
import { type HttpResponse, NO_BYTES, Reply } from '../message/response.js';
import { BodyStream } from '../message/response-stream.js';
import { linesOf, SINGLE_VALUED } from '../message/single-valued.js';
import type { Adapter, AdapterCall, AdapterRequest } from './adapter.js';
import { outranksBody, withBodyIfWhole } from './broken-body.js';
import { takeCodings } from './content-codings.js';
import { codeOf, toNetworkError } from './network-error.js';

/** What `fetchAdapter` takes. */
export interface FetchAdapterSettings {
  /** Default: the global `fetch`, looked up for each request. */
  fetch?: typeof fetch;
}

const Settings = settingsOf({ fetch: aFunction });
const REFUSED_BY_FETCH = new Set(['CONNECT', 'TRACE', 'TRACK']);
const UNDONE_BY_FETCH = new Set(['gzip', 'x-gzip', 'deflate', 'br']);

/**
 * Sends requests through `fetch`, which has its own idea of proxies, TLS and connect timeouts, and hides 1xx responses.
 * A call with `tls` or a proxy's URL is refused.
 */
export function fetchAdapter(settings: FetchAdapterSettings = {}): Adapter {
  parseSettings('fetchAdapter()', Settings, settings);
  const ownFetch = settings.fetch;

  return async (given, call) => {
    const request = asWireRequest(given);
    checkSupport(request, call);
    const { method, url, headers, body } = request;
    call.touch();
    try {
      const init: RequestInit = {
        method,
        headers: spelledPairs(new HeaderMap(headers).fields),
        body,
        redirect: 'manual',
        duplex: 'half',
        signal: call.signal,
      };
      return await toResponse(await (ownFetch ?? fetch)(url.href, init), request, call);
    } catch (error) {
      throw toNetworkError(causeOf(error), { request });
    }
  };
}

function checkSupport(request: AdapterRequest, { tls, proxy }: AdapterCall): void {
  if (tls !== undefined || (proxy !== 'env' && proxy !== false)) {
    throw new ConfigError('fetchAdapter() cannot apply `tls` or `proxy`. Use undiciAdapter()', { request });
  }
  if (REFUSED_BY_FETCH.has(request.method)) {
    throw new ConfigError(`fetchAdapter() cannot send ${request.method}`, { request });
  }
  if (request.body !== undefined && (request.method === 'GET' || request.method === 'HEAD')) {
    throw new ConfigError(`fetchAdapter() cannot send a body with ${request.method}. Use undiciAdapter()`, { request });
  }
}

function spelledPairs(fields: readonly string[]): [string, string][] {
  return Array.from({ length: fields.length / 2 }, (_, at) => [fields[2 * at], fields[2 * at + 1]] as [string, string]);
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
  { status, statusText, headers: given, body }: Response,
  request: AdapterRequest,
  call: AdapterCall,
): HttpResponse | Promise<HttpResponse> {
  const headers = readHeaders(given);
  takeCodings(request.method, status, headers, (coding) => UNDONE_BY_FETCH.has(coding));
  const head = new Reply(status, statusText, headers, NO_BYTES, request);
  if (body === null) return head;
  if (outranksBody(status, call)) return withBodyIfWhole(head, read(body, head), call);
  return new Reply(status, statusText, headers, new BodyStream(read(body, head)));
}

async function* read(body: AsyncIterable<Uint8Array>, response: HttpResponse): AsyncGenerator<Uint8Array> {
  try {
    yield* body;
  } catch (error) {
    const cause = causeOf(error);
    if (!/^(?:Z_|ERR__ERROR_)/.test(codeOf(cause))) throw toNetworkError(cause, { response, sent: true });
    throw new DecodeError(`The response cannot be decompressed: ${reasonOf(cause)}`, { response, cause });
  }
}

/** `fetch` wraps every failure in a `TypeError` that says nothing. */
function causeOf(error: unknown): unknown {
  return error instanceof TypeError && error.cause !== undefined ? error.cause : error;
}

import { createResponse, type HttpRequest, type HttpResponse, type ResponseSource } from '@scallion/core';
import { copyOf } from '../platform/bytes.js';
import { isNotModified, passesIfRange } from './conditionals.js';
import type { Message } from './message.js';
import { asPart, spanOf } from './parts.js';
import { parseRange, resolveRange, type Span } from './ranges.js';

/** What of a stored response a request asks for. `elsewhere` is anything that the response does not hold. */
type Selection = 'all' | 'unsatisfiable' | 'elsewhere' | { readonly wanted: Span; readonly held: Span };

const OF_A_BODY = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-range'];

/** Whether a stored response holds all that a request asks for. */
export function canAnswer(stored: Message, request: HttpRequest): boolean {
  return select(stored, request) !== 'elsewhere';
}

/** A response of the caller's own, made from one that `canAnswer`: all of it, its head, a range, a 304 or a 416. */
export function answerFrom(stored: Message, request: HttpRequest, source: ResponseSource): HttpResponse {
  if (isNotModified(request.headers, stored)) {
    const response = createResponse({
      status: 304,
      statusText: 'Not Modified',
      headers: stored.headers,
      source,
      request,
    });
    for (const name of OF_A_BODY) response.headers.delete(name);
    return response;
  }
  const selection = select(stored, request);
  if (selection === 'unsatisfiable') {
    const headers = { 'content-range': `bytes */${stored.bytes.length}` };
    return createResponse({ status: 416, statusText: 'Range Not Satisfiable', headers, source, request });
  }
  const { status, statusText, headers, bytes } = typeof selection === 'string' ? stored : cut(stored, selection);
  const body = request.method === 'HEAD' ? undefined : copyOf(bytes);
  return createResponse({ status, statusText, headers, body, source, request });
}

/** The answer where the origin may not or cannot be asked, and no stored response will do. */
export function gatewayTimeout(): HttpResponse {
  return createResponse({ status: 504, statusText: 'Gateway Timeout', source: 'cache' });
}

function select(stored: Message, { method, headers }: HttpRequest): Selection {
  const isPart = stored.status === 206;
  const field = method === 'GET' ? headers.get('range') : null;
  const held = field !== null && passesIfRange(headers, stored.headers) ? spanOf(stored) : undefined;
  if (field === null || held === undefined || held.total === 0) return isPart ? 'elsewhere' : 'all';

  const range = parseRange(field);
  if (range === undefined) return 'elsewhere';
  const wanted = resolveRange(range, held.total);
  if (wanted === undefined) return isPart ? 'elsewhere' : 'unsatisfiable';
  return wanted.first >= held.first && wanted.last <= held.last ? { wanted, held } : 'elsewhere';
}

function cut(stored: Message, { wanted, held }: Exclude<Selection, string>): Message {
  return asPart(stored, wanted, stored.bytes.subarray(wanted.first - held.first, wanted.last - held.first + 1));
}

import {
  type HttpRequest,
  type HttpResponse,
  isRepeatable,
  lastRequestOf,
  ScallionError,
  TimeoutError,
} from '@scallion/core';
import type { FinishedAttempt } from './finished-attempt.js';

/** Whether another attempt may go better. A hang is retried only under the `attempt` timeout, so not under `idle`. */
export function isTransient({ response, error }: FinishedAttempt, statuses: readonly number[]): boolean {
  if (error !== undefined) {
    if (error instanceof TimeoutError) return error.phase === 'attempt' || error.phase === 'connect';
    if (hasCode(error, 'CONNECTION')) return !isLastingFault(error as ScallionError);
  }
  return response !== undefined && statuses.includes(response.status) && !forbidsRetry(response);
}

/** Whether the response's head is too large or malformed, as it would be the next time. */
function isLastingFault({ cause, response, connection }: ScallionError): boolean {
  if (response !== undefined) return false;
  const { name, code, message } = Object(cause) as { name?: string; code?: string; message: string };
  if (code === 'UND_ERR_HEADERS_OVERFLOW' || code === 'HPE_HEADER_OVERFLOW') return true;
  // Node resets a stream with the first of these where its headers are past the limit.
  if (code === 'ERR_HTTP2_STREAM_ERROR') return /ENHANCE_YOUR_CALM|HTTP_1_1_REQUIRED/.test(message);
  if (name !== 'HTTPParserError' || /\bEOF\b/.test(message)) return false;
  // On a used connection, what is no response at all may be left over from the one before.
  return connection?.reused === false || !/Expected HTTP/.test(message);
}

/** OpenAI and Anthropic say so in `x-should-retry`, and Stripe in `stripe-should-retry`. */
function forbidsRetry({ headers }: HttpResponse): boolean {
  return [...headers].some(([name, value]) => /(?:^|-)should-retry$/.test(name) && /^(?:false|no|0)$/i.test(value));
}

/** Whether the call is over whatever a predicate says: it was aborted, its time is up, or it was turned away. */
export function isFinal(error: unknown): boolean {
  return (
    hasCode(error, 'ABORTED') || wasTurnedAway(error) || (error instanceof TimeoutError && error.phase === 'total')
  );
}

/** By an open circuit or a full waiting line. */
export function wasTurnedAway(error: unknown): boolean {
  return hasCode(error, 'CIRCUIT_OPEN') || hasCode(error, 'LIMIT');
}

/** Whether the request may go out again, both as this layer has it and as inner layers and redirects left it. */
export function isSafe({ request, response, error }: FinishedAttempt, methods: readonly string[]): boolean {
  if (!mayRepeat(request, methods, error)) return false;
  const sent = lastRequestOf({ response, error });
  if (sent === undefined) return true;
  const head = standIn(sent, methods);
  // What went on the wire is made afresh for each attempt, even where it is a stream.
  head.body = undefined;
  return isRepeatable(head, error);
}

export function mayRepeat(request: HttpRequest, methods: readonly string[], error?: unknown): boolean {
  return isRepeatable(standIn(request, methods), error);
}

/** A copy whose method core will judge as `methods` does, so that the rest of the rule stays core's. */
function standIn(request: HttpRequest, methods: readonly string[]): HttpRequest {
  const copy = request.clone();
  copy.method = methods.includes(request.method) ? 'PUT' : 'POST';
  return copy;
}

function hasCode(error: unknown, code: string): boolean {
  return error instanceof ScallionError && error.code === code;
}

import {
  type Context,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  type Outcome,
  ScallionError,
} from '@scallion/core';

/** What came of one attempt. It reads the same on either side of `errorMapping` and the codecs. */
export interface FinishedAttempt {
  /** Which attempt it was, from 1. */
  readonly attempt: number;
  /** The request as it reached the layer. */
  readonly request: HttpRequest;
  /** The response, with its body decoded, if there was one. */
  readonly response: HttpResponse | undefined;
  /** What failed, other than the status: never an `HttpError`. */
  readonly error: unknown;
  /** The call's `context` option. */
  readonly context: unknown;
}

/** What `shouldRetry` is told. */
export interface RetryQuestion extends FinishedAttempt {
  /** Whether the layer would retry if left to itself. */
  readonly byDefault: boolean;
}

/** What `delay` is told. */
export interface DelayQuestion extends FinishedAttempt {
  /** The milliseconds that the layer would wait if left to itself: `retry-after`, or else the backoff. */
  readonly byDefault: number;
}

/** What `onRetry` is told. */
export interface RetryEvent extends FinishedAttempt {
  /** The wait before the next attempt, in milliseconds. */
  readonly delay: number;
}

export function readAttempt(ctx: Context, fork: Context, outcome: Outcome, attempt: number): FinishedAttempt {
  const { error } = outcome;
  // A layer's own kind of error does not carry the response that it was thrown over.
  const isOnlyOnFork = !outcome.ok && !(error instanceof ScallionError) && fork.hasResponse;
  return {
    attempt,
    request: ctx.request,
    response: isOnlyOnFork ? fork.response : outcome.response,
    error: outcome.ok || error instanceof HttpError ? undefined : error,
    context: ctx.options.context,
  };
}

/** Shows a user's callback what it would see if the codecs were inside this layer. */
export async function decoded(finished: FinishedAttempt, fork: Context): Promise<FinishedAttempt> {
  if (finished.error !== undefined || !fork.hasResponse) return finished;
  try {
    await fork.decode();
    return finished;
  } catch (error) {
    return { ...finished, error };
  }
}

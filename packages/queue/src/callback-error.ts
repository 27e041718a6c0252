import { type ErrorDetails, type SafeResult, ScallionError } from '@scallion/core';

/** A handler threw, or a layer threw something that is not a `ScallionError`. What was thrown is the `cause`. */
export class CallbackError extends ScallionError {
  static override readonly brand: string = 'CallbackError';
  override readonly code: string = 'CALLBACK';
  /** The result that the handler was given. */
  declare readonly result: SafeResult | undefined;

  constructor(what: string, details: ErrorDetails & { result?: SafeResult } = {}) {
    super(what, details);
    // Hidden like `response`, since loggers walk enumerable fields.
    Object.defineProperty(this, 'result', { value: details.result });
  }
}

export function handlerFailed(cause: unknown, result: SafeResult): SafeResult {
  const { request, ms, attempts } = result.ok ? result.response : result.error;
  const response = result.ok ? result.response : result.error.response;
  const error = new CallbackError('onComplete threw', { request, response, cause, result });
  return { ok: false, error: Object.assign(error, { ms, attempts }) };
}

import { AbortError, ConfigError } from '../errors/errors.js';

/** What fetch would reject with. SDKs tell a network failure by its message, so those are Node's own. */
export function toRejection(
  error: unknown,
  signal: AbortSignal | undefined,
  message: 'fetch failed' | 'terminated',
): unknown {
  if (signal?.aborted) return signal.reason;
  // The client may have a signal of its own.
  if (error instanceof AbortError && error.cause !== undefined) return error.cause;
  return new TypeError(error instanceof ConfigError ? error.message : message, { cause: error });
}

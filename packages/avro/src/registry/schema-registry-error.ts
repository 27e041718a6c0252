import { type ErrorDetails, ScallionError } from '@scallion/core';

const LONGEST_QUOTE = 200;

const origins = new WeakMap<object, ConstructorParameters<typeof SchemaRegistryError>>();

/**
 * The registry did not give a usable Avro schema. In a call through `avro()`, `request` and `response` are that call's.
 *
 * It is no `HttpError` or `ConnectionError`, because it surfaces in a call to another service: there, the registry's
 * 404 would pass for a missing resource, and its refused connection for a POST that never left and may be repeated.
 *
 * A lookup's `cause` is an `HttpError` for a status outside 2xx, a `ConnectionError` or `TimeoutError` for an outage, a
 * `DecodeError` for an answer that is malformed or not Avro, or a `TooLargeError`. References in a circle or past a
 * limit have none. Through `avro()` the lookup's error is the `cause` of a second one, but a response that names an
 * unknown id is a `DecodeError`.
 */
export class SchemaRegistryError extends ScallionError {
  static override readonly brand: string = 'SchemaRegistryError';
  override readonly code: string = 'SCHEMA_REGISTRY';
  /**
   * The `error_code` of the registry's answer, such as 40403 for an unknown id. An unknown subject is 40401, and an
   * unknown version 40402.
   */
  readonly errorCode: number | undefined;

  constructor(what: string, details: ErrorDetails & { errorCode?: number | undefined } = {}) {
    super(what, details);
    this.errorCode = details.errorCode;
    origins.set(this, [what, details]);
  }
}

/** A call writes its own duration, trace and request on the error that ends it, so those who waited cannot share one. */
export function ownCopy(error: unknown): unknown {
  const origin = error instanceof SchemaRegistryError ? origins.get(error) : undefined;
  return origin === undefined ? error : new SchemaRegistryError(...origin);
}

/** Someone else's text, fit for one line of a message. */
export function quote(text: string): string {
  const shown = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return JSON.stringify(shown).replace(/[\p{Cc}\u2028\u2029]/gu, encodeURIComponent);
}

import { isDate, isError } from '../message/kinds.js';
import type { ConnectionInfo, HttpRequest, HttpResponse } from '../message/message.js';
import { INSPECT, isSecret, printable, redactUrl } from './redaction.js';

const IS_SCALLION_ERROR = Symbol.for('scallion.error');

/** What an error is about. The client fills in a missing `request`. */
export interface ErrorDetails {
  request?: HttpRequest | undefined;
  response?: HttpResponse | undefined;
  cause?: unknown;
}

/** The base of every error that Scallion throws. It prints without secrets or bodies. */
export class ScallionError extends Error {
  /** A subclass that sets its own `brand` is recognised by `instanceof` across copies of its package. */
  static readonly brand: string = 'ScallionError';

  /** Names the kind of failure, and never changes between releases. */
  readonly code: string = 'SCALLION';
  /** How long the call took, in milliseconds. */
  ms = 0;
  /** How many times the request was handed to the adapter, not counting redirects. */
  attempts = 0;
  /** Absent only where no request could be made of the options. */
  declare readonly request: HttpRequest | undefined;
  /** The response, if there was one. */
  declare readonly response: HttpResponse | undefined;
  /** The connection of the request that failed, as far as it was known. */
  declare readonly connection?: Partial<ConnectionInfo> | undefined;

  constructor(what: string, details: ErrorDetails = {}) {
    super(what, details.cause === undefined ? undefined : { cause: details.cause });
    hide(this, 'name', ownBrand(new.target) ?? new.target.name);
    hide(this, 'response', details.response);
    hide(this, 'request', undefined);
    if (details.response?.connection !== undefined) hide(this, 'connection', details.response.connection);
    attachRequest(this, details.request ?? details.response?.request);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass on the right of `instanceof`
    return isInstance(value, this);
  }

  get [IS_SCALLION_ERROR](): true {
    return true;
  }

  /** A short summary for logs. */
  toJSON(): Record<string, unknown> {
    const { name, message, request, response, cause } = this;
    const fields = Object.entries(this)
      .filter(([key, value]) => isSimple(value) && !isSecret(key, request?.secrets, 'field'))
      .map(([key, value]) => [key, typeof value === 'string' ? redactUrl(value, request?.secrets) : value]);
    return {
      name,
      message,
      ...Object.fromEntries(fields),
      ...(request && { method: request.method, url: redactUrl(request.url, request.secrets) }),
      ...(response && { status: response.status }),
      ...(isError(cause) && { cause: printable(redactUrl(String(cause), request?.secrets)) }),
    };
  }

  [INSPECT](_depth: number, options: object, inspect?: (value: unknown, options: object) => string): string {
    const { name: _name, message: _message, ...fields } = this.toJSON();
    return `${this.stack} ${inspect?.(fields, options) ?? JSON.stringify(fields)}`;
  }
}

/** Says in the message which call failed, unless the error knows that already. */
export function attachRequest(error: ScallionError, request: HttpRequest | undefined): void {
  if (request === undefined || error.request !== undefined) return;
  hide(error, 'request', request);
  error.message += describeCall(request.method, request.url, request.secrets);
}

export function describeCall(method: string, url: URL | string, secrets: readonly string[]): string {
  return ` (${printable(`${method} ${redactUrl(url, secrets)}`, 500)})`;
}

/** Loggers and Node's crash report walk enumerable fields without asking `toJSON`. */
export function hide(error: ScallionError, field: string, value: unknown): void {
  Object.defineProperty(error, field, { value, writable: true, configurable: true, enumerable: false });
}

function isInstance(value: unknown, errorClass: object): boolean {
  if (Function.prototype[Symbol.hasInstance].call(errorClass, value)) return true;
  const brand = ownBrand(errorClass);
  if (brand === undefined || typeof value !== 'object' || value === null || !(IS_SCALLION_ERROR in value)) return false;
  for (let parent: object | null = value.constructor; parent !== null; parent = Object.getPrototypeOf(parent)) {
    if (ownBrand(parent) === brand) return true;
  }
  return false;
}

function ownBrand(errorClass: object): string | undefined {
  return Object.hasOwn(errorClass, 'brand') ? (errorClass as typeof ScallionError).brand : undefined;
}

function isSimple(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' || isDate(value);
}

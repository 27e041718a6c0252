import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isError } from '../message/kinds.js';
import type { HttpResponse } from '../message/message.js';
import { keysOf, redactIssue } from './redact-issue.js';
import { printable } from './redaction.js';
import { type ErrorDetails, hide, ScallionError } from './scallion-error.js';

/** A bad option, URL, template value, stack or layer. */
export class ConfigError extends ScallionError {
  static override readonly brand: string = 'ConfigError';
  override readonly code: string = 'CONFIG';
}

/** The connection was refused, reset or cut short, or the host is unknown. */
export class ConnectionError extends ScallionError {
  static override readonly brand: string = 'ConnectionError';
  override readonly code: string = 'CONNECTION';
  /** `false` only where it is certain that none of the request left this machine. Default: `true`. */
  readonly sent: boolean;

  constructor(what: string, details: ErrorDetails & { sent?: boolean } = {}) {
    super(what, details);
    this.sent = details.sent ?? true;
  }
}

/** A certificate was refused, or the TLS handshake failed. */
export class TlsError extends ConnectionError {
  static override readonly brand: string = 'TlsError';
  override readonly code: string = 'TLS';
}

/** The adapter's `addresses` refused the address. Nothing was sent to it, and it is no failure of the service. */
export class BlockedError extends ScallionError {
  static override readonly brand: string = 'BlockedError';
  override readonly code: string = 'BLOCKED';
}

/** The limits that the `timeout` option sets. */
export type TimeoutPhase = 'total' | 'attempt' | 'connect' | 'idle';

/** One of the call's time limits passed. */
export class TimeoutError extends ScallionError {
  static override readonly brand: string = 'TimeoutError';
  override readonly code: string = 'TIMEOUT';
  /** Which limit passed. */
  readonly phase: TimeoutPhase;

  constructor(what: string, details: ErrorDetails & { phase: TimeoutPhase }) {
    super(what, details);
    this.phase = details.phase;
  }
}

export function timedOut(phase: TimeoutPhase, limit: number, details: ErrorDetails): TimeoutError {
  return new TimeoutError(`The ${phase} timeout of ${limit} ms passed`, { ...details, phase });
}

/** The caller's signal fired, or a layer aborted a fork. The reason is the `cause`. */
export class AbortError extends ScallionError {
  static override readonly brand: string = 'AbortError';
  override readonly code: string = 'ABORTED';
}

/** There were too many redirects, or one that cannot be followed. */
export class RedirectError extends ScallionError {
  static override readonly brand: string = 'RedirectError';
  override readonly code: string = 'REDIRECT';
}

/** Something was past a stated limit, such as `maxResponseBytes`. */
export class TooLargeError extends ScallionError {
  static override readonly brand: string = 'TooLargeError';
  override readonly code: string = 'TOO_LARGE';
}

export function bodyTooLarge(limit: number, response: HttpResponse): TooLargeError {
  return new TooLargeError(`The response is larger than maxResponseBytes, ${limit}`, { response });
}

/** A body is not what its type or coding says. */
export class DecodeError extends ScallionError {
  static override readonly brand: string = 'DecodeError';
  override readonly code: string = 'DECODE';
}

/** A value does not fit its schema. */
export class ValidationError extends ScallionError {
  static override readonly brand: string = 'ValidationError';
  override readonly code: string = 'VALIDATION';
  /** Everything that the schema found. The message lists the first three. */
  declare readonly issues: readonly StandardSchemaV1.Issue[];

  constructor(what: string, details: ErrorDetails & { issues: readonly StandardSchemaV1.Issue[] }) {
    const { issues, response, request = response?.request } = details;
    const body = response?.isStreamed ? undefined : response?.body;
    super(`${what}: ${describeIssues(issues, body, request?.secrets)}`, details);
    hide(this, 'issues', issues);
  }
}

/** The stream or function given as a request's body threw. What it threw is the `cause`. */
export class RequestBodyError extends ScallionError {
  static override readonly brand: string = 'RequestBodyError';
  override readonly code: string = 'REQUEST_BODY';
}

/** `value` is what the schema was given. */
export function describeIssues(
  issues: readonly StandardSchemaV1.Issue[],
  value: unknown,
  secrets?: readonly string[],
): string {
  const shown = issues.slice(0, 3).map((issue) => {
    const keys = keysOf(issue).map(String);
    const said = redactIssue(issue, value, secrets);
    return printable(keys.length === 0 ? said : `${keys.join('.')}: ${said}`);
  });
  return shown.join('; ') + (issues.length > 3 ? `; and ${issues.length - 3} more` : '');
}

/** The message of whatever was thrown, fit for one line. */
export function reasonOf(thrown: unknown): string {
  return printable(isError(thrown) ? thrown.message : String(thrown));
}

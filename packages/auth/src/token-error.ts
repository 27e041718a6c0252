import { type ErrorDetails, ScallionError } from '@scallion/core';

/**
 * Why there is no token: asking for it `failed` or passed its `timeout`, the token endpoint `refused`, or what came back
 * is `invalid`. An invalid answer has no token, one of another type or not all visible ASCII, or a bad expiry.
 */
export type TokenErrorReason = 'failed' | 'timeout' | 'refused' | 'invalid';

interface FailureDetails {
  reason: TokenErrorReason;
  cause?: unknown;
  endpointStatus?: number | undefined;
  error?: string | undefined;
  errorDescription?: string | undefined;
  errorUri?: string | undefined;
}

/**
 * A call could not get a token. It never has a `response`, so that no layer takes the token endpoint's answer for the
 * service's. No circuit counts it and no cache answers for it. It holds no token or secret, even one that the endpoint
 * quotes.
 */
export class TokenError extends ScallionError {
  static override readonly brand: string = 'TokenError';
  override readonly code: string = 'TOKEN';
  readonly reason: TokenErrorReason;
  /** The status of the token endpoint's answer, where `clientCredentials` got one. */
  readonly endpointStatus: number | undefined;
  /** OAuth's `error`, such as `invalid_client`. */
  readonly error: string | undefined;
  /** OAuth's `error_description`. */
  readonly errorDescription: string | undefined;
  /** OAuth's `error_uri`. */
  readonly errorUri: string | undefined;

  constructor(what: string, details: FailureDetails & Pick<ErrorDetails, 'request'>) {
    super(what, { request: details.request, cause: details.cause });
    this.reason = details.reason;
    this.endpointStatus = details.endpointStatus;
    this.error = details.error;
    this.errorDescription = details.errorDescription;
    this.errorUri = details.errorUri;
  }
}

/** A failure that many calls may share. The client writes on an error, so each call makes its own `TokenError` of this. */
export class TokenFailure extends Error {
  readonly details: FailureDetails;

  constructor(what: string, details: FailureDetails) {
    super(what);
    this.details = details;
  }
}

import { ScallionError } from '@scallion/core';

/** A response whose signature is missing or wrong. The request was sent, and may have had its effect. */
export class SignatureError extends ScallionError {
  static override readonly brand = 'SignatureError';
  override readonly code = 'SIGNATURE';
}

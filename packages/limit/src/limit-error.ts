import { type ErrorDetails, ScallionError } from '@scallion/core';

/** The waiting line is full, so the request was not sent. It is no service failure. */
export class LimitError extends ScallionError {
  static override readonly brand: string = 'LimitError';
  override readonly code: string = 'LIMIT';
  /** The name of the layer that refused. The line's key is left out, since it may be a credential. */
  readonly layer: string;
  /** How many calls the line holds. */
  readonly maxWaiting: number;

  constructor(details: ErrorDetails & { layer: string; maxWaiting: number }) {
    super(`The waiting line of "${details.layer}" is full: maxWaiting is ${details.maxWaiting}`, details);
    this.layer = details.layer;
    this.maxWaiting = details.maxWaiting;
  }
}

import { type HttpResponse, ScallionError } from '@scallion/core';

/** A page arrived, but the walk cannot go on from it. `response` is that page. */
export class PaginationError extends ScallionError {
  static override readonly brand: string = 'PaginationError';
  override readonly code: string = 'PAGINATION';
  /** The pages repeat, the items are not an array, or the link or the cursor cannot be used. */
  readonly reason: 'loop' | 'items' | 'link' | 'cursor';

  constructor(reason: PaginationError['reason'], what: string, response: HttpResponse) {
    super(what, { response });
    this.reason = reason;
  }
}

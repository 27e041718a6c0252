import { type HttpResponse, ScallionError } from '@scallion/core';

/** A page arrived, but the walk cannot go on from it. `response` is that page. */
export class PaginationError extends ScallionError {
  static override readonly brand: string = 'PaginationError';
  override readonly code: string = 'PAGINATION';
  /**
   * The pages repeat, the items are not an array, or the link or the cursor cannot be used.
   *
   * `'loop'` is a link or cursor to an earlier page, or two equal counted pages without page numbers and a total.
   * `'link'` or `'cursor'` may mean that the first page lacks it, yet a `next`, `has_more` or total shows more: name
   * the right source, or a function, which is always believed. From `byPage`, `'cursor'` means that it needs
   * `zeroBased`.
   */
  readonly reason: 'loop' | 'items' | 'link' | 'cursor';

  constructor(reason: PaginationError['reason'], what: string, response: HttpResponse) {
    super(what, { response });
    this.reason = reason;
  }
}

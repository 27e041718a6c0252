import type { Reading } from './readings.js';

/** How things stood when a request set out. */
export interface Ticket {
  /** On the clock of `performance.now()`. */
  readonly at: number;
  /** How many of the line's requests had ended, all of which the server counted before this one. */
  readonly endedBefore: number;
}

/**
 * One quota, as the total of requests that a line may have started. An answer does not say which of the requests that
 * overlapped it the server had counted, so it gives two bounds: one as if none, and one as if all. Neither depends on the
 * order in which answers arrive.
 */
export class Allowance {
  /** The total that is safe. */
  sure = 0;
  /** The total that may be allowed. Between the two, calls go one at a time, which makes their answers exact. */
  possible = 0;
  resetAt = Number.NEGATIVE_INFINITY;
  /** A request from before this tells of a window that is over. */
  #openedAt = Number.NEGATIVE_INFINITY;
  /** How many requests had ended when another client was last seen to use the quota. Earlier ones cannot raise it. */
  #loweredAt = 0;

  /** `started` is the line's total so far, and `ended` includes this request. */
  learn({ remaining, resetIn }: Reading, ticket: Ticket, started: number, ended: number, now: number): void {
    if (ticket.at < this.#openedAt) return;
    const least = ticket.endedBefore + 1 + remaining;
    const most = started + remaining;
    if (ticket.at >= this.resetAt) {
      this.#openedAt = this.resetAt;
      this.sure = least;
      this.possible = most;
    } else if (most < this.sure) {
      this.#loweredAt = ended;
      this.sure = least;
      this.possible = most;
    } else if (least > this.sure && ticket.endedBefore >= this.#loweredAt) {
      this.sure = least;
      this.possible = Math.max(least, Math.min(this.possible, most));
    } else if (most <= this.possible) {
      this.possible = most;
    } else {
      return;
    }
    this.resetAt = now + resetIn;
  }

  /** Gives back a start that was charged to another quota. */
  refund(): void {
    this.possible = Math.max(this.possible, ++this.sure);
  }
}

import type { RecentStarts } from '../recent-starts.js';
import type { SharedRate } from './shared-rate.js';

/** How many calls may start now, and how many milliseconds it is then no use asking again. */
export interface Grant {
  readonly granted: number;
  readonly wait: number;
}

/** Redis does nothing else while a script runs. */
const LARGEST_BATCH = 1000;

/** One line's window in Redis. It puts in the starts of this process that Redis has lost or never heard of. */
export class SharedWindow {
  readonly #rate: SharedRate;
  readonly #key: string;
  readonly #starts: RecentStarts;
  #witness = 0;
  /** How many of the latest starts Redis does not know. */
  #unreported = 0;

  constructor(rate: SharedRate, key: string, starts: RecentStarts) {
    this.#rate = rate;
    this.#key = key;
    this.#starts = starts;
  }

  /** Notes a start that goes ahead without a grant. */
  startAlone(): void {
    this.#unreported++;
    this.#rate.probeIfDue(this.#key);
  }

  /** Never rejects: a failure grants nothing. To want none only checks the window. One at a time. */
  async take(wanted: number): Promise<Grant> {
    try {
      const reply = await this.#catchUpAndAsk(wanted);
      return reply.isLost ? await this.#catchUpAndAsk(wanted) : reply;
    } catch (error) {
      // No call depends on a check, and the client may have been closed since the last one.
      if (wanted > 0) this.#rate.fallBack(error);
      return { granted: 0, wait: 0 };
    }
  }

  async #catchUpAndAsk(wanted: number): Promise<Grant & { isLost: boolean }> {
    for (;;) {
      const now = performance.now();
      const unreported = Math.min(this.#unreported, this.#starts.count(now));
      const ages = this.#starts.ages(now, unreported, LARGEST_BATCH);
      const isLast = ages.length === unreported;
      this.#unreported = unreported;
      const question = { wanted: isLast ? Math.min(wanted, LARGEST_BATCH) : 0, witness: this.#witness, ages };
      const reply = await this.#rate.ask(this.#key, question);
      this.#witness = reply.newest;
      this.#unreported = reply.isLost ? Number.POSITIVE_INFINITY : this.#unreported - ages.length;
      if (isLast || reply.isLost) return reply;
    }
  }
}

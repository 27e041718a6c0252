/** When a share of failures is too many. */
export interface RateRule {
  readonly threshold: number;
  readonly minimumCalls: number;
  readonly window: number;
}

interface Slice {
  readonly startedAt: number;
  calls: number;
  failures: number;
}

const SLICES = 30;

/** Counts recent calls in slices of time, so that its size does not grow with traffic. */
export class FailureWindow {
  readonly #rule: RateRule;
  readonly #slices: Slice[] = [];
  #calls = 0;
  #failures = 0;

  constructor(rule: RateRule) {
    this.#rule = rule;
  }

  get isExceeded(): boolean {
    return this.#calls >= this.#rule.minimumCalls && this.#failures / this.#calls >= this.#rule.threshold;
  }

  add(hasFailed: boolean, now: number): void {
    this.#expire(now);
    let slice = this.#slices.at(-1);
    if (slice === undefined || now - slice.startedAt >= this.#rule.window / SLICES) {
      slice = { startedAt: now, calls: 0, failures: 0 };
      this.#slices.push(slice);
    }
    slice.calls++;
    this.#calls++;
    if (!hasFailed) return;
    slice.failures++;
    this.#failures++;
  }

  #expire(now: number): void {
    for (let oldest = this.#slices[0]; oldest !== undefined; oldest = this.#slices[0]) {
      const age = now - oldest.startedAt;
      // A negative age means that the clock was set back.
      if (age >= 0 && age < this.#rule.window) return;
      this.#calls -= oldest.calls;
      this.#failures -= oldest.failures;
      this.#slices.shift();
    }
  }
}

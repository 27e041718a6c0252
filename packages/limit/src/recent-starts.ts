/** When the calls of the last `per` milliseconds started. A counter or a token bucket would allow a double burst. */
export class RecentStarts {
  readonly #per: number;
  /** Oldest first. Those before `#first` have left the window. */
  #times: number[] = [];
  #first = 0;

  constructor(per: number) {
    this.#per = per;
  }

  add(now: number): void {
    this.#times.push(now);
  }

  count(now: number): number {
    while (this.#first < this.#times.length && this.#leavesAt(this.#first) <= now) this.#first++;
    if (this.#first > this.#times.length / 2) {
      this.#times = this.#times.slice(this.#first);
      this.#first = 0;
    }
    return this.#times.length - this.#first;
  }

  /** The ages of the `latest` starts, oldest first, and at most `limit` of them. */
  ages(now: number, latest: number, limit: number): number[] {
    const from = this.#times.length - latest;
    return this.#times.slice(from, from + limit).map((time) => now - time);
  }

  /** From when the window holds fewer than `calls`. */
  opensAt(calls: number): number {
    const index = this.#times.length - calls;
    return index < this.#first ? 0 : this.#leavesAt(index);
  }

  #leavesAt(index: number): number {
    return (this.#times[index] as number) + this.#per;
  }
}

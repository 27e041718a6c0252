/** What is assumed of a replica that has failed, or has yet to give its first answer. In milliseconds, as all here. */
export const PENALTY = 1000;
const DECAY_TIME = 10_000;
/** Under heavy traffic, answers wear a peak down before time does. */
const MOST_KEPT = 0.8;
/** Differences below this are noise. */
const FLOOR = 1;
const FIRST_PATIENCE = 8;
const MOST_PATIENCE = 512;

/** How slow and how busy a replica is: a peak EWMA of its latency, and its pending requests. Times are `performance.now()`. */
export class Load {
  /** Requests that have not ended, streams included. */
  pending = 0;
  /** Those of them that have had no answer. */
  unanswered = 0;
  latency: number | undefined;
  #measuredAt = 0;
  #silentSince = 0;
  #losses = 0;
  #patience = FIRST_PATIENCE;

  /** A replica that loses every draw is never measured, so one slow answer would otherwise shut it out for long. */
  get isOverlooked(): boolean {
    return this.#losses >= this.#patience;
  }

  cost(now: number): number {
    const isWaiting = this.unanswered > 0;
    const known = this.latency === undefined ? (isWaiting ? PENALTY : 0) : this.latency * this.#weightAt(now);
    // A replica that has begun to hang shows it before any of its requests ends.
    return (Math.max(known, isWaiting ? now - this.#silentSince : 0) + FLOOR) * (this.pending + 1);
  }

  lose(): void {
    if (this.unanswered === 0) this.#losses++;
  }

  /** Returns whether this request is to measure the replica afresh. */
  begin(now: number): boolean {
    const { isOverlooked } = this;
    this.#patience = isOverlooked ? Math.min(4 * this.#patience, MOST_PATIENCE) : FIRST_PATIENCE;
    this.#losses = 0;
    this.pending++;
    if (this.unanswered++ === 0) this.#silentSince = now;
    return isOverlooked;
  }

  stopWaiting(now: number): void {
    this.unanswered--;
    this.#silentSince = now;
  }

  measure(ms: number, now: number, isAfresh: boolean): void {
    const { latency = 0 } = this;
    const kept = isAfresh || ms > latency ? 0 : Math.min(this.#weightAt(now), MOST_KEPT);
    this.latency = latency * kept + ms * (1 - kept);
    this.#measuredAt = now;
  }

  /** For a request that shows only that an answer takes at least so long. */
  raise(ms: number, now: number): void {
    if (ms > (this.latency ?? 0) * this.#weightAt(now)) this.measure(ms, now, true);
  }

  #weightAt(now: number): number {
    return Math.exp(Math.min(0, this.#measuredAt - now) / DECAY_TIME);
  }
}

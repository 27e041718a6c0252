import type { Replica } from './replica.js';
import type { Roster } from './roster.js';

/** What a request showed of its replica. One that was `declined`, or is `unknown`, leaves its health as it is. */
export type Verdict = 'success' | 'failure' | 'declined' | 'unknown';

/** One request in its replica's books. It is judged once and ends once, however often either is asked for. */
export class Visit {
  readonly #roster: Roster;
  readonly #replica: Replica;
  readonly #epoch: number;
  readonly #startedAt = performance.now();
  readonly #isAfresh: boolean;
  #verdict: Verdict | undefined;
  #isOver = false;

  constructor(roster: Roster, replica: Replica) {
    this.#roster = roster;
    this.#replica = replica;
    this.#epoch = replica.health.epoch;
    this.#isAfresh = replica.load.begin(this.#startedAt);
    roster.version++;
  }

  get isOver(): boolean {
    return this.#isOver;
  }

  judge(verdict: Verdict): void {
    if (this.#verdict !== undefined) return;
    this.#verdict = verdict;
    const { load, health } = this.#replica;
    const now = performance.now();
    const ms = now - this.#startedAt;
    load.stopWaiting(now);
    if (this.#epoch !== health.epoch) return;
    if (verdict === 'success') {
      load.measure(ms, now, this.#isAfresh || health.isFailing);
      this.#roster.noteSuccess(this.#replica);
      return;
    }
    load.raise(verdict === 'unknown' ? ms : Math.max(ms, this.#roster.penalty), now);
    if (verdict === 'failure') this.#roster.noteFailure(this.#replica);
  }

  end(verdict: Verdict): void {
    if (this.#isOver) return;
    const { load, health } = this.#replica;
    const hasBrokenOff = verdict === 'failure' && this.#verdict === 'success' && this.#epoch === health.epoch;
    this.#isOver = true;
    load.pending--;
    this.#roster.version++;
    this.judge(verdict);
    if (hasBrokenOff) this.#roster.noteFailure(this.#replica);
  }
}

/** When a replica is ejected, and for how long. */
export interface EjectionRules {
  readonly ejectAfter: number;
  readonly ejectFor: number;
  readonly maxEjectFor: number;
  readonly panicThreshold: number;
}

const NEWEST_SHARE = 0.25;
const SOUND_BELOW = 0.2;

/**
 * A replica's failures and pauses. Times are `Date.now()`.
 *
 * Once it has failed it is on trial, and gets one request at a time. A success ends the trial. Enough failures in a row
 * begin a pause, after which it is on trial again, and then one failure begins a longer pause.
 */
export class Health {
  /** Changes with each pause, so that requests from before it are not counted twice. */
  epoch = 0;
  /** Whether its last pause took it out of the draw. Past the panic threshold it stays in, and loses to any other. */
  isEjectable = false;
  readonly #rules: EjectionRules;
  #failuresInARow = 0;
  #failureShare = 0;
  #pauses = 0;
  #pause = 0;
  #pausedAt = 0;
  #restoredAt = 0;

  constructor(rules: EjectionRules) {
    this.#rules = rules;
  }

  get isFailing(): boolean {
    return this.#failuresInARow > 0;
  }

  /** Whether it has seldom failed of late. */
  get isSound(): boolean {
    return this.#failureShare < SOUND_BELOW;
  }

  pausedUntil(now: number): number | undefined {
    // A clock that is set back must not add the difference to the pause.
    if (now < this.#pausedAt) this.#pausedAt = now;
    const until = this.#pausedAt + this.#pause;
    return now < until ? until : undefined;
  }

  ejectedUntil(now: number): number | undefined {
    return this.isEjectable ? this.pausedUntil(now) : undefined;
  }

  /** Returns whether this ends a run of pauses. */
  succeed(): boolean {
    const wasPaused = this.#pause > 0;
    this.#failuresInARow = 0;
    this.#failureShare = wasPaused ? 0 : this.#failureShare * (1 - NEWEST_SHARE);
    this.#pause = 0;
    if (wasPaused) this.#restoredAt = Date.now();
    return wasPaused;
  }

  /** Returns whether this begins a pause. */
  fail(now: number): boolean {
    const { ejectAfter, ejectFor, maxEjectFor } = this.#rules;
    this.#failureShare += (1 - this.#failureShare) * NEWEST_SHARE;
    if (++this.#failuresInARow < ejectAfter || this.pausedUntil(now) !== undefined) return false;
    // Each `ejectFor` of good service takes one doubling back.
    const forgiven = this.#pause > 0 ? 0 : Math.floor(Math.max(0, now - this.#restoredAt) / ejectFor);
    const doublings = Math.max(0, this.#pauses - forgiven);
    this.#pause = Math.max(ejectFor, Math.min(ejectFor * 2 ** doublings, maxEjectFor));
    this.#pauses = this.#pause < maxEjectFor ? doublings + 1 : doublings;
    this.#pausedAt = now;
    this.epoch++;
    return true;
  }
}

import { FailureWindow, type RateRule } from './failure-window.js';

/** A closed circuit lets calls through, an open one refuses them, and a half-open one allows a single probe. */
export type CircuitState = 'closed' | 'open' | 'half-open';

/** One circuit, as a health check sees it. */
export interface CircuitStatus {
  /** The origin, or what the `key` setting returned. */
  readonly key: string;
  readonly state: CircuitState;
  /** Whether it stays open until it is reset. */
  readonly isForced: boolean;
  /** When a call may next go through. Absent where the circuit is closed or forced open. */
  readonly nextProbeAt: Date | undefined;
}

/** What `onStateChange` is told. */
export interface StateChange {
  readonly key: string;
  readonly from: CircuitState;
  readonly to: CircuitState;
  readonly reason: 'failureThreshold' | 'failureRate' | 'resetTimeout' | 'probe' | 'forced' | 'reset' | 'evicted';
}

/** `again` is a further failure of a call that has failed already. */
export type Verdict = 'success' | 'failure' | 'again' | 'neither';

export interface Rules {
  readonly failureThreshold: number;
  readonly failureRate: RateRule | undefined;
  /** Whether the rate counts a call that fails again. */
  readonly ratesRepeats: boolean;
  readonly resetTimeout: number;
  readonly report: (change: StateChange) => void;
}

/** How long a probe without a deadline keeps others out, unless `resetTimeout` is longer. */
const PROBE_PATIENCE = 30_000;
/** What each answer leaves of the memory of a slower one. */
const FADE = 0.99;

/**
 * The state machine for one key. It is told the time, and keeps no timers.
 * It is not opossum's or cockatiel's, because a call here has a third verdict, and a probe's slot expires.
 */
export class Circuit {
  /** The longest that the service has lately taken to answer, in milliseconds. */
  slowest = 0;
  readonly #key: string;
  readonly #rules: Rules;
  #state: CircuitState = 'closed';
  #isForced = false;
  #failuresInARow = 0;
  #window: FailureWindow | undefined;
  /** Goes up with each change of state and each probe. */
  #ticket = 0;
  /** Calls with a lower ticket than this began in an earlier state, and say nothing of the present one. */
  #firstTicket = 0;
  #waitingSince = 0;
  #wait = 0;

  constructor(key: string, rules: Rules) {
    this.#key = key;
    this.#rules = rules;
  }

  noteLatency(ms: number): void {
    this.slowest = Math.max(ms, this.slowest * FADE);
  }

  /** Returns a ticket to hand to `record`, or `undefined` where the call may not go. */
  admit(now: number, deadline: number): number | undefined {
    this.#advance(now);
    if (this.#state === 'closed') return this.#ticket;
    if (this.#state === 'open' || now < this.#dueAt) return undefined;
    const patience = Number.isFinite(deadline) ? deadline - now : Math.max(PROBE_PATIENCE, this.#rules.resetTimeout);
    this.#refuseFor(patience, now);
    return ++this.#ticket;
  }

  record(ticket: number, verdict: Verdict, now: number): void {
    if (ticket < this.#firstTicket) return;
    if (verdict === 'neither') {
      // An overdue probe has lost its slot to a later one.
      if (ticket === this.#ticket) this.#refuseFor(0, now);
    } else if (this.#state === 'closed') this.#count(verdict, now);
    else if (verdict !== 'success') this.#open('probe', now);
    else this.close('probe');
  }

  status(now: number): CircuitStatus {
    this.#advance(now);
    const isWaiting = this.#state !== 'closed' && !this.#isForced;
    const nextProbeAt = isWaiting ? new Date(Math.ceil(Math.max(now, this.#dueAt))) : undefined;
    return { key: this.#key, state: this.#state, isForced: this.#isForced, nextProbeAt };
  }

  forceOpen(): void {
    this.#isForced = true;
    this.#enter('open', 'forced');
  }

  close(reason: StateChange['reason']): void {
    this.#isForced = false;
    this.#enter('closed', reason);
  }

  get #dueAt(): number {
    return this.#waitingSince + this.#wait;
  }

  #advance(now: number): void {
    if (this.#state === 'closed' || this.#isForced) return;
    // A clock that is set back must not add the difference to the wait.
    if (now < this.#waitingSince) this.#waitingSince = now;
    if (this.#state === 'open' && now >= this.#dueAt) this.#enter('half-open', 'resetTimeout');
  }

  #count(verdict: Verdict, now: number): void {
    const { failureThreshold, failureRate, ratesRepeats } = this.#rules;
    const hasFailed = verdict !== 'success';
    if (verdict !== 'again') this.#failuresInARow = hasFailed ? this.#failuresInARow + 1 : 0;
    else if (!ratesRepeats) return;
    this.#window ??= failureRate && new FailureWindow(failureRate);
    this.#window?.add(hasFailed, now);
    if (this.#failuresInARow >= failureThreshold) this.#open('failureThreshold', now);
    else if (this.#window?.isExceeded) this.#open('failureRate', now);
  }

  #open(reason: StateChange['reason'], now: number): void {
    this.#refuseFor(this.#rules.resetTimeout, now);
    this.#enter('open', reason);
  }

  #refuseFor(wait: number, now: number): void {
    this.#waitingSince = now;
    this.#wait = wait;
  }

  #enter(to: CircuitState, reason: StateChange['reason']): void {
    const from = this.#state;
    this.#state = to;
    this.#firstTicket = ++this.#ticket;
    this.#failuresInARow = 0;
    this.#window = undefined;
    // Last of all, since the listener may read or change this circuit.
    if (from !== to) this.#rules.report({ key: this.#key, from, to, reason });
  }
}

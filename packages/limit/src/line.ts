import { afterPromises } from './after-promises.js';
import { AdaptiveConcurrency } from './feedback/adaptive-concurrency.js';
import { Quota } from './feedback/quota.js';
import type { SharedRate } from './fleet/shared-rate.js';
import { type Grant, SharedWindow } from './fleet/shared-window.js';
import { RecentStarts } from './recent-starts.js';
import { Waiter, Waiters } from './waiters.js';

const CHECK_INTERVAL = 1000;
/** How long an idle line keeps what it has learnt of its server. */
const MEMORY = 300_000;

/** What the lines of one layer have in common. */
export interface Rules {
  readonly concurrency: number | { readonly min: number; readonly max: number };
  readonly fromServer: boolean;
  readonly maxWaiting: number;
  readonly rate: { readonly calls: number; readonly per: number } | undefined;
  readonly shared: SharedRate | undefined;
}

/**
 * The calls of one key. A call takes its slot and its share of the rate in the same step, at the head of the line, so
 * that neither is held while it waits for the other.
 */
export class Line {
  readonly key: string;
  readonly quota: Quota | undefined;
  readonly adaptive: AdaptiveConcurrency | undefined;
  /** Whether it needs to hear what comes of its calls. */
  readonly learns: boolean;
  readonly #rules: Rules;
  readonly #onIdle: (line: Line) => void;
  /** Kept with Redis too, so that an outage does not begin with an empty window. */
  readonly #starts: RecentStarts | undefined;
  readonly #window: SharedWindow | undefined;
  readonly #waiters = new Waiters();
  #running = 0;
  #timer: NodeJS.Timeout | undefined;
  #isScheduled = false;
  #isAsking = false;
  /** Starts that Redis has granted and that are about to be used. They are never saved up. */
  #granted = 0;
  /** Until when Redis has said that the fleet's window is full. */
  #fleetOpensAt = 0;
  #nextCheckAt = 0;
  #forgetsAt = 0;

  constructor(key: string, rules: Rules, onIdle: (line: Line) => void) {
    this.key = key;
    this.#rules = rules;
    this.#onIdle = onIdle;
    this.quota = rules.fromServer ? new Quota() : undefined;
    this.adaptive = typeof rules.concurrency === 'number' ? undefined : new AdaptiveConcurrency(rules.concurrency);
    this.learns = this.quota !== undefined || this.adaptive !== undefined;
    this.#starts = rules.rate && new RecentStarts(rules.rate.per);
    this.#window = rules.shared && this.#starts && new SharedWindow(rules.shared, key, this.#starts);
  }

  /** Whether it knows anything that a new line would not. */
  get isWorthKeeping(): boolean {
    if (this.#hasRecentStarts) return true;
    return this.learns && (performance.now() < this.#forgetsAt || this.quota?.isBinding(performance.now()) === true);
  }

  /** Whether more than a free slot decides when a request may start. */
  get isPaced(): boolean {
    return this.learns || this.#starts !== undefined;
  }

  /** The calls under way and waiting. */
  get demand(): number {
    return this.#running + this.#waiters.size;
  }

  get #hasRecentStarts(): boolean {
    return this.#starts !== undefined && this.#starts.count(performance.now()) > 0;
  }

  /** Takes a slot if that needs no waiting. `release` must follow. */
  tryStart(): boolean {
    if (this.#waiters.size > 0 || this.#rules.shared?.isUp) return false;
    const now = this.#starts === undefined && !this.learns ? 0 : performance.now();
    if (this.#room(now) <= 0) return false;
    this.#start(now);
    return true;
  }

  /** Joins the line, unless it is full. `release` must follow a turn that was taken, and `leave` any other end. */
  join(deadline: number): Waiter | undefined {
    if (this.#overflow() >= 0) {
      this.#checkWindowIfDue();
      this.#restIfIdle();
      return undefined;
    }
    const waiter = new Waiter(deadline);
    this.#waiters.add(waiter);
    this.schedule();
    return waiter;
  }

  /**
   * Counts one more request of a call that has a slot. It lends the line that slot and waits at the head, so it gets the
   * slot back as soon as the rate and the quota allow. Until then only `withdraw` may follow.
   */
  rejoin(): Waiter {
    const waiter = Object.assign(new Waiter(Number.POSITIVE_INFINITY), { isResuming: true });
    this.#waiters.addFirst(waiter);
    this.release();
    return waiter;
  }

  /** Ends the wait of `rejoin` without a turn. The call has its slot again. */
  withdraw(waiter: Waiter): void {
    if (waiter.state !== 'waiting') return;
    this.#running++;
    this.#remove(waiter, 'gone');
    waiter.answer(false);
  }

  leave(waiter: Waiter): void {
    if (waiter.state === 'started') {
      this.quota?.cancel();
      this.release();
    } else if (waiter.state === 'waiting') {
      this.#remove(waiter, 'gone');
    }
  }

  release(): void {
    this.#running--;
    this.schedule();
    this.#restIfIdle();
  }

  get #freeSlots(): number {
    return Math.max(0, (this.adaptive?.limit ?? (this.#rules.concurrency as number)) - this.#running);
  }

  get #calls(): number {
    const { shared, rate } = this.#rules;
    return shared?.isUp === false ? shared.fallbackCalls : (rate?.calls ?? Number.POSITIVE_INFINITY);
  }

  /** How many calls could start now, as far as this process knows. */
  #room(now: number): number {
    const slots = this.quota === undefined ? this.#freeSlots : Math.min(this.#freeSlots, this.quota.room(now));
    if (this.#starts === undefined) return slots;
    const room = Math.max(0, Math.min(slots, this.#calls - this.#starts.count(now)));
    return now < this.#fleetOpensAt ? Math.min(room, this.#granted) : room;
  }

  /** By how many the line is too long. Those that wait only for Redis's reply, or for the next tick, do not count. */
  #overflow(): number {
    return this.#waiters.size - this.#room(performance.now()) - this.#rules.maxWaiting;
  }

  #start(now: number): void {
    this.#running++;
    this.#starts?.add(now);
    this.quota?.start(now);
    if (this.learns) this.#forgetsAt = now + MEMORY;
    if (this.#granted > 0) this.#granted--;
    else this.#window?.startAlone();
  }

  #remove(waiter: Waiter, state: 'started' | 'gone'): void {
    this.#waiters.remove(waiter, state);
    if (this.#waiters.size > 0) return;
    this.#granted = 0;
    clearTimeout(this.#timer);
    this.#restIfIdle();
  }

  #restIfIdle(): void {
    if (this.#running === 0 && this.#waiters.size === 0) this.#onIdle(this);
  }

  /**
   * Advances once promises have settled. By then a waiter that the same event ended, such as a
   * hedge's spare, has left, and the call let through before has been sent, so a start's recorded time is its real one.
   */
  schedule(): void {
    if (this.#isScheduled || this.#waiters.size === 0) return;
    this.#isScheduled = true;
    afterPromises(() => {
      this.#isScheduled = false;
      this.#advance();
    });
  }

  #advance(): void {
    // Their timers are about to fire, and sending them would only waste the rate.
    while (this.#waiters.first !== undefined && this.#waiters.first.deadline <= Date.now())
      this.#remove(this.#waiters.first, 'gone');
    const { first, size } = this.#waiters;
    const { shared } = this.#rules;
    if (first === undefined || this.#isAsking || this.#freeSlots === 0) return;

    const now = performance.now();
    const room = this.#room(now);
    if (room === 0) {
      this.#sleep(now);
      this.#checkWindowIfDue();
    } else if (shared?.isUp && this.#granted === 0) {
      this.#ask(Math.min(room, size));
    } else {
      this.#start(now);
      this.#remove(first, 'started');
      first.answer(true);
      this.schedule();
    }
  }

  #sleep(now: number): void {
    const opensAt = Math.max(
      this.#starts?.opensAt(this.#calls) ?? 0,
      this.#fleetOpensAt,
      this.quota?.opensAt(now) ?? 0,
    );
    this.#granted = 0;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#advance(), Math.ceil(opensAt - now));
  }

  /** A line that is held back asks for nothing, and would not learn that Redis has lost the starts that hold it back. */
  #checkWindowIfDue(): void {
    if (!this.#rules.shared?.isUp || this.#isAsking || this.#granted > 0) return;
    const now = performance.now();
    if (now < this.#nextCheckAt || this.#room(now) > 0 || !this.#hasRecentStarts) return;
    this.#nextCheckAt = now + CHECK_INTERVAL;
    this.#ask(0);
  }

  #ask(wanted: number): void {
    this.#isAsking = true;
    void this.#window?.take(wanted).then((grant) => this.#receive(grant));
  }

  #receive({ granted, wait }: Grant): void {
    this.#isAsking = false;
    this.#granted = Math.min(granted, this.#waiters.size);
    this.#fleetOpensAt = Math.max(this.#fleetOpensAt, performance.now() + wait);
    for (let excess = this.#overflow(); excess > 0 && !this.#waiters.last?.isResuming; excess--) {
      const last = this.#waiters.last as Waiter;
      this.#remove(last, 'gone');
      last.answer(false);
    }
    this.#advance();
  }
}

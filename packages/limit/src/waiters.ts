/** A call in a line. */
export class Waiter {
  /** On the clock of `Date.now()`. */
  readonly deadline: number;
  /** Resolves to `true` once the call has a slot, and to `false` if the line has no room for it after all. */
  readonly turn: Promise<boolean>;
  /** Whether it is a download under way, which has lent the line its slot. */
  isResuming = false;
  state: 'waiting' | 'started' | 'gone' = 'waiting';
  ahead: Waiter | undefined;
  behind: Waiter | undefined;
  answer!: (mayStart: boolean) => void;

  constructor(deadline: number) {
    this.deadline = deadline;
    this.turn = new Promise((resolve) => {
      this.answer = resolve;
    });
  }
}

/** Waiters in order of arrival. They are linked, so that leaving costs the same from anywhere in a long line. */
export class Waiters {
  first: Waiter | undefined;
  last: Waiter | undefined;
  size = 0;

  add(waiter: Waiter): void {
    waiter.ahead = this.last;
    if (this.last === undefined) this.first = waiter;
    else this.last.behind = waiter;
    this.last = waiter;
    this.size++;
  }

  addFirst(waiter: Waiter): void {
    waiter.behind = this.first;
    if (this.first === undefined) this.last = waiter;
    else this.first.ahead = waiter;
    this.first = waiter;
    this.size++;
  }

  remove(waiter: Waiter, state: 'started' | 'gone'): void {
    const { ahead, behind } = waiter;
    if (ahead === undefined) this.first = behind;
    else ahead.behind = behind;
    if (behind === undefined) this.last = ahead;
    else behind.ahead = ahead;
    waiter.ahead = undefined;
    waiter.behind = undefined;
    waiter.state = state;
    this.size--;
  }
}

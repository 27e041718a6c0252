import { AsyncLocalStorage } from 'node:async_hooks';

const realSetImmediate = setImmediate;
/** Ends a run whose timers keep making more. */
const MOST_STEPS = 100_000;

/** The id of the call on whose behalf code runs. */
export const ambientCall = new AsyncLocalStorage<number | undefined>();

/** What a fake `setTimeout` returns. */
export class Timer {
  dueAt = 0;
  readonly call = ambientCall.getStore();
  #hasRef = true;

  constructor(
    readonly clock: Clock,
    readonly action: () => void,
    readonly delay: number,
    readonly kind: 'timeout' | 'interval' | 'model',
  ) {
    clock.schedule(this);
  }

  ref(): this {
    this.#hasRef = true;
    return this;
  }

  unref(): this {
    this.#hasRef = false;
    return this;
  }

  hasRef(): boolean {
    return this.#hasRef;
  }

  refresh(): this {
    this.cancel();
    this.clock.schedule(this);
    return this;
  }

  cancel(): void {
    this.clock.unschedule(this);
  }
}

/**
 * Time that jumps from one timer to the next. @sinonjs/fake-timers is not used: its timers lose their async context, and
 * it cannot tell the product's timers from the model's.
 */
export class Clock {
  /** Milliseconds since the run began. */
  now = 0;
  /** The next to fire is the last. */
  readonly #timers: Timer[] = [];

  constructor(readonly onThrow: (error: unknown) => void) {}

  /** The timers that the product has set and not cleared. */
  get productTimers(): Timer[] {
    return this.#timers.filter(({ kind }) => kind !== 'model');
  }

  /** A timer of the model's own. */
  after(delay: number, action: () => void): Timer {
    return new Timer(this, action, delay, 'model');
  }

  sleep(delay: number): Promise<void> {
    return new Promise((resolve) => this.after(delay, resolve));
  }

  schedule(timer: Timer): void {
    timer.dueAt = this.now + timer.delay;
    this.#timers.splice(this.#timers.findLastIndex(({ dueAt }) => dueAt > timer.dueAt) + 1, 0, timer);
  }

  unschedule(timer: Timer): void {
    const index = this.#timers.indexOf(timer);
    if (index !== -1) this.#timers.splice(index, 1);
  }

  /** Fires timers for `duration`, or until `isDone`. A real turn of the loop after each drains promises and `nextTick`. */
  run(duration: number, isDone: () => boolean = () => false): Promise<void> {
    const end = this.now + duration;
    let steps = 0;
    return new Promise((resolve) => {
      const step = (): void => {
        const timer = this.#timers.at(-1);
        if (isDone()) {
          resolve();
        } else if (timer === undefined || timer.dueAt > end) {
          this.now = end;
          resolve();
        } else if (++steps > MOST_STEPS) {
          this.onThrow(new Error('Timers keep firing without end'));
          resolve();
        } else {
          realSetImmediate(step);
          this.#fire(timer);
        }
      };
      realSetImmediate(step);
    });
  }

  #fire(timer: Timer): void {
    this.#timers.pop();
    this.now = timer.dueAt;
    if (timer.kind === 'interval') this.schedule(timer);
    try {
      if (timer.call === undefined) timer.action();
      else ambientCall.run(timer.call, timer.action);
    } catch (error) {
      this.onThrow(error);
    }
  }
}

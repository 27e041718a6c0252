import { type Context, type Next, ScallionError, type State, TimeoutError } from '@scallion/core';
import { copyOutcome } from './own-copy.js';
import { type Answer, type Errand, travel } from './trip.js';

/** A follower gets `undefined` where the answer is for the leader alone. */
type Passenger = (answer: Answer | undefined) => void;

/** How long past its deadline a caller waits for the inner layers' fallback. */
const GRACE_MS = 50;
/** How long past its deadline a flight may still be winding down. */
const LOST_AFTER_MS = 2000;

/** An errand that several calls wait for. It runs on detached forks, and goes on while any of them is left. */
export class Flight {
  readonly #followers = new Set<Passenger>();
  /** A call's state is the one thing that its forks have in common. */
  readonly #calls = new Set<State>();
  readonly #onEnd: () => void;
  #waiting = 0;
  #fork: Context | undefined;
  #abandonedFor: { reason: unknown } | undefined;

  /** `onEnd` runs when it is too late to join. */
  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** workerd drops a request's timers and connections once it has answered, and such a flight would never land. */
  get isLost(): boolean {
    return this.#fork !== undefined && Date.now() > this.#fork.deadline + LOST_AFTER_MS;
  }

  carries(ctx: Context): boolean {
    return this.#calls.has(ctx.state);
  }

  async fly(ctx: Context, next: Next, errand: Errand): Promise<Answer> {
    let answer: Answer | undefined;
    try {
      answer = await errand((edit) => {
        this.#fork = ctx.fork({ detached: true });
        if (this.#abandonedFor !== undefined) this.#fork.abort(this.#abandonedFor.reason);
        return travel(this.#fork, next, edit);
      });
      return answer;
    } finally {
      this.#onEnd();
      // The copies are made before the leader goes on, since it gets the original.
      for (const follower of this.#followers) {
        follower(
          answer && isShareable(answer)
            ? { ...answer, outcome: copyOutcome(answer.outcome, answer.sharesCookies) }
            : undefined,
        );
      }
    }
  }

  lead(ctx: Context, next: Next, errand: Errand): Promise<Answer> {
    this.#board(ctx);
    return this.#waitFor(ctx, this.fly(ctx, next, errand));
  }

  follow(ctx: Context): Promise<Answer | undefined> {
    let passenger: Passenger = () => {};
    const landing = new Promise<Answer | undefined>((resolve) => {
      passenger = resolve;
    });
    this.#board(ctx);
    this.#followers.add(passenger);
    return this.#waitFor(ctx, landing).finally(() => this.#followers.delete(passenger));
  }

  #board(ctx: Context): void {
    this.#calls.add(ctx.state);
    this.#waiting++;
  }

  async #waitFor<Landed extends Answer | undefined>(ctx: Context, landing: Promise<Landed>): Promise<Landed> {
    try {
      return await ctx.waitFor(landing);
    } catch (reason) {
      if (--this.#waiting === 0) this.#abandon(reason);
      const fallback = reason instanceof TimeoutError ? await this.#fallback(landing) : undefined;
      if (fallback === undefined) throw reason;
      return fallback;
    }
  }

  /** The last caller's reason goes inward, so that a breaker there can tell a timeout from an abort. */
  #abandon(reason: unknown): void {
    this.#onEnd();
    this.#abandonedFor = { reason };
    this.#fork?.abort(reason);
  }

  /** Where the request's time runs out with the caller's, a layer further in, such as a cache, may still answer. */
  async #fallback<Landed extends Answer | undefined>(landing: Promise<Landed>): Promise<Landed | undefined> {
    const fork = this.#fork;
    if (fork === undefined || (this.#waiting > 0 && fork.deadline - Date.now() > GRACE_MS)) return undefined;
    let timer: NodeJS.Timeout | undefined;
    const graceOver = new Promise<undefined>((resolve) => {
      timer = setTimeout(resolve, GRACE_MS, undefined);
    });
    const answer = await Promise.race([landing, graceOver]).finally(() => clearTimeout(timer));
    return answer?.outcome.ok && fork.signal.aborted ? answer : undefined;
  }
}

/**
 * An inner layer may answer with a stream though nobody asked for one. An error of its own names no request, so nothing
 * shows that it is not about one user.
 */
function isShareable({ isShareable, outcome: { ok, response, error } }: Answer): boolean {
  return isShareable && !response?.isStreamed && (ok || error instanceof ScallionError);
}

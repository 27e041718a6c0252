import type { Context, Next, State } from '@scallion/core';
import { copyOutcome } from './own-copy.js';
import { type Answer, type Errand, travel } from './trip.js';

/** A follower gets `undefined` where the answer is for the leader alone. */
type Passenger = (answer: Answer | undefined) => void;

/** An errand that several calls wait for. It runs on detached forks, and goes on while any of them is left. */
export class Flight {
  readonly #followers = new Set<Passenger>();
  /** A call's state is the one thing that its forks have in common. */
  readonly #calls = new Set<State>();
  readonly #onEnd: () => void;
  #hasLeader = true;
  #fork: Context | undefined;
  #abandonedFor: { reason: unknown } | undefined;

  /** `onEnd` runs when it is too late to join. */
  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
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
        follower(answer && isShareable(answer) ? { ...answer, outcome: copyOutcome(answer.outcome) } : undefined);
      }
    }
  }

  async lead(ctx: Context, next: Next, errand: Errand): Promise<Answer> {
    this.#calls.add(ctx.state);
    try {
      return await ctx.waitFor(this.fly(ctx, next, errand));
    } catch (reason) {
      this.#hasLeader = false;
      this.#endIfEmpty(reason);
      throw reason;
    }
  }

  async follow(ctx: Context): Promise<Answer | undefined> {
    let passenger: Passenger = () => {};
    const landing = new Promise<Answer | undefined>((resolve) => {
      passenger = resolve;
    });
    this.#calls.add(ctx.state);
    this.#followers.add(passenger);
    try {
      return await ctx.waitFor(landing);
    } catch (reason) {
      this.#followers.delete(passenger);
      this.#endIfEmpty(reason);
      throw reason;
    }
  }

  /** The last caller's reason goes inward, so that a breaker there can tell a timeout from an abort. */
  #endIfEmpty(reason: unknown): void {
    if (this.#hasLeader || this.#followers.size > 0) return;
    this.#onEnd();
    this.#abandonedFor = { reason };
    this.#fork?.abort(reason);
  }
}

/** An inner layer may answer with a stream though nobody asked for one. */
function isShareable(answer: Answer): boolean {
  return answer.isShareable && !answer.outcome.response?.isStreamed;
}

import type { HttpResponse } from '../message/message.js';
import type { Step } from '../stack/pipeline.js';
import type { CallContext } from './call-context.js';
import type { Hold } from './scope.js';

/** What one layer has under way on one context, and so what an abort has to do about it. */
export class Turn implements Hold {
  isOver = false;
  /** How many runs of the inner layers are under way, and how far the one on this turn's own context has got. */
  openRuns = 0;
  ownRun: 'unused' | 'running' | 'ended' = 'unused';
  lastFork: CallContext | undefined;
  #resolve: (() => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  /** An answer that an outer layer left on the context is not this layer's choice. */
  readonly #inherited: HttpResponse | undefined;

  constructor(
    readonly ctx: CallContext,
    readonly index: number,
    readonly step: Step,
  ) {
    this.#inherited = ctx.responseSoFar;
  }

  get #isGuarded(): boolean {
    return this.#reject !== undefined;
  }

  /** A promise of our own for the turn's end, which an abort can reject though the layer hangs. */
  guard(): Promise<void> {
    this.ctx.hold(this);
    return new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  /** Does the rest of the turn once `work` has resolved. One guard covers the whole turn, so only the first wait makes one. */
  resumeAfter(work: PromiseLike<unknown>, rest: (value: unknown) => Promise<void> | undefined): Promise<void> {
    const whole = Promise.resolve(work).then(rest);
    if (this.#isGuarded) return whole;
    whole.then(this.succeed.bind(this), this.fail.bind(this));
    return this.guard();
  }

  /** Only the innermost turn is given up on. Those around it hear through `next()`, and may still answer. */
  interrupt(reason: unknown): void {
    if (this.openRuns === 0 && !this.ctx.isWaiting) this.fail(reason);
  }

  /** The inner layers start on `inner`, which is this turn's context or a fork. */
  enter(inner: CallContext): void {
    inner.hasRun = true;
    this.openRuns++;
    if (inner === this.ctx) this.ownRun = 'running';
  }

  leave(inner: CallContext): void {
    this.openRuns--;
    if (inner === this.ctx) this.ownRun = 'ended';
    else this.lastFork = inner;
  }

  succeed(): void {
    this.end();
    this.#resolve?.();
  }

  fail(error: unknown): void {
    this.end();
    this.#reject?.(error);
  }

  /** A layer that has not chosen an answer stands by that of the fork that finished last. */
  end(): void {
    const { ctx, lastFork } = this;
    if (this.isOver) return;
    this.isOver = true;
    if (this.#isGuarded) ctx.letGo(this);
    if (lastFork?.hasResponse && ctx.responseSoFar === this.#inherited) ctx.response = lastFork.response;
  }
}

import { ConfigError } from '../errors/errors.js';
import type { HttpResponse } from '../message/message.js';
import type { Outcome } from '../message/outcome.js';
import { makeSpreadable } from '../message/request.js';
import type { Context, Next } from '../stack/context.js';
import type { Step } from '../stack/pipeline.js';
import { CallContext } from './call-context.js';
import { runHalves } from './halves.js';
import { Trip } from './trip.js';

const SWALLOWED = 'did not answer after next() failed. Await it, and rethrow or set ctx.response';

/** Runs layer `index` on a context, and through it those further in. Past the last one is a trip to the adapter. */
export function runLayer(ctx: CallContext, index: number): Promise<void> {
  if (ctx.reason !== undefined) return Promise.reject(ctx.reason);
  const step = ctx.call.settings.pipeline.steps[index];
  if (step === undefined) return new Trip(ctx).answered;
  const turn = new Turn(ctx, index, step);
  return step.layer.handle === undefined ? runHalves(turn) : turn.handle();
}

/** One layer's turn on one context. */
class Turn {
  isOver = false;
  outcome!: Outcome;
  kept!: never;
  /** How many runs of the inner layers are under way, and how far the one on this turn's own context has got. */
  #running = 0;
  #ownRun: 'unused' | 'running' | 'ended' = 'unused';
  #lastFork: CallContext | undefined;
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

  get options(): never {
    return this.step.options;
  }

  get next(): Next {
    return this.#next.bind(this);
  }

  handle(): Promise<void> {
    const { ctx, step } = this;
    const guarded = this.guard();
    try {
      makeSpreadable(ctx.request);
      const handling = step.layer.handle?.(ctx, this.next, step.options);
      Promise.resolve(handling).then(this.#onReturn.bind(this), this.fail.bind(this));
    } catch (error) {
      this.fail(error);
    }
    return guarded;
  }

  /** A promise of our own for the turn's end, which an abort can reject though the layer hangs. */
  guard(): Promise<void> {
    this.ctx.hold(this);
    return new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  /** Only the innermost turn is given up on. Those around it hear through `next()`, and may still answer. */
  interrupt(reason: unknown): void {
    if (this.#running === 0 && !this.ctx.isWaiting) this.fail(reason);
  }

  /** Runs the inner layers. `leave` must follow when they have ended. */
  enter(ctx: CallContext): Promise<void> {
    ctx.hasRun = true;
    this.#running++;
    if (ctx === this.ctx) this.#ownRun = 'running';
    return runLayer(ctx, this.index + 1);
  }

  leave(ctx: CallContext): void {
    this.#running--;
    if (ctx === this.ctx) this.#ownRun = 'ended';
    else this.#lastFork = ctx;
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
    const { ctx } = this;
    if (this.isOver) return;
    this.isOver = true;
    if (this.#reject !== undefined) ctx.letGo(this);
    if (this.#lastFork?.hasResponse && ctx.responseSoFar === this.#inherited) ctx.response = this.#lastFork.response;
  }

  #next(fork?: Context): Promise<void> {
    const ctx = fork ?? this.ctx;
    if (!(ctx instanceof CallContext)) return this.#refuse('passed next() something that is not from ctx.fork()');
    if (ctx === this.ctx ? this.#ownRun !== 'unused' : ctx.hasRun) {
      return this.#refuse('called next() twice on one context. To run the inner layers again, pass it ctx.fork()');
    }
    ctx.hasRun = true;
    if (ctx.call !== this.ctx.call) return ctx.call.run(ctx, this.index + 1);
    if (this.isOver && ctx.reason === undefined && (ctx === this.ctx || ctx.call.isSettled)) {
      return this.#refuse('called next() after it had returned. Background work needs ctx.fork({ detached: true })');
    }
    const running = this.enter(ctx);
    // This also keeps a failure that the layer has not awaited from bringing the process down.
    const leave = this.leave.bind(this, ctx);
    running.then(leave, leave);
    return running;
  }

  #onReturn(): void {
    const { ctx } = this;
    this.end();
    const isWaiting = this.#ownRun === 'running' || (this.#running > 0 && !ctx.hasResponse);
    const hasAsked = this.#ownRun !== 'unused' || this.#lastFork !== undefined;
    if (isWaiting) this.fail(this.#breach('returned without awaiting next()'));
    else if (ctx.hasResponse) this.succeed();
    else this.fail(ctx.reason ?? this.#breach(hasAsked ? SWALLOWED : 'neither set ctx.response nor called next()'));
  }

  #refuse(what: string): Promise<never> {
    const refusal = Promise.reject(this.#breach(what));
    refusal.catch(() => {});
    return refusal;
  }

  #breach(what: string): ConfigError {
    const { name } = this.step.layer;
    const place = name === 'anonymous' ? ` (number ${this.index + 1})` : '';
    return new ConfigError(`The layer "${name}"${place} ${what}`, { request: this.ctx.request });
  }
}

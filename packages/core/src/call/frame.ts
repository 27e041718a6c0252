import { ConfigError } from '../errors/errors.js';
import type { Context } from '../stack/context.js';
import type { Step } from '../stack/pipeline.js';
import { CallContext } from './call-context.js';
import { Exchange } from './exchange.js';

const ignore = (): void => {};

/**
 * One run of one layer on one context; past the last layer, of the adapter. It has a promise apart from the layer's own,
 * so that an abort can reject it even where the layer hangs.
 */
export class Frame {
  readonly ctx: CallContext;
  readonly promise: Promise<void>;
  isDone = false;
  /** How many runs of the inner layers this one has under way, detached ones aside. */
  pending = 0;
  readonly #index: number;
  readonly #parent: Frame | undefined;
  #resolve: () => void = ignore;
  #reject: (error: unknown) => void = ignore;
  /** The run of the inner layers on this frame's own context. */
  #inner: Frame | undefined;
  #lastFork: CallContext | undefined;

  constructor(ctx: CallContext, index: number, parent: Frame | undefined) {
    this.ctx = ctx;
    this.#index = index;
    this.#parent = parent;
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
  }

  get #step(): Step | undefined {
    return this.ctx.call.settings.pipeline.steps[this.#index];
  }

  start(): Promise<void> {
    const { ctx } = this;
    const step = this.#step;
    ctx.call.frames.push(this);
    if (this.#parent !== undefined) this.#parent.pending++;
    try {
      if (ctx.reason !== undefined) throw ctx.reason;
      if (step === undefined) {
        new Exchange(ctx, this).send();
      } else {
        Promise.resolve(step.layer.handle(ctx, (fork) => this.#next(fork), step.options)).then(
          () => this.#onReturn(),
          (error: unknown) => this.fail(error),
        );
      }
    } catch (error) {
      this.fail(error);
    }
    return this.promise;
  }

  succeed(): void {
    if (this.#finish()) this.#resolve();
  }

  fail(error: unknown): void {
    if (!this.#finish()) return;
    // A layer that has not awaited this run must not bring the process down.
    this.promise.catch(ignore);
    this.#reject(error);
  }

  #next(fork: Context | undefined): Promise<void> {
    const ctx = fork ?? this.ctx;
    if (!(ctx instanceof CallContext)) return this.#refuse('passed next() something that is not from ctx.fork()');
    if (ctx === this.ctx ? this.#inner !== undefined : ctx.hasRun) {
      return this.#refuse('called next() twice on one context. To run the inner layers again, pass it ctx.fork()');
    }
    ctx.hasRun = true;
    if (ctx.call !== this.ctx.call) return ctx.call.runDetached(new Frame(ctx, this.#index + 1, undefined));
    if (this.isDone && ctx.reason === undefined && (ctx === this.ctx || ctx.call.isSettled)) {
      return this.#refuse('called next() after it had returned. Background work needs ctx.fork({ detached: true })');
    }
    const inner = new Frame(ctx, this.#index + 1, this);
    if (ctx === this.ctx) this.#inner = inner;
    return inner.start();
  }

  #onReturn(): void {
    this.#adoptForkResponse();
    const isWaiting = this.#inner?.isDone === false || (this.pending > 0 && !this.ctx.hasResponse);
    if (isWaiting) this.fail(this.#breach('returned without awaiting next()'));
    else if (this.ctx.hasResponse) this.succeed();
    else if (this.ctx.reason !== undefined) this.fail(this.ctx.reason);
    else if (this.#inner ?? this.#lastFork)
      this.fail(this.#breach('did not answer after next() failed. Await it, and rethrow or set ctx.response'));
    else this.fail(this.#breach('neither set ctx.response nor called next()'));
  }

  #finish(): boolean {
    if (this.isDone) return false;
    this.isDone = true;
    this.#adoptForkResponse();
    const parent = this.#parent;
    if (parent !== undefined) {
      parent.pending--;
      if (parent.ctx !== this.ctx) parent.#lastFork = this.ctx;
    }
    return true;
  }

  /** A layer that has not chosen an answer stands by that of the fork that finished last. */
  #adoptForkResponse(): void {
    if (this.#lastFork?.hasResponse && !this.ctx.hasResponse) this.ctx.response = this.#lastFork.response;
  }

  #refuse(what: string): Promise<never> {
    const refusal = Promise.reject(this.#breach(what));
    refusal.catch(ignore);
    return refusal;
  }

  #breach(what: string): ConfigError {
    const name = this.#step?.layer.name;
    const place = name === 'anonymous' ? ` (number ${this.#index + 1})` : '';
    return new ConfigError(`The layer "${name}"${place} ${what}`, { request: this.ctx.request });
  }
}

import { ConfigError } from '../errors/errors.js';
import { failure, type Outcome } from '../message/outcome.js';
import { makeSpreadable } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { isThenable } from '../message/thenable.js';
import type { Context, Next } from '../stack/context.js';
import type { Passage } from '../stack/layer.js';
import type { Step } from '../stack/pipeline.js';
import { CallContext } from './call-context.js';
import { Exchange } from './exchange.js';

/** What the outermost frame resolves to when it has work for the caller to run. It returns the frame's next promise. */
export type Errand = () => Promise<Errand | undefined>;

const ignore = (): void => {};

/**
 * One run of one layer on one context; past the last layer, of the adapter. Its end is apart from the layer's own, so that
 * an abort can fail it even where the layer hangs.
 */
export class Frame implements Passage<never, never> {
  readonly ctx: CallContext;
  /** The frame of this call that began before this one. */
  readonly earlier: Frame | undefined;
  isDone = false;
  /** How many runs of the inner layers this one has under way, detached ones aside. */
  pending = 0;
  outcome = undefined as unknown as Outcome;
  kept = undefined as never;
  readonly #index: number;
  readonly #parent: Frame | undefined;
  /** An answer that an outer layer left on the context is not this layer's choice. */
  readonly #inherited: HttpResponse | undefined;
  /** Without these, the frame's end goes straight to its parent's `after`. */
  #promise: Promise<Errand | undefined> | undefined;
  #resolve: ((errand?: Errand) => void) | undefined;
  #reject: ((error: unknown) => void) | undefined;
  /** The run of the inner layers on this frame's own context. */
  #inner: Frame | undefined;
  #lastFork: CallContext | undefined;

  constructor(ctx: CallContext, index: number, parent: Frame | undefined) {
    this.ctx = ctx;
    this.#index = index;
    this.#parent = parent;
    this.#inherited = ctx.responseSoFar;
    this.earlier = ctx.call.addFrame(this);
  }

  get options(): never {
    return this.#step?.options as never;
  }

  get next(): Next {
    return this.#next.bind(this);
  }

  get #step(): Step | undefined {
    return this.ctx.call.settings.pipeline.steps[this.#index];
  }

  /** Only the outermost frame of a call that has a caller ever resolves to an errand. */
  run(): Promise<Errand | undefined> {
    const promise = this.#makePromise();
    this.#start();
    return promise;
  }

  succeed(): void {
    if (!this.#finish()) return;
    if (this.#resolve !== undefined) this.#resolve();
    else (this.#parent as Frame).#runAfter(success(this.ctx.response, this.outcome));
  }

  fail(error: unknown): void {
    if (!this.#finish()) return;
    if (this.#reject !== undefined) this.#reject(error);
    else this.#failParent(error);
    // A layer that has not awaited this run must not bring the process down.
    this.#promise?.catch(ignore);
  }

  /**
   * Fails the frame from outside its call. The `after` halves must not run in the async context of whoever did that, which
   * may be another user's, and the caller's own `await` is a way back that costs other calls nothing.
   */
  interrupt(error: unknown): void {
    let outermost: Frame = this;
    while (outermost.#parent !== undefined) outermost = outermost.#parent;
    const hasCaller = !outermost.isDone && !outermost.ctx.call.isDetached;
    if (this.#reject !== undefined || !hasCaller) {
      this.fail(error);
    } else if (this.#finish()) {
      const wakeCaller = outermost.#resolve as (errand: Errand) => void;
      const rest = outermost.#makePromise();
      wakeCaller(() => {
        (this.#parent as Frame).#runAfter(failure(error));
        return rest;
      });
    }
  }

  #makePromise(): Promise<Errand | undefined> {
    this.#promise = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    return this.#promise;
  }

  #start(): void {
    const { ctx } = this;
    const step = this.#step;
    if (this.#parent !== undefined) this.#parent.pending++;
    try {
      if (ctx.reason !== undefined) throw ctx.reason;
      if (step === undefined) {
        new Exchange(ctx, this).send();
      } else if (step.layer.handle !== undefined) {
        makeSpreadable(ctx.request);
        const handling = Promise.resolve(step.layer.handle(ctx, this.next, step.options));
        handling.then(this.#onReturn.bind(this), this.fail.bind(this));
      } else {
        const kept = step.layer.before?.(ctx, step.options);
        if (isThenable(kept)) Promise.resolve(kept).then(this.#goInward.bind(this), this.fail.bind(this));
        else this.#goInward(kept);
      }
    } catch (error) {
      this.fail(error);
    }
  }

  #goInward(kept: unknown): void {
    const ctx = kept instanceof CallContext && kept.parent === this.ctx ? kept : this.ctx;
    const inner = new Frame(ctx, this.#index + 1, this);
    this.kept = kept as never;
    ctx.hasRun = true;
    if (ctx === this.ctx) this.#inner = inner;
    inner.#start();
  }

  /** Not at once, since an abort fails frames while it is still at work. */
  #failParent(error: unknown): void {
    void Promise.resolve(failure(error)).then((outcome) => (this.#parent as Frame).#runAfter(outcome));
  }

  #runAfter(outcome: Outcome): void {
    this.outcome = outcome;
    try {
      const result = this.#step?.layer.after?.(this.ctx, this);
      if (isThenable(result)) Promise.resolve(result).then(this.#goOutward.bind(this)).catch(this.fail.bind(this));
      else this.#goOutward(result);
    } catch (error) {
      this.fail(error);
    }
  }

  #goOutward(result: unknown): void {
    if (this.isDone) return;
    const isReplaced = typeof result === 'object' && result !== null && 'ok' in result && 'response' in result;
    const { ok, response, error } = isReplaced ? (result as Outcome) : this.outcome;
    if (isReplaced && response !== undefined) this.ctx.response = response;
    if (ok) this.succeed();
    else this.fail(error);
  }

  #next(fork?: Context): Promise<void> {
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
    return inner.run() as Promise<void>;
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
    this.ctx.call.unfinished--;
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
    const hasChosen = this.ctx.responseSoFar !== this.#inherited;
    if (this.#lastFork?.hasResponse && !hasChosen) this.ctx.response = this.#lastFork.response;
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

/** Most layers pass the response on as it came, and with it the outcome. */
function success(response: HttpResponse, inner: Outcome | undefined): Outcome {
  return inner?.ok && inner.response === response ? inner : { ok: true, response };
}

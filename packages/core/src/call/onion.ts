import { ConfigError } from '../errors/errors.js';
import { isThenable } from '../message/kinds.js';
import { failure, type Outcome } from '../message/outcome.js';
import { makeSpreadable } from '../message/request.js';
import type { Context } from '../stack/context.js';
import { CallContext } from './call-context.js';
import { Trip } from './trip.js';
import { Turn } from './turn.js';

const SWALLOWED = 'did not answer after next() failed. Await it, and rethrow or set ctx.response';

/** Runs layer `index` on a context, and through it those further in. Past the last one is a trip to the adapter. */
export function runLayer(ctx: CallContext, index: number): Promise<void> {
  if (ctx.reason !== undefined) return Promise.reject(ctx.reason);
  const step = ctx.call.settings.pipeline.steps[index];
  if (step === undefined) return new Trip(ctx).answered;
  const turn = new Turn(ctx, index, step);
  return step.layer.handle === undefined ? runBefore(turn) : runHandle(turn);
}

function runHandle(turn: Turn): Promise<void> {
  const { ctx, step } = turn;
  const guarded = turn.guard();
  try {
    makeSpreadable(ctx.request);
    const handling = step.layer.handle?.(ctx, next.bind(turn), step.options);
    Promise.resolve(handling).then(onReturn.bind(turn), turn.fail.bind(turn));
  } catch (error) {
    turn.fail(error);
  }
  return guarded;
}

function next(this: Turn, fork?: Context): Promise<void> {
  const ctx = fork ?? this.ctx;
  if (!(ctx instanceof CallContext)) return refuse(this, 'passed next() something that is not from ctx.fork()');
  if (ctx === this.ctx ? this.ownRun !== 'unused' : ctx.hasRun) {
    return refuse(this, 'called next() twice on one context. To run the inner layers again, pass it ctx.fork()');
  }
  ctx.hasRun = true;
  if (ctx.call !== this.ctx.call) return ctx.call.run(ctx, this.index + 1);
  if (this.isOver && ctx.reason === undefined && (ctx === this.ctx || ctx.call.isSettled)) {
    return refuse(this, 'called next() after it had returned. Background work needs ctx.fork({ detached: true })');
  }
  this.enter(ctx);
  const running = runLayer(ctx, this.index + 1);
  // This also keeps a failure that the layer has not awaited from bringing the process down.
  const leave = this.leave.bind(this, ctx);
  running.then(leave, leave);
  return running;
}

function onReturn(this: Turn): void {
  const { ctx, ownRun, openRuns, lastFork } = this;
  this.end();
  const isEarly = ownRun === 'running' || (openRuns > 0 && !ctx.hasResponse);
  const hasAsked = ownRun !== 'unused' || lastFork !== undefined;
  if (isEarly) this.fail(breach(this, 'returned without awaiting next()'));
  else if (ctx.hasResponse) this.succeed();
  else this.fail(ctx.reason ?? breach(this, hasAsked ? SWALLOWED : 'neither set ctx.response nor called next()'));
}

/** A layer in two halves can hang only where a half returns a promise, so only then does it get a guard. */
function runBefore(turn: Turn): Promise<void> {
  try {
    const kept = turn.step.layer.before?.(turn.ctx, turn.step.options);
    return isThenable(kept) ? turn.resumeAfter(kept, goInward.bind(undefined, turn)) : goInward(turn, kept);
  } catch (error) {
    return Promise.reject(error);
  }
}

function goInward(turn: Turn, kept: unknown): Promise<void> {
  const inner = kept instanceof CallContext && kept.parent === turn.ctx ? kept : turn.ctx;
  turn.enter(inner);
  return runLayer(inner, turn.index + 1).then(
    () => runAfter(turn, inner, kept, { ok: true, response: inner.response }),
    (error: unknown) => runAfter(turn, inner, kept, failure(error)),
  );
}

function runAfter(turn: Turn, inner: CallContext, kept: unknown, outcome: Outcome): Promise<void> | undefined {
  const { layer, options } = turn.step;
  turn.leave(inner);
  try {
    const result = layer.after?.(turn.ctx, { outcome, options, kept: kept as never, next: next.bind(turn) });
    if (!isThenable(result)) return goOutward(turn, outcome, result);
    return turn.resumeAfter(result, goOutward.bind(undefined, turn, outcome));
  } catch (error) {
    turn.end();
    throw error;
  }
}

/** The outcome goes on, unless `after` has returned another. */
function goOutward(turn: Turn, outcome: Outcome, result: unknown): undefined {
  // An abort has rejected the guard already.
  if (turn.isOver) return;
  const isReplaced = typeof result === 'object' && result !== null && 'ok' in result && 'response' in result;
  const { ok, response, error } = isReplaced ? (result as Outcome) : outcome;
  if (isReplaced && response !== undefined) turn.ctx.response = response;
  turn.end();
  if (!ok) throw error;
}

function refuse(turn: Turn, what: string): Promise<never> {
  const refusal = Promise.reject(breach(turn, what));
  refusal.catch(() => {});
  return refusal;
}

function breach({ ctx, index, step: { layer } }: Turn, what: string): ConfigError {
  const place = layer.name === 'anonymous' ? ` (number ${index + 1})` : '';
  return new ConfigError(`The layer "${layer.name}"${place} ${what}`, { request: ctx.request });
}

import { isThenable } from '../message/kinds.js';
import { failure, type Outcome } from '../message/outcome.js';
import type { Passage } from '../stack/layer.js';
import type { Step } from '../stack/pipeline.js';
import { CallContext } from './call-context.js';

/** What the onion's turn lends to a layer in two halves. It is also what `after` gets as its passage. */
interface Turn extends Passage<never, never> {
  readonly ctx: CallContext;
  readonly step: Step;
  readonly isOver: boolean;
  outcome: Outcome;
  kept: never;
  guard(): Promise<void>;
  succeed(): void;
  fail(error: unknown): void;
  enter(ctx: CallContext): Promise<void>;
  leave(ctx: CallContext): void;
  end(): void;
}

/** `before`, the inner layers, then `after`. Only a half that returns a promise can hang, so only then is there a guard. */
export function runHalves(turn: Turn): Promise<void> {
  try {
    const kept = turn.step.layer.before?.(turn.ctx, turn.options);
    if (!isThenable(kept)) return goInward(turn, kept, false);
    return guard(
      turn,
      Promise.resolve(kept).then((value) => goInward(turn, value, true)),
    );
  } catch (error) {
    return Promise.reject(error);
  }
}

function goInward(turn: Turn, kept: unknown, isGuarded: boolean): Promise<void> {
  const ctx = kept instanceof CallContext && kept.parent === turn.ctx ? kept : turn.ctx;
  turn.kept = kept as never;
  return turn.enter(ctx).then(
    () => runAfter(turn, ctx, { ok: true, response: ctx.response }, isGuarded),
    (error: unknown) => runAfter(turn, ctx, failure(error), isGuarded),
  );
}

function runAfter(turn: Turn, inner: CallContext, outcome: Outcome, isGuarded: boolean): Promise<void> | undefined {
  turn.leave(inner);
  turn.outcome = outcome;
  try {
    const result = turn.step.layer.after?.(turn.ctx, turn);
    if (!isThenable(result)) return goOutward(turn, result);
    const rest = Promise.resolve(result).then((value) => goOutward(turn, value));
    return isGuarded ? rest : guard(turn, rest);
  } catch (error) {
    turn.end();
    throw error;
  }
}

function guard(turn: Turn, rest: Promise<void>): Promise<void> {
  rest.then(turn.succeed.bind(turn), turn.fail.bind(turn));
  return turn.guard();
}

/** The outcome goes on, unless `after` has returned another. */
function goOutward(turn: Turn, result: unknown): undefined {
  if (turn.isOver) return;
  const isReplaced = typeof result === 'object' && result !== null && 'ok' in result && 'response' in result;
  const { ok, response, error } = isReplaced ? (result as Outcome) : turn.outcome;
  if (isReplaced && response !== undefined) turn.ctx.response = response;
  turn.end();
  if (!ok) throw error;
}

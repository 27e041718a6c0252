import { type Context, isServiceFailure, type Outcome, type StateKey, stateKey } from '@scallion/core';
import { canShare, fullKey } from './flights.js';
import { copyOutcome } from './own-copy.js';
import { reusableUntil } from './reusability.js';
import type { Answer } from './trip.js';

/** Where one call's answer is, or will be. */
export interface Place {
  /** How often its path has been written to. */
  readonly writes: number;
  recall(): Answer | undefined;
  keep(outcome: Outcome): void;
}

interface Path {
  readonly writes: number;
  readonly outcomes: Map<string, { readonly outcome: Outcome; readonly until: number }>;
}

/** The answers that a `dedupe` remembers, by path so that a write can drop them. */
export class Memo {
  readonly #paths = new Map<string, Path>();
  readonly #hasAsked: StateKey<true>;

  constructor(layerName: string) {
    this.#hasAsked = stateKey(`dedupe.${layerName}.hasAsked`);
  }

  placeOf(ctx: Context, identity: string): Place | undefined {
    if (!canShare(ctx)) return undefined;
    const name = pathOf(ctx.request.url);
    const path = this.#paths.get(name) ?? { writes: 0, outcomes: new Map() };
    this.#paths.set(name, path);
    const key = fullKey(ctx, identity);
    // A call that asks again was not content with the first answer.
    const isRepeat = ctx.state.has(this.#hasAsked);
    ctx.state.set(this.#hasAsked, true);
    return {
      writes: path.writes,
      recall() {
        const kept = isRepeat ? undefined : path.outcomes.get(key);
        return kept && Date.now() < kept.until ? { outcome: copyOutcome(kept.outcome), isShareable: true } : undefined;
      },
      keep(outcome) {
        const { response } = outcome;
        if (response === undefined || isServiceFailure(outcome)) return;
        const now = Date.now();
        const until = response.isStreamed ? now : reusableUntil(response, now);
        if (until > now) path.outcomes.set(key, { outcome: copyOutcome(outcome), until });
        else path.outcomes.delete(key);
      },
    };
  }

  /** An answer that is under way lands in the old `Path`, where nobody looks. */
  forget(url: URL): void {
    const path = this.#paths.get(pathOf(url));
    if (path !== undefined) this.#paths.set(pathOf(url), { writes: path.writes + 1, outcomes: new Map() });
  }
}

function pathOf({ origin, pathname }: URL): string {
  return origin + pathname;
}

import { AbortError, type Context, type Next, TimeoutError } from '@scallion/core';
import { commitInBackground } from '../storage/commit.js';
import { Flight } from './flight.js';
import { chosenStores } from './inner-layers.js';
import { type Answer, type Errand, travel } from './trip.js';

/** A follower with less than this share of its time left does not start afresh when the leader's time is up. */
const WORTH_ANOTHER_TRY = 0.1;

/** The requests that one layer has under way, so that concurrent calls with one key share one. */
export class Flights {
  readonly #byKey = new Map<string, Flight>();

  /** Resolves to an answer of this caller's own, which at its deadline or abort is a failure. Without a key, it goes alone. */
  async run(ctx: Context, next: Next, key: string | undefined, errand: Errand): Promise<Answer> {
    try {
      const shared =
        key !== undefined && canShare(ctx) ? await this.#share(ctx, next, fullKey(ctx, key), errand) : undefined;
      return shared ?? (await errand((edit) => travel(ctx.fork(), next, edit)));
    } catch (error) {
      return { outcome: { ok: false, error, response: undefined }, isShareable: false };
    }
  }

  /** Runs an errand that nobody waits for, unless one with that key is under way, and writes its draft. */
  async runInBackground(ctx: Context, next: Next, key: string, errand: Errand): Promise<void> {
    const full = fullKey(ctx, key);
    if (this.#byKey.get(full)?.isLost === false) return;
    const { draft } = await this.#open(full).fly(ctx, next, errand);
    if (draft !== undefined) await commitInBackground(ctx, draft);
  }

  async #share(ctx: Context, next: Next, key: string, errand: Errand): Promise<Answer | undefined> {
    // A detached fork would be sent even for a call that has been aborted meanwhile.
    await ctx.waitFor(undefined);
    for (;;) {
      const flight = this.#byKey.get(key);
      if (flight === undefined || flight.isLost) return this.#open(key).lead(ctx, next, errand);
      // A call that asks twice at once, as under `hedge`, wants a second request.
      if (flight.carries(ctx)) return undefined;
      const answer = await flight.follow(ctx);
      if (answer === undefined || !wasCutShort(answer, ctx)) return answer;
    }
  }

  #open(key: string): Flight {
    const flight = new Flight(() => this.#byKey.get(key) === flight && this.#byKey.delete(key));
    this.#byKey.set(key, flight);
    return flight;
  }
}

/** A stream, a body and callbacks belong to one caller. */
export function canShare({ options, request }: Context): boolean {
  return !options.stream && !options.onProgress && !options.onInformational && request.body === undefined;
}

export function fullKey({ options, layers }: Context, key: string): string {
  const { redirects, maxResponseBytes, timeout, proxy, adapter } = options;
  return `${redirects} ${maxResponseBytes} ${timeout.attempt} ${proxy} ${adapter.destination}${chosenStores(layers)}\n${key}`;
}

/** Whether the flight ended for a reason of the leader's own: its deadline, or its client's closing. */
function wasCutShort({ outcome: { error } }: Answer, ctx: Context): boolean {
  if (error instanceof AbortError) return true;
  if (!(error instanceof TimeoutError) || error.phase !== 'total') return false;
  return ctx.deadline - Date.now() > (ctx.options.timeout.total || 0) * WORTH_ANOTHER_TRY;
}

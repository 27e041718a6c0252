import type { Context } from '@scallion/core';
import type { Issuer } from './token.js';
import { TokenFailure } from './token-error.js';

/** How long a refresh may take, in milliseconds. */
/** A call, or a resumed request, that waits for a token. */
export type Waiting = Pick<Context, 'request' | 'waitFor'>;

interface Limits {
  readonly timeout: number;
  /** From when its last waiter has left. */
  readonly grace: number;
}

/** One run of a token source, which any number of calls may wait for. It ends in time even where the source hangs. */
export class Refresh<Held> {
  /** Whether it was given up because nobody was waiting for it any more. */
  wasAbandoned = false;
  readonly startedAt = Date.now();
  readonly #result: Promise<Held | TokenFailure>;
  readonly #controller = new AbortController();
  readonly #grace: number;
  readonly #timeout: number;
  readonly #timer: NodeJS.Timeout;
  #graceTimer: NodeJS.Timeout | undefined;
  #waiters = 0;
  #announce: ((result: Held | TokenFailure) => void) | undefined;

  /** `onEnd` runs once, before any waiter goes on. */
  constructor(source: Issuer<Held>, { timeout, grace }: Limits, onEnd: (result: Held | TokenFailure) => void) {
    this.#grace = grace;
    this.#timeout = timeout;
    this.#result = new Promise((resolve) => {
      this.#announce = (result) => {
        onEnd(result);
        resolve(result);
      };
    });
    this.#timer = setTimeout(() => this.#giveUp(`none came within ${timeout} ms`), timeout);
    this.#timer.unref?.();
    // Not at once: a source that calls through the same layer must find this refresh under way, or it would recurse.
    // A promise, because Jest's fake timers hold back `queueMicrotask`.
    void Promise.resolve().then(async () => this.#end(await ask(source, this.#controller.signal)));
  }

  /** Rejects only at this call's own deadline or abort. */
  async waitIn(ctx: Waiting): Promise<Held | TokenFailure> {
    this.#waiters++;
    clearTimeout(this.#graceTimer);
    // A call with no deadline has nothing else to keep the process from exiting under it.
    this.#timer.ref?.();
    try {
      return await ctx.waitFor(this.#result);
    } finally {
      if (--this.#waiters === 0 && this.#announce !== undefined) this.#startGrace();
    }
  }

  /** workerd drops a request's timers and connections once it has answered, and such a refresh would never end. */
  endIfLost(): void {
    if (Date.now() - this.startedAt <= this.#timeout) return;
    try {
      this.#giveUp(`none came within ${this.#timeout} ms`);
    } catch {
      // Nor does it let one request abort another's signal.
    }
  }

  #startGrace(): void {
    this.#timer.unref?.();
    if (this.#grace === Number.POSITIVE_INFINITY) return;
    this.#graceTimer = setTimeout(() => {
      this.wasAbandoned = true;
      this.#giveUp('no call is waiting for it');
    }, this.#grace);
    this.#graceTimer.unref?.();
  }

  #giveUp(why: string): void {
    this.#end(new TokenFailure(why, { reason: 'timeout' }));
    this.#controller.abort(new DOMException(`Gave up on the token: ${why}`, 'TimeoutError'));
  }

  #end(result: Held | TokenFailure): void {
    clearTimeout(this.#timer);
    clearTimeout(this.#graceTimer);
    this.#announce?.(result);
    this.#announce = undefined;
  }
}

async function ask<Held>(source: Issuer<Held>, signal: AbortSignal): Promise<Held | TokenFailure> {
  try {
    return await source({ signal });
  } catch (cause) {
    return cause instanceof TokenFailure ? cause : new TokenFailure('`token` threw', { reason: 'failed', cause });
  }
}

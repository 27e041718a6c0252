import type { Context } from '@scallion/core';
import { Refresh, type Waiting } from './refresh.js';
import type { Issuer, Token } from './token.js';
import { TokenError, TokenFailure } from './token-error.js';

interface Timing {
  readonly timeout: number;
  readonly renewBefore: number;
  /** Whether the source may be cut off once no call waits. One that spends a refresh token must get to store the next. */
  readonly isInterruptible: boolean;
}

/** How long a refresh goes on with no call waiting: enough to serve the next call, and little for a script to sit out. */
const GRACE_MS = 1000;
const SHORTEST_RENEWAL_PAUSE_MS = 1000;

/** Holds a layer's one token, and runs one refresh at a time. Calls drive it: it has no timer of its own. */
export class TokenKeeper<Held extends { readonly expiresAt: number } = Token> {
  readonly #source: Issuer<Held>;
  readonly #timing: Timing;
  #token: Held | undefined;
  #renewAt = 0;
  #refresh: Refresh<Held> | undefined;
  #grace = GRACE_MS;

  constructor(source: Issuer<Held>, timing: Timing) {
    this.#source = source;
    this.#timing = timing;
  }

  /** The token in hand, unless it has expired. Near its end, this starts a renewal in the background. */
  current(): Held | undefined {
    this.#refresh?.endIfLost();
    const token = this.#token;
    if (token === undefined || token.expiresAt === Number.POSITIVE_INFINITY) return token;
    const now = Date.now();
    if (now >= token.expiresAt) return undefined;
    if (now >= this.#renewAt) this.#refresh ??= this.#start();
    return token;
  }

  /** Waits for a new token, from the refresh under way if there is one. */
  async next(ctx: Waiting): Promise<Held> {
    this.#refresh ??= this.#start();
    const result = await this.#refresh.waitIn(ctx);
    if (!(result instanceof TokenFailure)) return result;
    throw new TokenError(`Could not get a token: ${result.message}`, { ...result.details, request: ctx.request });
  }

  /** Like `next`, but resolves to `undefined` once the refresh has been under way for `patience` milliseconds. */
  async nextWithin(ctx: Context, patience: number): Promise<Held | undefined> {
    if (patience >= this.#timing.timeout) return this.next(ctx);
    this.#refresh ??= this.#start();
    const left = this.#refresh.startedAt + patience - Date.now();
    let timer: NodeJS.Timeout | undefined;
    const timeUp = new Promise<undefined>((resolve) => {
      // Once the patience has run out, not even a timer of 0, which a fake clock would hold back.
      if (left <= 0 && patience > 0) resolve(undefined);
      else timer = setTimeout(resolve, Math.max(0, left), undefined);
    });
    return Promise.race([this.next(ctx), timeUp]).finally(() => clearTimeout(timer));
  }

  /** Forgets a token that was refused, unless another has taken its place already. */
  drop(token: Held): void {
    if (this.#token === token) this.#token = undefined;
  }

  #start(): Refresh<Held> {
    const { timeout, isInterruptible } = this.#timing;
    const grace = isInterruptible ? this.#grace : Number.POSITIVE_INFINITY;
    return new Refresh(this.#source, { timeout, grace }, (result) => {
      // Otherwise a source that is slower than its callers' deadlines would never get to finish.
      if (this.#refresh?.wasAbandoned) this.#grace = Math.min(this.#grace * 2, timeout);
      this.#refresh = undefined;
      if (result instanceof TokenFailure) this.#postponeRenewal();
      else this.#keep(result);
    });
  }

  #keep(token: Held): void {
    this.#token = token;
    // At most half its life, or a short-lived token would be due for renewal from the start.
    this.#renewAt = token.expiresAt - Math.min(this.#timing.renewBefore, (token.expiresAt - Date.now()) / 2);
  }

  /** While the token in hand still serves, a source that is down is not asked by every call. */
  #postponeRenewal(): void {
    if (this.#token === undefined) return;
    const now = Date.now();
    this.#renewAt = now + Math.max((this.#token.expiresAt - now) / 4, SHORTEST_RENEWAL_PAUSE_MS);
  }
}

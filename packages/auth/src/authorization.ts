import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  type Context,
  credentialOwners,
  type HttpRequest,
  type HttpResponse,
  isRepeatable,
} from '@scallion/core';
import { mayResume, resumptionOf, waitingOf } from './resumption.js';
import type { Token } from './token.js';
import { TokenError } from './token-error.js';
import type { TokenKeeper } from './token-keeper.js';

export const UNAUTHORIZED = 401;

/** An attempt that gave up its place in a line to wait for a token. Nothing of it was sent. */
export class SteppedAside extends TokenError {}

/** One run of the inner layers with a token. It is on a fork, so that outer layers never hold the token. */
export class Authorization {
  readonly fork: Context;
  /** The last token that went, or is to go, with the request. */
  token: Token;
  readonly #first: Token;
  /** A redirect's hop starts from a request that may carry any of them. */
  readonly #tokens: Token[];
  readonly #keeper: TokenKeeper;
  readonly #patience: number;
  /** Whether the last resumed request got a 401. */
  #wasRefused = false;

  constructor(ctx: Context, token: Token, keeper: TokenKeeper, patience: number) {
    this.fork = ctx.fork();
    this.token = token;
    this.#first = token;
    this.#tokens = [token];
    this.#keeper = keeper;
    this.#patience = patience;
    this.fork.request.headers.set('authorization', token.header);
    if (token.cacheAs !== undefined) noteOwner(ctx, token, token.cacheAs);
    // A token that is born expired is for one use, and the next would be no better.
    const canExpire = token.expiresAt !== Number.POSITIVE_INFINITY && !hasExpired(token);
    if (canExpire) this.fork.beforeSend((attempt) => this.#renewIfExpired(attempt));
    if (mayResume(ctx)) this.fork.aroundAdapter((request, call, adapter) => this.#send(request, call, adapter));
  }

  /** A download may outlast its token. The layer may have returned by then, so renewal and the one replay are done here. */
  async #send(request: AdapterRequest, call: AdapterCall, adapter: Adapter): Promise<HttpResponse> {
    const resumption = resumptionOf(this.fork, call);
    if (resumption === undefined || this.#carriedBy(request) === undefined) return adapter(request, call);
    const isReplay = this.#wasRefused;
    const isSpent = isReplay || hasExpired(this.token);
    const token = isSpent
      ? (this.#keeper.current() ?? (await this.#keeper.next(waitingOf(request, call))))
      : this.token;
    this.#swap(request, token);
    const response = await adapter(request, call);
    this.#wasRefused = response.status === UNAUTHORIZED;
    if (this.#wasRefused && !isReplay) {
      this.#keeper.drop(token);
      resumption.wantsReplay = true;
    }
    return response;
  }

  #carriedBy({ headers }: HttpRequest): Token | undefined {
    const header = headers.get('authorization');
    return this.#tokens.findLast((token) => token.header === header);
  }

  /** A token belongs to an attempt, which may set out long after its call began. */
  #renewIfExpired(attempt: Context): Promise<void> | undefined {
    const carried = this.#carriedBy(attempt.request);
    if (carried === undefined || !hasExpired(carried)) return;
    const token = this.#keeper.current();
    return token === undefined ? this.#waitForToken(attempt) : this.#swap(attempt.request, token);
  }

  /** The attempt may hold the very slot of a `limit` that the source's own request needs, so it does not wait long. */
  async #waitForToken(attempt: Context): Promise<void> {
    const mayStartOver = this.fork.sent.length === 0 || isRepeatable(this.fork.request);
    const token = await this.#keeper.nextWithin(attempt, mayStartOver ? this.#patience : Number.POSITIVE_INFINITY);
    if (token !== undefined) return this.#swap(attempt.request, token);
    throw new SteppedAside('The token expired while the request was waiting', { reason: 'timeout' });
  }

  #swap(request: HttpRequest, token: Token): undefined {
    this.token = token;
    this.#tokens.push(token);
    request.headers.set('authorization', token.header);
    // To a cache between here and the adapter, the swap must not look like a layer that signs in as someone else.
    const owner = this.#first.cacheAs ?? this.#first.header;
    noteOwner(this.fork, this.#first, owner);
    noteOwner(this.fork, token, token.cacheAs ?? owner);
  }
}

export function hasExpired({ expiresAt }: Token): boolean {
  return Date.now() >= expiresAt;
}

function noteOwner({ state }: Context, { header }: Token, owner: string): void {
  state.set(credentialOwners, (state.get(credentialOwners) ?? new Map()).set(header, owner));
}

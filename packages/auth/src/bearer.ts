import {
  attempt,
  type Context,
  defineMiddleware,
  type HttpRequest,
  isRepeatable,
  isReplayable,
  type Layer,
  type Next,
  type Outcome,
  parseSettings,
} from '@scallion/core';
import { Authorization, hasExpired, SteppedAside } from './authorization.js';
import { type BearerSettings, bearerSettings } from './settings.js';
import type { Token } from './token.js';
import { TokenKeeper } from './token-keeper.js';

const UNAUTHORIZED = 401;
/** How long an attempt whose token has expired keeps its place while it waits for the next. */
const PATIENCE_MS = 1000;

/**
 * Sends a bearer token to the call's home origin. It asks `token` once, and again when the token expires or gets a 401;
 * the refused call is then replayed once. By default `token` has 10 s to answer.
 *
 * @example
 * bearer({ token: async ({ signal }) => ({ token: await vault.read('api', { signal }), expiresIn: 300_000 }) });
 */
export function bearer<const Name extends string = 'bearer'>(
  settings: BearerSettings<Name>,
): Layer<NoInfer<Name>, never> {
  const { name, token, origins, ...timing } = parseSettings('bearer()', bearerSettings, settings);
  return tokenLayer(name as Name, origins, new TokenKeeper(token, { ...timing, isInterruptible: false }));
}

export function tokenLayer<Name extends string>(
  name: Name,
  origins: readonly string[] | undefined,
  keeper: TokenKeeper,
): Layer<Name, never> {
  // By fork, since an outer layer may send one call through here several times at once.
  const runs = new WeakMap<Context, Authorization>();

  function wantsToken({ request, home }: Context): boolean {
    const isAllowed = origins === undefined ? request.origin === home : origins.includes(request.origin);
    return isAllowed && !request.headers.has('authorization');
  }

  function authorize(ctx: Context, token: Token): Context {
    const run = new Authorization(ctx, token, keeper, PATIENCE_MS);
    runs.set(run.fork, run);
    return run.fork;
  }

  /** Whether a run got a 401 that another token may mend. If it got one at all, its token is dropped. */
  function wasRefused(ctx: Context, { fork, token }: Authorization, outcome: Outcome): boolean {
    // A layer's own kind of error does not carry the response that it was thrown over.
    const response = outcome.response ?? (fork.hasResponse ? fork.response : undefined);
    if (response?.status !== UNAUTHORIZED) return false;
    const sent = response.request.headers.get('authorization');
    // Past a redirect or a link to another origin the token was stripped, so this 401 says nothing about it.
    // A request that was shared with another call may have gone with the successor of a token that has expired.
    if (sent === null || (sent !== token.header && !hasExpired(token))) return false;
    keeper.drop(token);
    return canReplay(ctx.request, response.request);
  }

  /** A 401 to the replay drops no token: a URL that refuses them all would otherwise cost two refreshes a call. */
  async function startOver(ctx: Context, next: Next, first: Authorization, wasReplayed: boolean): Promise<Outcome> {
    for (let run = first, patience = 2 * PATIENCE_MS, isReplay = wasReplayed; ; patience *= 2) {
      // This frees the connection of a streamed 401.
      run.fork.abort();
      run = new Authorization(ctx, keeper.current() ?? (await keeper.next(ctx)), keeper, patience);
      const outcome = await attempt(run.fork, next);
      if (outcome.error instanceof SteppedAside) continue;
      if (isReplay || !wasRefused(ctx, run, outcome)) return outcome;
      isReplay = true;
    }
  }

  return defineMiddleware({
    name,
    kinds: ['bearer'],
    before(ctx): Context | undefined | Promise<Context> {
      if (!wantsToken(ctx)) return undefined;
      const token = keeper.current();
      return token === undefined ? keeper.next(ctx).then((fresh) => authorize(ctx, fresh)) : authorize(ctx, token);
    },
    after(ctx, passage) {
      const { kept: fork, outcome } = passage;
      const run = fork && runs.get(fork);
      if (run === undefined) return undefined;
      if (!outcome.ok && outcome.error instanceof SteppedAside) return startOver(ctx, passage.next, run, false);
      return wasRefused(ctx, run, outcome) ? startOver(ctx, passage.next, run, true) : undefined;
    },
  });
}

/** A request that got a 401 was not acted on, so its method does not matter: only its body does. */
function canReplay(request: HttpRequest, refused: HttpRequest): boolean {
  // A POST that was redirected to a GET has had its effect, and only the GET was refused.
  const wasActedOn = refused.via.length > request.via.length && refused.method !== request.method;
  return wasActedOn ? isRepeatable(request) : isReplayable(request);
}

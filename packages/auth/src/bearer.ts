import {
  attempt,
  type Context,
  defineMiddleware,
  type HttpRequest,
  isRepeatable,
  isReplayable,
  type Layer,
  type Outcome,
  parseSettings,
} from '@scallion/core';
import { Authorization, hasExpired, SteppedAside, UNAUTHORIZED } from './authorization.js';
import { type BearerSettings, bearerSettings } from './settings.js';
import { checked } from './token.js';
import { TokenKeeper } from './token-keeper.js';

/** How long an attempt whose token has expired keeps its place while it waits for the next. */
const PATIENCE_MS = 1000;

/**
 * Sends a bearer token to the call's home origin. It asks `token` once, and again when the token expires or gets a 401;
 * the refused call is then replayed once. By default `token` has 10 s to answer.
 *
 * The 401 is handed back where it answers the replay, a request whose body is a stream, the GET that a POST without an
 * `idempotency-key` was redirected to, or a request that went without the token. The second and third drop the token.
 *
 * Once a redirect or `linkedFrom` has crossed origins no token is sent, even to a listed origin, unless
 * `forwardHeaders` has `authorization`. A token that expires in a backoff or a `limit`'s line is replaced before
 * sending. If that takes over a second, the call frees its slot and rejoins the line.
 *
 * @example
 * bearer({ token: async ({ signal }) => ({ token: await vault.read('api', { signal }), expiresIn: 300_000 }) });
 */
export function bearer<const Name extends string = 'bearer'>(
  settings: BearerSettings<Name>,
): Layer<NoInfer<Name>, never> {
  const { name, token, origins, ...timing } = parseSettings('bearer()', bearerSettings, settings);
  return tokenLayer(name as Name, origins, new TokenKeeper(checked(token), { ...timing, isInterruptible: false }));
}

export function tokenLayer<Name extends string>(
  name: Name,
  origins: readonly string[] | undefined,
  keeper: TokenKeeper,
): Layer<Name, never> {
  function wantsToken({ request, home }: Context): boolean {
    const isAllowed = origins === undefined ? request.origin === home : origins.includes(request.origin);
    return isAllowed && !request.headers.has('authorization');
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

  return defineMiddleware({
    name,
    kinds: ['bearer'],
    async handle(ctx, next) {
      if (!wantsToken(ctx)) return next();
      for (let patience = PATIENCE_MS, isReplay = false; ; patience *= 2) {
        const run = new Authorization(ctx, keeper.current() ?? (await keeper.next(ctx)), keeper, patience);
        const outcome = await attempt(run.fork, next);
        const hasSteppedAside = outcome.error instanceof SteppedAside;
        // A 401 to the replay drops no token: a URL that refuses them all would otherwise cost two refreshes a call.
        if (!hasSteppedAside && (isReplay || !wasRefused(ctx, run, outcome))) {
          if (outcome.response !== undefined) ctx.response = outcome.response;
          if (outcome.ok) return;
          throw outcome.error;
        }
        isReplay ||= !hasSteppedAside;
        // This frees the connection of a streamed 401.
        run.fork.abort();
      }
    },
  });
}

/** A request that got a 401 was not acted on, so its method does not matter: only its body does. */
function canReplay(request: HttpRequest, refused: HttpRequest): boolean {
  // A POST that was redirected to a GET has had its effect, and only the GET was refused.
  const wasActedOn = refused.via.length > request.via.length && refused.method !== request.method;
  return wasActedOn ? isRepeatable(request) : isReplayable(request);
}

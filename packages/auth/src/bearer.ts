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
import { type BearerSettings, bearerSettings } from './settings.js';
import type { Token } from './token.js';
import { TokenKeeper } from './token-keeper.js';

const UNAUTHORIZED = 401;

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
  const { name, token: source, origins, ...timing } = parseSettings('bearer()', bearerSettings, settings);
  const keeper = new TokenKeeper(source, timing);
  // By fork, since an outer layer may send one call through here several times at once.
  const carried = new WeakMap<Context, Token>();

  function wantsToken({ request, home }: Context): boolean {
    const isAllowed = origins === undefined ? request.origin === home : origins.includes(request.origin);
    return isAllowed && !request.headers.has('authorization');
  }

  /** On a fork, so that a replay starts from an untouched request and outer layers never hold the token. */
  function authorize(ctx: Context, token: Token): Context {
    const fork = ctx.fork();
    fork.request.headers.set('authorization', token.header);
    carried.set(fork, token);
    return fork;
  }

  /** A 401 to the replay drops no token: a URL that refuses them all would otherwise cost two refreshes a call. */
  async function replay(ctx: Context, next: Next): Promise<Outcome> {
    return attempt(authorize(ctx, keeper.current() ?? (await keeper.next(ctx))), next);
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['bearer'],
    before(ctx): Context | undefined | Promise<Context> {
      if (!wantsToken(ctx)) return undefined;
      const token = keeper.current();
      return token === undefined ? keeper.next(ctx).then((fresh) => authorize(ctx, fresh)) : authorize(ctx, token);
    },
    after(ctx, passage) {
      const { kept: fork, outcome } = passage;
      if (fork === undefined) return undefined;
      // A layer's own kind of error does not carry the response that it was thrown over.
      const response = outcome.response ?? (fork.hasResponse ? fork.response : undefined);
      if (response?.status !== UNAUTHORIZED) return undefined;
      const token = carried.get(fork);
      // Past a redirect or a link to another origin the token was stripped, so this 401 says nothing about it.
      if (token === undefined || response.request.headers.get('authorization') !== token.header) return undefined;

      keeper.drop(token);
      if (!canReplay(ctx.request, response.request)) return undefined;
      // This frees the connection of a streamed 401.
      fork.abort();
      return replay(ctx, passage.next);
    },
  });
}

/** A request that got a 401 was not acted on, so its method does not matter: only its body does. */
function canReplay(request: HttpRequest, refused: HttpRequest): boolean {
  // A POST that was redirected to a GET has had its effect, and only the GET was refused.
  const wasActedOn = refused.via.length > request.via.length && refused.method !== request.method;
  return wasActedOn ? isRepeatable(request) : isReplayable(request);
}

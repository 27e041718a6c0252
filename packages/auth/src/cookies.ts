import {
  defineMiddleware,
  type HttpRequest,
  isFunction,
  type Layer,
  lazySchema,
  notify,
  parseSettings,
} from '@scallion/core';
import * as z from 'zod';
import { Mark } from './mark.js';
import { TokenError } from './token-error.js';

/** The two methods of tough-cookie's `CookieJar` that `cookies` uses. Either may return a promise. */
export interface CookieJarLike {
  getCookieString(url: string): string | PromiseLike<string>;
  setCookie(cookie: string, url: string, options: { ignoreError: boolean }): unknown;
}

/** What `cookies` takes. */
export interface CookiesSettings<Name extends string = 'cookies'> {
  /** Keeps the cookies, and decides which URLs get them. */
  jar: CookieJarLike;
  /**
   * Hears that the jar failed to keep a cookie. The call still gets its answer. Default: none, and the layer's next
   * request, which would lack that cookie, fails with a `TokenError`.
   */
  onError?: (error: unknown) => unknown;
  /** The layer's name, and its key in the options of a call. Default: `'cookies'`. */
  name?: Name;
}

const Settings = lazySchema(() =>
  z.strictObject({
    name: z.string().min(1).default('cookies'),
    jar: z.custom<CookieJarLike>(
      (jar) => [Object(jar).getCookieString, Object(jar).setCookie].every(isFunction),
      "expected a jar with getCookieString and setCookie, such as tough-cookie's CookieJar",
    ),
    onError: z.custom<(error: unknown) => unknown>(isFunction, 'expected a function').optional(),
  }),
);

const marks = new WeakMap<CookieJarLike, Mark>();

/**
 * Sends a jar's cookies with each attempt and each hop of a redirect, and keeps those that the server sets.
 *
 * A cached answer serves one jar, in one process, while its cookies for that URL are the same, and never writes to the
 * jar. The caches tell jars apart by a `scallion-credential-…` header, which layers see and which is not sent. A jar
 * that cannot be read fails the call with a `TokenError`. A cookie that is malformed, or for another domain, is
 * ignored.
 *
 * @example
 * standard().insertAfter('json', cookies({ jar: new CookieJar() }));
 */
export function cookies<const Name extends string = 'cookies'>(
  settings: CookiesSettings<Name>,
): Layer<NoInfer<Name>, never> {
  const { name, jar, onError } = parseSettings('cookies()', Settings, settings);
  // Two empty jars send the same request, and still are two users.
  const mark = marks.get(jar) ?? new Mark();
  marks.set(jar, mark);

  /** A write that failed, of which nobody has heard yet. */
  let loss: { cause: unknown } | undefined;

  function tellOfLoss(request: HttpRequest): void {
    if (loss === undefined) return;
    const { cause } = loss;
    loss = undefined;
    throw new TokenError('The jar failed to keep a cookie of an earlier answer', { reason: 'failed', cause, request });
  }

  async function keep(lines: readonly string[], url: string): Promise<void> {
    for (const line of lines) {
      try {
        await jar.setCookie(line, url, { ignoreError: true });
      } catch (cause) {
        if (onError === undefined) loss ??= { cause };
        else notify(onError, cause);
      }
    }
  }

  return defineMiddleware({
    name: name as Name,
    kinds: ['cookies'],
    outside: ['cache', 'httpCache', 'dedupe'],
    async handle(ctx, next) {
      const inJar = await ctx.waitFor(read(jar, ctx.request));
      // On a fork, so that an outer layer that runs this one again does not take these cookies for the caller's.
      const fork = ctx.fork();
      // The caches key on these, since one jar may hold one session after another.
      const added = replaceCookies(fork.request, [], inJar);
      fork.request.headers.set(mark.name, mark.value);
      // Only here is every hop seen, and no cached answer.
      fork.aroundAdapter(async (request, call, adapter) => {
        tellOfLoss(request);
        replaceCookies(request, added, await read(jar, request));
        const response = await mark.send(request, call, adapter);
        await keep(response.headers.getSetCookie(), addressOf(request));
        return response;
      });
      try {
        await next(fork);
      } finally {
        if (fork.hasResponse) ctx.response = fork.response;
      }
    },
  });
}

async function read(jar: CookieJarLike, request: HttpRequest): Promise<string[]> {
  let text: unknown;
  try {
    text = await jar.getCookieString(addressOf(request));
  } catch (cause) {
    throw new TokenError('Could not get cookies: the jar threw', { reason: 'failed', cause, request });
  }
  if (typeof text === 'string') return pairsOf(text);
  throw new TokenError('Could not get cookies: `getCookieString` must return a string', { reason: 'invalid', request });
}

/** Puts `fresh` in the place of `stale`, and returns those that went in: the request's own cookies win by name. */
function replaceCookies({ headers }: HttpRequest, stale: readonly string[], fresh: readonly string[]): string[] {
  const own = pairsOf(headers.get('cookie') ?? '').filter((pair) => !stale.includes(pair));
  const taken = new Set(own.map(nameOf));
  const added = fresh.filter((pair) => !taken.has(nameOf(pair)));
  if (own.length + added.length === 0) headers.delete('cookie');
  else headers.set('cookie', [...own, ...added].join('; '));
  return added;
}

/** A jar needs no more, and its errors may quote what it is given. */
function addressOf({ url }: HttpRequest): string {
  return url.origin + url.pathname;
}

function pairsOf(header: string): string[] {
  return header.split(/;[ \t]*/).filter((pair) => pair !== '');
}

function nameOf(pair: string): string {
  return pair.slice(0, pair.indexOf('=') + 1);
}

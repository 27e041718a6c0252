import { TokenFailure } from './token-error.js';

/** A token with its lifetime. Given both, the earlier end holds; given neither, it is kept until it gets a 401. */
export interface IssuedToken {
  token: string;
  /** In milliseconds, counted from when it was asked for. OAuth's `expires_in` is in seconds. */
  expiresIn?: number | undefined;
  /** A date, or milliseconds on the clock of `Date.now()`. */
  expiresAt?: Date | number | undefined;
  /**
   * A name for whom it stands for, with which rights. Tokens with one such name share their cache entries, in every process on the
   * store. Default: none, and each token has entries of its own.
   */
  cacheAs?: string | undefined;
}

/** Gets a new token. `signal` fires when the layer has given up on the answer. */
export type TokenSource = (options: {
  readonly signal: AbortSignal;
}) => string | IssuedToken | PromiseLike<string | IssuedToken>;

/** A checked token. Its identity tells one issue from the next, even where the text is the same. */
export interface Token {
  /** The value of `authorization`. */
  readonly header: string;
  readonly expiresAt: number;
  readonly cacheAs: string | undefined;
}

/** Wider than RFC 6750's alphabet, which real tokens leave with characters such as `|`, `:` and `!`. */
export const VISIBLE_ASCII = /^[\x21-\x7e]+$/;

/** Gets something that a `TokenKeeper` can hold. */
export type Issuer<Held> = (options: { readonly signal: AbortSignal }) => Promise<Held>;

/** A source whose tokens are checked. */
export function checked(source: TokenSource): Issuer<Token> {
  return async (options) => {
    const askedAt = Date.now();
    return readToken(await source(options), askedAt);
  };
}

/** Checks what a source returned. No message quotes it. */
function readToken(issued: unknown, askedAt: number): Token {
  const fields = typeof issued === 'string' ? { token: issued } : (issued ?? {});
  const { token, expiresIn, expiresAt, cacheAs } = fields as Record<keyof IssuedToken, unknown>;
  if (typeof token !== 'string') throw invalid('`token` must return a string, or an object with a string as `token`');
  if (token === '') throw invalid('the token is empty');
  if (!VISIBLE_ASCII.test(token)) {
    throw invalid('the token cannot go in a header, as it holds a space, a line break or more than visible ASCII');
  }
  return {
    header: `Bearer ${token}`,
    expiresAt: Math.min(askedAt + readLifetime(expiresIn), readInstant(expiresAt, 'expiresAt')),
    cacheAs: typeof cacheAs === 'string' && cacheAs !== '' ? cacheAs : undefined,
  };
}

function readLifetime(expiresIn: unknown): number {
  const lifetime = expiresIn ?? Number.POSITIVE_INFINITY;
  if (typeof lifetime === 'number' && !Number.isNaN(lifetime)) return lifetime;
  throw invalid('`expiresIn` must be a number of milliseconds');
}

export function readInstant(expiresAt: unknown, field: string): number {
  const isDate = Object.prototype.toString.call(expiresAt) === '[object Date]';
  const instant = isDate ? (expiresAt as Date).getTime() : (expiresAt ?? Number.POSITIVE_INFINITY);
  if (typeof instant !== 'number' || Number.isNaN(instant))
    throw invalid(`\`${field}\` must be a Date or milliseconds`);
  // Read as milliseconds, a JWT's `exp` falls in 1970, and every call would ask for a new token.
  if (instant >= 1e9 && instant < 1e10) throw invalid(`\`${field}\` looks like seconds, but must be milliseconds`);
  return instant;
}

function invalid(what: string): TokenFailure {
  return new TokenFailure(what, { reason: 'invalid' });
}

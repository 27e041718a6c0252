import { isFunction, lazySchema, MAX_TIMER_MS, type SharedOptions, type Stack } from '@scallion/core';
import * as z from 'zod';
import type { TokenSource } from './token.js';

interface CommonSettings<Name extends string> {
  /** The layer's name, and its key in the options of a call. Default: `'bearer'`. */
  name?: Name;
  /** The only origins that get the token, in place of the default: each call's home origin. */
  origins?: readonly (string | URL)[];
  /** How long getting a token may take, in milliseconds. Default: 10,000. */
  timeout?: number;
  /**
   * How long before a token expires a call starts to renew it in the background, in milliseconds; at most half its
   * life. Default: 0 for `bearer`, and 60,000 for `clientCredentials`. After a failure, the next try waits a quarter of
   * the token's remaining life, and a second at least.
   */
  renewBefore?: number;
}

/** What `bearer` takes. */
export interface BearerSettings<Name extends string = 'bearer'> extends CommonSettings<Name> {
  /**
   * Gets a new token: for the first call, and when the last one has expired or got a 401. It runs on when its callers
   * have left, since it may be rotating a refresh token, and can hold the process open until `timeout`. What it throws
   * is printed as the error's `cause`.
   */
  token: TokenSource;
}

/** What `clientCredentials` takes. `adapter`, `headers`, `proxy`, `secrets` and `tls` are for the token request. */
export interface ClientCredentialsSettings<Name extends string = 'bearer'>
  extends CommonSettings<Name>,
    Pick<SharedOptions, 'adapter' | 'headers' | 'proxy' | 'secrets' | 'tls'> {
  /** The token endpoint. It may have a query. */
  tokenUrl: string | URL;
  clientId: string;
  clientSecret: string;
  /** Where the id and secret go: in a Basic `authorization` header, or in the form. Default: `'basic'`. */
  clientAuth?: 'basic' | 'body';
  /** A list is joined with spaces. Default: none. */
  scope?: string | readonly string[];
  /** More fields for the form, such as `audience` or `resource`. A list repeats its field. Default: none. */
  extraParams?: Readonly<Record<string, string | readonly string[] | undefined>>;
  /**
   * The layers of the token request. To retry it: `createStack(retry({ methods: ['POST'] }))`. A verbose `logger` here
   * prints the endpoint's text. Default: none.
   */
  stack?: Stack;
}

/** What `clientCredentials` takes from a client that proves itself with a JWT (RFC 7523) and has no secret. */
export interface ClientAssertionSettings<Name extends string = 'bearer'>
  extends Omit<ClientCredentialsSettings<Name>, 'clientAuth' | 'clientSecret'> {
  /**
   * Makes a signed JWT, for each attempt at a token request. `signal` fires when the layer has given up on it. To the
   * caches, one `clientId` is one user.
   */
  clientAssertion: (options: { readonly signal: AbortSignal }) => string | PromiseLike<string>;
}

const ASSERTION_PARAMS = ['client_assertion', 'client_assertion_type'];
const OWN_PARAMS = ['grant_type', 'client_id', 'client_secret', 'scope'];

const httpUrl = () =>
  z
    .custom<string | URL>(isHttpUrl, 'expected an absolute HTTP URL')
    .transform((url) => new URL(String(url)))
    .refine((url) => url.username === '' && url.password === '', 'expected a URL without userinfo');
const origin = () =>
  httpUrl()
    .refine(
      (url) => url.href === `${url.origin}/` && !url.host.includes('*'),
      'expected an origin such as https://api.example, with no path or wildcard',
    )
    .transform((url) => url.origin);
const texts = () => z.union([z.string(), z.array(z.string())], 'expected a string or a list of strings');

export const common = () => ({
  name: z.string().min(1).default('bearer'),
  origins: z.array(origin()).min(1).optional(),
  timeout: z.number().positive().max(MAX_TIMER_MS).default(10_000),
});

export const bearerSettings = lazySchema(() =>
  z.strictObject({
    ...common(),
    token: z.custom<TokenSource>(
      isFunction,
      'expected a function. A fixed token goes in the option `auth: { bearer }`',
    ),
    renewBefore: z.number().min(0).default(0),
  }),
);

export const clientCredentialsSettings = lazySchema(() =>
  z
    .strictObject({
      ...common(),
      renewBefore: z.number().min(0).default(60_000),
      tokenUrl: httpUrl(),
      clientId: z.string().min(1),
      clientSecret: z.string().min(1).optional(),
      clientAuth: z.enum(['basic', 'body']).optional(),
      clientAssertion: z
        .custom<ClientAssertionSettings['clientAssertion']>(
          isFunction,
          'expected a function, since a server takes each assertion once',
        )
        .optional(),
      scope: texts().default([]),
      extraParams: z
        .record(z.string(), texts().optional())
        .refine(
          (params) => !OWN_PARAMS.some((name) => name in params),
          `expected none of ${OWN_PARAMS.join(', ')}, which the layer sets`,
        )
        .default({}),
      secrets: z.array(z.string()).optional(),
      // `createClient` checks these.
      adapter: z.custom<SharedOptions['adapter']>().optional(),
      headers: z.custom<SharedOptions['headers']>().optional(),
      proxy: z.custom<SharedOptions['proxy']>().optional(),

      stack: z.custom<Stack>().optional(),
      tls: z.custom<SharedOptions['tls']>().optional(),
    })
    .refine((given) => (given.clientSecret === undefined) !== (given.clientAssertion === undefined), {
      path: ['clientSecret'],
      error: 'expected either this or clientAssertion',
    })
    .refine((given) => given.clientAssertion === undefined || given.clientAuth === undefined, {
      path: ['clientAuth'],
      error: 'expected none with clientAssertion, which goes in the form',
    })
    .refine(
      (given) => given.clientAssertion === undefined || !ASSERTION_PARAMS.some((name) => name in given.extraParams),
      {
        path: ['extraParams'],
        error: `expected none of ${ASSERTION_PARAMS.join(', ')}, which the layer sets`,
      },
    ),
);

function isHttpUrl(url: unknown): boolean {
  if (typeof url !== 'string' && Object.prototype.toString.call(url) !== '[object URL]') return false;
  return URL.canParse(String(url)) && /^https?:$/.test(new URL(String(url)).protocol);
}

import type { Adapter } from '../adapters/adapter.js';
import {
  aBoolean,
  aFunction,
  anything,
  aSchema,
  aString,
  type Check,
  fields,
  is,
  isCount,
  isObject,
  listOf,
  oneOf,
  someText,
} from '../errors/checks.js';
import { mergeTls, type TlsOptions } from '../message/credentials.js';
import { HeaderMap } from '../message/headers.js';
import { isFields, isPlainObject, isUrl, kindOf } from '../message/kinds.js';
import { hrefOf, type Location, parseBase } from '../url/locate.js';
import type { QueryCodec, QueryEntries } from '../url/query-codec.js';
import { MAX_TIMER_MS, type ResolvedOptions, type Timeouts } from './context.js';
import type { CoreOptions } from './option-types.js';

/** What the rows make of the options. */
export interface OptionSettings extends ResolvedOptions {
  readonly base: Location | undefined;
  readonly adapter: Adapter;
  readonly join: 'append' | 'resolve';
  readonly sameOrigin: boolean;
  /** The client's defaults. A call's own query and headers go straight into its request. */
  readonly query: QueryEntries;
  readonly headers: HeaderMap;
  readonly queryCodec: QueryCodec;
  readonly onBody: CoreOptions['onBody'];
  /** The origin of the `linkedFrom` option. */
  readonly linkedFrom: string | undefined;
  /** The timeouts that someone chose, apart from the built-in ones. */
  readonly chosenTimeouts: Partial<Timeouts>;
  /** `tls` for another origin than the client's, to which only the call's own certificate is shown. */
  readonly tlsAbroad: TlsOptions | undefined;
  readonly signals: readonly AbortSignal[];
}

/** All that core knows about one option. */
export interface Row<Value = never> {
  readonly check: Check;
  /** The settings that hold until someone gives the option. Default: the one of the same name is `undefined`. */
  readonly initial?: Partial<OptionSettings>;
  /** The settings that a value changes. Default: it replaces the one of the same name. */
  readonly merge?: (value: Value, inherited: OptionSettings) => Partial<OptionSettings>;
  /** It is not merged, but goes into the request's URL, headers or body. */
  readonly inRequest?: true;
  /** A client may not have it. */
  readonly callOnly?: true;
  /** Its part of `client.defaults`; `true` is the setting of the same name. Default: none. */
  readonly show?: true | ((settings: OptionSettings) => object | undefined);
}

export const DEFAULT_ACCEPT_ENCODING = 'gzip, deflate, br';
export const DEFAULT_USER_AGENT = 'scallion/0.1.0';
export const DEFAULT_REDIRECTS = 5;
const NO_TIMEOUTS: Timeouts = { total: false, attempt: false, connect: false, idle: false };

export const isSuccess = (status: number): boolean => status >= 200 && status < 300;
const isQuery = (value: unknown): boolean => isFields(value) || ['Map', 'URLSearchParams'].includes(kindOf(value));
const isPem = (value: unknown): boolean => typeof value === 'string' || kindOf(value) === 'Uint8Array';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(test);
const isStatuses = (value: unknown): boolean => typeof value === 'function' || isListOf(value, Number.isSafeInteger);
const isProxy = (value: unknown): boolean =>
  value === false || value === 'env' || (/^https?:\/\//i.test(String(value)) && URL.canParse(String(value)));
const isQueryCodec = (value: unknown): boolean =>
  ['nested', 'flat', 'comma'].includes(value as string) ||
  typeof value === 'function' ||
  (isObject(value) && 'encode' in value && typeof value.encode === 'function');

const limit = is(
  (value) => value === false || (typeof value === 'number' && value > 0 && value <= MAX_TIMER_MS),
  `milliseconds above 0 and up to ${MAX_TIMER_MS}, or false`,
);
const pem = is(isPem, 'PEM as text or bytes');
const phases = fields({ total: limit, attempt: limit, connect: limit, idle: limit });
const basicAuth = fields({ username: aString, password: aString }, { required: ['username', 'password'] });
const bearerAuth = fields({ bearer: someText }, { required: ['bearer'] });

/** Core's options, in the order of `client.defaults`. */
export const OPTIONS: { readonly [Name in keyof CoreOptions]-?: Row<Required<CoreOptions>[Name]> } = {
  baseUrl: {
    check: is((value) => typeof value === 'string' || isUrl(value), 'a URL'),
    initial: { base: undefined },
    merge: (url) => ({ base: parseBase(url) }),
    show: ({ base }) => ({ baseUrl: base && hrefOf(base) }),
  },
  headers: {
    check: is(
      (value) => isFields(value) || (isObject(value) && Symbol.iterator in value),
      'an object, pairs or Headers',
    ),
    initial: {
      headers: new HeaderMap({ 'user-agent': DEFAULT_USER_AGENT, 'accept-encoding': DEFAULT_ACCEPT_ENCODING }),
    },
    inRequest: true,
    show: ({ headers }) => ({ headers: Object.fromEntries(headers) }),
  },
  auth: { check: (value) => (isObject(value) && 'bearer' in value ? bearerAuth : basicAuth)(value), inRequest: true },
  query: {
    check: is(isQuery, 'an object, a Map or URLSearchParams'),
    initial: { query: [] },
    inRequest: true,
    show: ({ query }) => ({ query: Object.fromEntries(query) }),
  },
  adapter: { check: aFunction },
  join: { check: oneOf('append', 'resolve'), initial: { join: 'append' }, show: true },
  sameOrigin: { check: aBoolean, initial: { sameOrigin: false }, show: true },
  queryCodec: {
    check: is(isQueryCodec, "'nested', 'flat', 'comma', a function, or an object with `encode`"),
    initial: { queryCodec: 'nested' },
    show: true,
  },
  timeout: {
    check: (value) => (isObject(value) ? phases : limit)(value),
    initial: { timeout: { total: 30_000, attempt: false, connect: 10_000, idle: 60_000 }, chosenTimeouts: {} },
    merge(given, { timeout, chosenTimeouts }) {
      const chosen = typeof given === 'number' ? { total: given } : definedOnly(given || NO_TIMEOUTS);
      return { timeout: { ...timeout, ...chosen }, chosenTimeouts: { ...chosenTimeouts, ...chosen } };
    },
    show: true,
  },
  redirects: {
    check: is((value) => value === false || isCount(value), 'a count, or false'),
    initial: { redirects: DEFAULT_REDIRECTS },
    merge: (count) => ({ redirects: count || 0 }),
    show: true,
  },
  streamStatuses: {
    check: is(isStatuses, 'a list of statuses, or a function'),
    initial: { streamsStatus: isSuccess },
    merge: (statuses) => ({ streamsStatus: typeof statuses === 'function' ? statuses : isOneOf(new Set(statuses)) }),
  },
  maxResponseBytes: {
    check: is((value) => typeof value === 'number' && value >= 0, 'a number of bytes'),
    initial: { maxResponseBytes: 128 * 1024 * 1024 },
    show: true,
  },
  tls: {
    check: fields({
      ca: is((value) => isPem(value) || isListOf(value, isPem), 'PEM as text or bytes, or a list of them'),
      caFile: aString,
      cert: pem,
      key: pem,
      pfx: is((value) => kindOf(value) === 'Uint8Array', 'the bytes of a .p12 or .pfx file'),
      passphrase: aString,
      ciphers: someText,
      minVersion: oneOf('TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'),
      rejectUnauthorized: aBoolean,
    }),
    merge(given, { tls, tlsAbroad }) {
      const set = definedOnly(given);
      return Object.keys(set).length === 0 ? {} : { tls: mergeTls(tls, set), tlsAbroad: mergeTls(tlsAbroad, set) };
    },
    show: true,
  },
  proxy: {
    check: is(isProxy, "'env', false, or an http:// or https:// URL"),
    initial: { proxy: 'env' },
    merge: (proxy) => ({ proxy: proxy && String(proxy) }),
    show: true,
  },
  secrets: listOfNames('secrets'),
  forwardHeaders: listOfNames('forwardHeaders'),
  context: {
    check: anything,
    merge: (given, { context }) => ({
      context: isPlainObject(context) && isPlainObject(given) ? { ...context, ...given } : given,
    }),
    show: true,
  },
  signal: {
    check: is((value) => isObject(value) && 'aborted' in value && 'addEventListener' in value, 'an AbortSignal'),
    initial: { signals: [] },
    merge: (signal, { signals }) => ({ signals: [...signals, signal] }),
    show: ({ signals }) => signals[0] && { signal: signals.length === 1 ? signals[0] : AbortSignal.any([...signals]) },
  },
  onProgress: { check: aFunction },
  onInformational: { check: aFunction },

  params: { check: is(isFields, 'an object'), inRequest: true, callOnly: true },
  body: { check: anything, inRequest: true, callOnly: true },
  form: { check: is(isQuery, 'an object (FormData or a Blob goes in `body`)'), inRequest: true, callOnly: true },
  schema: { check: aSchema, callOnly: true },
  stream: {
    check: aBoolean,
    initial: { stream: false },
    merge: (stream, { onBody }) => ({ stream: stream || onBody !== undefined }),
    callOnly: true,
  },
  onBody: { check: aFunction, merge: (onBody) => ({ onBody, stream: true }), callOnly: true },
  linkedFrom: { check: is(isUrl, 'a URL object'), merge: (url) => ({ linkedFrom: url.origin }), callOnly: true },
};

/** Layers' names share the options object with these. */
export function isCoreOption(name: string): boolean {
  return Object.hasOwn(OPTIONS, name) || name === 'stack' || name === 'method' || name === 'url';
}

/** The row of a list of names, which adds to the inherited list. */
function listOfNames(option: 'secrets' | 'forwardHeaders'): Row<readonly string[]> {
  return {
    check: listOf(aString),
    initial: { [option]: [] },
    merge: (names, inherited) => ({ [option]: [...inherited[option], ...names.map((name) => name.toLowerCase())] }),
    show: true,
  };
}

function isOneOf(statuses: ReadonlySet<number>): (status: number) => boolean {
  return (status) => statuses.has(status);
}

export function definedOnly<Options extends object>(options: Options): Partial<Options> {
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)) as Partial<Options>;
}

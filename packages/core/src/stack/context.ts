import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Adapter, AdapterCall, AdapterRequest } from '../adapters/adapter.js';
import type { TlsOptions } from '../message/credentials.js';
import type { HttpHeaders } from '../message/headers.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import { failure, type Outcome } from '../message/outcome.js';

/** One call, or one fork of it, as a layer sees it. */
export interface Context {
  /** This context's own request, which may be changed. */
  readonly request: HttpRequest;
  /** Set it to answer. Reading it before anyone has answered throws a `ConfigError`. */
  response: HttpResponse;
  /** Whether `response` can be read. */
  readonly hasResponse: boolean;
  /** The call's options, merged from process, client and call. */
  readonly options: ResolvedOptions;
  /** Values that the layers of one call share, across its forks too. */
  readonly state: State;
  /** The base URL's origin, or else that of the call's first URL. */
  readonly home: string;
  /** When the `total` timeout passes, on the clock of `Date.now()`; `Infinity` without one. */
  readonly deadline: number;
  /** How many times the call has reached the adapter so far, not counting redirects. */
  readonly attempts: number;
  /** The requests that this context and its forks have handed to the adapter, oldest first. */
  readonly sent: readonly Sent[];
  /** The layers that run for this call, outermost first, each with its options. */
  readonly layers: readonly { readonly layer: LayerName; readonly options: unknown }[];
  /** Fires at the deadline or on an abort, with the error as its reason. It is made on first use. */
  readonly signal: AbortSignal;
  /** Ends this context and its forks: their pending `next()` rejects, and their streams are cancelled. */
  abort(reason?: unknown): void;
  /**
   * Awaits `work`, but rejects at the deadline or on an abort, as a pending `next()` does, so that this layer may still
   * answer or clear up. A layer that awaits anything else is given up on at that moment.
   */
  waitFor<Value>(work: Value | PromiseLike<Value>): Promise<Value>;
  /**
   * A context with its own copy of the request, to pass to `next`. It ends with the call. A `detached` one has a fresh
   * deadline, none of the caller's signal, callbacks or streaming, and ends when its `next` does or the client closes.
   * A layer that forks and sets no response gets that of the fork that finished last. A stream that a layer drops is
   * cancelled when the stack returns: `abort()` its fork to free the connection, and a `limit`'s slot, sooner.
   */
  fork(options?: { detached?: boolean }): Context;
  /**
   * Runs `listener` with the caller's outcome, after decoding and `schema`. It is not awaited and cannot fail the call.
   * Where a detached fork outlives its call, its listeners get the fork's own outcome, decoded and checked alike.
   */
  onSettled(listener: (outcome: Outcome) => unknown): void;
  /**
   * Runs `hook` each time a request of this context, or of a later fork of it, is about to go to the adapter: after every
   * backoff and waiting line. It gets the innermost context, whose request it may change. What it throws fails that attempt.
   */
  beforeSend(hook: (ctx: Context) => Promise<void> | undefined): void;
  /**
   * Puts `wrap` around the adapter for this context and its later forks. It gets the request as it goes out, and runs
   * apart from every layer. The first wrapper is the outermost.
   */
  aroundAdapter(wrap: (request: AdapterRequest, call: AdapterCall, adapter: Adapter) => Promise<HttpResponse>): void;
  /** Has the stack's codecs decode `response` now, for a layer that needs `body` whichever side of them it is on. */
  decode(): Promise<void>;
}

/** A request as the adapter got it. */
export interface Sent {
  readonly request: HttpRequest;
  /** When it set out, on the clock of `Date.now()`; `undefined` while it waits for one of the adapter's connections. */
  readonly at: number | undefined;
  /** A request that was aborted has `failed`. */
  readonly state: 'pending' | 'answered' | 'timedOut' | 'failed';
}

/** What order rules know a layer by. */
interface LayerName {
  readonly name: string;
  readonly kinds: readonly string[];
}

/** Runs the inner layers, once per context: on this one, or on a fork. */
export type Next = (fork?: Context) => Promise<void>;

/** The time limits of a call, in milliseconds. `false` turns one off. */
export interface Timeouts {
  /** All of the call: retries, waits and a buffered body. For a stream it ends at the headers. Default: 30,000. */
  readonly total: number | false;
  /** One trip to the adapter. For a stream it ends at the headers. Default: `false`. */
  readonly attempt: number | false;
  /** Opening a connection, with TLS and any proxy. Default: 10,000. */
  readonly connect: number | false;
  /** Silence on the wire. It pauses while the reader does. Default: 60,000. */
  readonly idle: number | false;
}

/** How much of a body has been sent or received. */
export interface Progress {
  readonly direction: 'upload' | 'download';
  /** So far, after decompression. */
  readonly bytes: number;
  /** Where the length is known. */
  readonly total: number | undefined;
}

/** The options of a call that matter to layers. */
export interface ResolvedOptions {
  readonly timeout: Timeouts;
  readonly redirects: number;
  /** Whether the caller asked for a stream, by `stream` or `onBody`. */
  readonly stream: boolean;
  /** Whether `stream` applies to a status, by `streamStatuses`. */
  readonly streamsStatus: (status: number) => boolean;
  readonly maxResponseBytes: number;
  readonly schema: StandardSchemaV1 | undefined;
  readonly tls: TlsOptions | undefined;
  readonly proxy: string | false;
  readonly adapter: { readonly destination?: string | undefined };
  readonly secrets: readonly string[];
  /** In lower case. */
  readonly forwardHeaders: readonly string[];
  readonly context: unknown;
  readonly onProgress: ((progress: Progress) => void) | undefined;
  readonly onInformational: ((status: number, headers: HttpHeaders) => void) | undefined;
}

/** A key for `ctx.state`, which carries the type of its value. */
export type StateKey<Value> = symbol & { readonly valueType?: Value };

/** Values under typed keys. */
export interface State {
  get<Value>(key: StateKey<Value>): Value | undefined;
  set<Value>(key: StateKey<Value>, value: NoInfer<Value>): void;
  has(key: StateKey<unknown>): boolean;
  delete(key: StateKey<unknown>): boolean;
}

/** Makes a key for `ctx.state`. The same name gives the same key in every copy of a package, so make it your own. */
export function stateKey<Value>(name: string): StateKey<Value> {
  return Symbol.for(`scallion.state.${name}`);
}

/**
 * Where a layer that signs in says whom a credential stands for: a map from a header's value to a name that outlasts it.
 * The caches then take a renewed credential for the same user. Equal names must mean equal rights.
 */
export const credentialOwners: StateKey<Map<string, string>> = stateKey('credentialOwners');

/** Runs the inner layers on `ctx`, which is the layer's own or a fork, and resolves to what came of it. It never rejects. */
export function attempt(ctx: Context, next: Next): Promise<Outcome> {
  return next(ctx).then((): Outcome => ({ ok: true, response: ctx.response }), failure);
}

/** The longest that a timer can wait, about 25 days. With a longer delay it fires at once. */
export const MAX_TIMER_MS = 2_147_483_647;

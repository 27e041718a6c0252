import type { Adapter } from '../adapters/adapter.js';
import { AbortError, ConfigError } from '../errors/errors.js';
import { INSPECT } from '../errors/redaction.js';
import { ScallionError } from '../errors/scallion-error.js';
import { SECRETS } from '../message/headers.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import type { Outcome } from '../message/outcome.js';
import { isResponse } from '../message/response.js';
import type { Context, ResolvedOptions, Sent, State } from '../stack/context.js';
import { heedingEndpoints } from './endpoint-watch.js';
import { Scope } from './scope.js';
import type { Settings } from './settings.js';

export type SendHook = Parameters<Context['beforeSend']>[0];
type Wrapper = Parameters<Context['aroundAdapter']>[0];

/** What the contexts of one call have in common. */
export interface Owner extends Pick<Context, 'home' | 'deadline' | 'attempts' | 'state' | 'onSettled'> {
  readonly settings: Settings;
  readonly isSettled: boolean;
  /** Runs the layers from `index` on, under the call's deadline. */
  run(ctx: CallContext, index: number): Promise<void>;
  abort(reason: ScallionError): void;
  /** The root of a new call, which may outlive this one. */
  detach(source: CallContext): CallContext;
  countAttempt(request: HttpRequest): void;
}

const NOTHING_SENT: readonly Sent[] = Object.freeze([]);

/** The scope of a call or a fork, with its request and its response. */
export class CallContext extends Scope implements Context {
  readonly request: HttpRequest;
  readonly call: Owner;
  /** The context that this one was forked from, unless it is the root of its call. */
  readonly parent: CallContext | undefined;
  /** Whether a layer has passed this fork to `next`. */
  hasRun = false;
  sent = NOTHING_SENT;
  sendHooks: readonly SendHook[] | undefined;
  /** The parent, or the context of another call that this one was detached from. */
  readonly #source: CallContext | undefined;
  #wrappers: readonly Wrapper[] | undefined;
  #response: HttpResponse | undefined;
  /** What last went to the adapter from here, a detached fork's requests aside. */
  #lastSent: HttpRequest | undefined;
  #waits = 0;

  constructor(call: Owner, request: HttpRequest, source?: CallContext) {
    const parent = source?.call === call ? source : undefined;
    super(parent);
    this.call = call;
    this.request = request;
    this.parent = parent;
    this.#source = source;
    this.sendHooks = source?.sendHooks;
    this.#wrappers = source === undefined ? undefined : source.#wrappers;
  }

  get response(): HttpResponse {
    if (this.#response !== undefined) return this.#response;
    throw new ConfigError('ctx.response was read before there was one. Await next() first, or check ctx.hasResponse');
  }

  set response(response: HttpResponse) {
    if (!isResponse(response)) throw new ConfigError('ctx.response must come from createResponse()');
    response.request ??= this.#response?.request ?? this.#lastSent ?? this.request;
    (response.headers as { [SECRETS]?: readonly string[] })[SECRETS] = this.request.secrets;
    this.#response = response;
  }

  get hasResponse(): boolean {
    return this.#response !== undefined;
  }

  /** `response`, or `undefined` where there is none yet. */
  get responseSoFar(): HttpResponse | undefined {
    return this.#response;
  }

  get options(): ResolvedOptions {
    return this.call.settings;
  }

  get state(): State {
    return this.call.state;
  }

  get layers(): Context['layers'] {
    return this.call.settings.pipeline.steps;
  }

  get home(): string {
    return this.call.home;
  }

  get deadline(): number {
    return this.call.deadline;
  }

  get attempts(): number {
    return this.call.attempts;
  }

  abort(cause?: unknown): void {
    if (this.reason !== undefined) return;
    const reason =
      cause instanceof ScallionError
        ? cause
        : new AbortError('A layer aborted the request', { request: this.request, cause });
    if (this.parent === undefined) this.call.abort(reason);
    else this.cancel(reason);
  }

  /** Whether an abort would reach a layer through `waitFor`, which then is not given up on. */
  get isWaiting(): boolean {
    return this.#waits > 0;
  }

  waitFor<Value>(work: Value | PromiseLike<Value>): Promise<Value> {
    const wait = { interrupt(_reason: unknown): void {} };
    const waiting = new Promise<Value>((resolve, reject) => {
      wait.interrupt = () => reject(this.reason);
      if (this.reason !== undefined) reject(this.reason);
      Promise.resolve(work).then(resolve, reject);
    });
    const end = (): void => {
      this.#waits--;
      this.letGo(wait);
    };
    this.#waits++;
    this.hold(wait);
    waiting.then(end, end);
    return waiting;
  }

  fork(options?: { detached?: boolean }): Context {
    return options?.detached ? this.call.detach(this) : new CallContext(this.call, this.request.clone(), this);
  }

  /** Tells this context, and those that it came from, of a request that goes to the adapter. */
  noteSent(alone: readonly [Sent], call = this.call): void {
    if (call === this.call) this.#lastSent = alone[0].request;
    this.sent = this.sent.length === 0 ? alone : [...this.sent, ...alone];
    this.#source?.noteSent(alone, call);
  }

  aroundAdapter(wrap: Wrapper): void {
    this.#wrappers = [...(this.#wrappers ?? []), wrap];
  }

  /** The call's adapter, in this context's wrappers. */
  get adapter(): Adapter {
    const { adapter: plain } = this.call.settings;
    // A wrapper may set an endpoint too.
    const adapter =
      this.#wrappers === undefined && this.request.endpoint === undefined ? plain : heedingEndpoints(plain);
    return (
      this.#wrappers?.reduceRight<Adapter>((inner, wrap) => (request, call) => wrap(request, call, inner), adapter) ??
      adapter
    );
  }

  beforeSend(hook: SendHook): void {
    this.sendHooks = this.sendHooks === undefined ? [hook] : [...this.sendHooks, hook];
  }

  onSettled(listener: (outcome: Outcome) => unknown): void {
    this.call.onSettled(listener);
  }

  async decode(): Promise<void> {
    for (const [decoder, options] of this.call.settings.pipeline.decoders) await decoder.decode(this.response, options);
  }

  toJSON(): object {
    return { request: this.request, response: this.#response };
  }

  [INSPECT](): object {
    return this.toJSON();
  }
}

import type { Adapter } from '../adapters/adapter.js';
import { AbortError, ConfigError } from '../errors/errors.js';
import { INSPECT } from '../errors/redaction.js';
import { ScallionError } from '../errors/scallion-error.js';
import { SECRETS } from '../message/headers.js';
import type { Outcome } from '../message/outcome.js';
import type { HttpRequest } from '../message/request.js';
import { type HttpResponse, isResponse } from '../message/response.js';
import type { Context, ResolvedOptions, Sent, State } from '../stack/context.js';
import type { Call } from './call.js';

export type SendHook = Parameters<Context['beforeSend']>[0];

type Wrapper = Parameters<Context['aroundAdapter']>[0];

const NOTHING_SENT: readonly Sent[] = Object.freeze([]);

export class CallContext implements Context {
  readonly request: HttpRequest;
  readonly call: Call;
  /** The context that this one was forked from, unless it is the root of its call. */
  readonly parent: CallContext | undefined;
  /** The context of this call that was made before this one. */
  readonly earlier: CallContext | undefined;
  /** Why this context was aborted, once it has been. */
  reason: ScallionError | undefined;
  /** Whether a layer has passed this fork to `next`. */
  hasRun = false;
  /** What last went to the adapter from this context or a fork of it. */
  lastSent: HttpRequest | undefined;
  sent = NOTHING_SENT;
  /** The context that this one was forked or detached from. */
  source: CallContext | undefined;
  sendHooks: readonly SendHook[] | undefined;
  wrappers: readonly Wrapper[] | undefined;
  #response: HttpResponse | undefined;
  #controller: AbortController | undefined;
  #waits: Set<(reason: unknown) => void> | undefined;

  constructor(call: Call, request: HttpRequest, parent: CallContext | undefined, earlier: CallContext | undefined) {
    this.call = call;
    this.request = request;
    this.parent = parent;
    this.earlier = earlier;
    this.reason = parent?.reason;
    this.source = parent;
    this.sendHooks = parent?.sendHooks;
    this.wrappers = parent?.wrappers;
  }

  get response(): HttpResponse {
    if (this.#response !== undefined) return this.#response;
    throw new ConfigError('ctx.response was read before there was one. Await next() first, or check ctx.hasResponse');
  }

  set response(response: HttpResponse) {
    if (!isResponse(response)) throw new ConfigError('ctx.response must come from createResponse()');
    response.request ??= this.#response?.request ?? this.lastSent ?? this.request;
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
    this.call.state ??= new Map();
    return this.call.state as State;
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

  get signal(): AbortSignal {
    if (this.#controller === undefined && this.parent !== undefined) this.call.unfinished++;
    this.#controller ??= new AbortController();
    if (this.reason !== undefined) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** Whether anyone could be listening for an abort. */
  get hasSignal(): boolean {
    return this.#controller !== undefined;
  }

  abort(reason?: unknown): void {
    if (this.reason !== undefined) return;
    const details = { request: this.request, cause: reason };
    this.call.abort(
      this,
      reason instanceof ScallionError ? reason : new AbortError('A layer aborted the request', details),
    );
  }

  get isWaiting(): boolean {
    return this.#waits !== undefined && this.#waits.size > 0;
  }

  waitFor<Value>(work: Value | PromiseLike<Value>): Promise<Value> {
    return new Promise((resolve, reject) => {
      this.#waits ??= new Set();
      const waits = this.#waits;
      if (this.reason === undefined) waits.add(reject);
      else reject(this.reason);
      Promise.resolve(work).then(
        (value) => waits.delete(reject) && resolve(value),
        (error: unknown) => waits.delete(reject) && reject(error),
      );
    });
  }

  announceAbort(): void {
    for (const reject of this.#waits ?? []) reject(this.reason);
    this.#waits?.clear();
    this.#controller?.abort(this.reason);
  }

  fork(options?: { detached?: boolean }): Context {
    if (!options?.detached) return this.call.fork(this);
    const fork = this.call.detach(this.request.clone());
    fork.source = this;
    fork.sendHooks = this.sendHooks;
    fork.wrappers = this.wrappers;
    return fork;
  }

  aroundAdapter(wrap: Wrapper): void {
    this.wrappers = [...(this.wrappers ?? []), wrap];
  }

  /** The call's adapter, in this context's wrappers. */
  get adapter(): Adapter {
    const { adapter } = this.call.settings;
    return (
      this.wrappers?.reduceRight<Adapter>((inner, wrap) => (request, call) => wrap(request, call, inner), adapter) ??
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

import { AbortError, timedOut } from '../errors/errors.js';
import { attachRequest, ScallionError } from '../errors/scallion-error.js';
import type { HttpRequest } from '../message/message.js';
import type { Outcome } from '../message/outcome.js';
import type { State } from '../stack/context.js';
import { notify } from '../stack/notify.js';
import type { Activity } from './activity.js';
import { CallContext, type Owner } from './call-context.js';
import { runLayer } from './onion.js';
import type { Settings } from './settings.js';

type Listener = (outcome: Outcome) => unknown;

/** How long a layer that has caught the deadline or an abort may take to answer. */
export const GRACE_MS = 1000;

/** What a call and a detached fork both have: a deadline, a tree of scopes, and an outcome with its listeners. */
export abstract class Lifetime implements Owner {
  readonly settings: Settings;
  readonly home: string;
  readonly deadline: number;
  readonly root: CallContext;
  attempts = 0;
  isSettled = false;
  protected readonly activity: Activity;
  /** For a detached fork, the call that it came from. */
  protected readonly origin: Lifetime | undefined;
  protected listeners: Listener[] | undefined;
  /** Whether the layers are at work. */
  protected isRunning = false;
  readonly #startedAt = performance.now();
  #state: State | undefined;
  #lastVia: readonly HttpRequest[] | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(settings: Settings, request: HttpRequest, home: string, activity: Activity, source?: CallContext) {
    const { total } = settings.timeout;
    this.settings = settings;
    this.home = home;
    this.deadline = total === false ? Number.POSITIVE_INFINITY : Date.now() + total;
    this.root = new CallContext(this, request, source);
    this.activity = activity;
    this.origin = source?.call as Lifetime | undefined;
  }

  abstract detach(source: CallContext): CallContext;
  /** The client is closing, and nothing but lingering calls is left. */
  abstract windDown(): void;

  get state(): State {
    this.#state ??= this.origin?.state ?? (new Map() as State);
    return this.#state;
  }

  run(ctx: CallContext, index: number): Promise<void> {
    return runLayer(ctx, index);
  }

  /** This rejects the innermost wait. If a layer catches that and then hangs, the next abort rejects that one's turn. */
  abort(reason: ScallionError): void {
    this.root.cancel(reason);
    if (this.isRunning) this.setTimer(() => this.isRunning && this.abort(reason), GRACE_MS);
  }

  onSettled(listener: Listener): void {
    this.listeners ??= [];
    this.listeners.push(listener);
  }

  /** A redirect's next hop is no new attempt, though a second try at that hop is. */
  countAttempt({ via }: HttpRequest): void {
    const isNew = via.length === 0 || via === this.#lastVia || this.attempts === 0;
    this.#lastVia = via;
    if (!isNew) return;
    for (let call: Lifetime | undefined = this; call?.isSettled === false; call = call.origin) call.attempts++;
  }

  protected startDeadline(): void {
    const { total } = this.settings.timeout;
    if (total !== false)
      this.setTimer(() => this.abort(timedOut('total', total, { request: this.root.request })), total);
  }

  /** Writes the call's figures on its outcome. */
  protected stamp({ response, error }: Outcome): void {
    const ms = performance.now() - this.#startedAt;
    this.isSettled = true;
    this.isRunning = false;
    // A response that was shared by another call brings that call's count.
    const attempts = Math.max(this.attempts, response?.attempts ?? 0);
    if (response !== undefined) {
      response.ms = ms;
      response.attempts = attempts;
    }
    if (error === undefined || !(error instanceof ScallionError)) return;
    attachRequest(error, this.root.request);
    error.ms = ms;
    error.attempts = Math.max(error.attempts, attempts);
  }

  protected notify(outcome: Outcome): void {
    if (this.listeners === undefined) return;
    for (const listener of this.listeners.splice(0)) notify(listener, outcome);
  }

  protected clearUp(): void {
    this.root.close(() => new AbortError('The call has ended', { request: this.root.request }));
    this.setTimer(undefined, 0);
    this.activity.forget(this);
  }

  /** A call needs one timer at a time: for its deadline, then its grace or its unread stream. */
  protected setTimer(action: (() => void) | undefined, ms: number): NodeJS.Timeout | undefined {
    // Node keeps its list for this duration only after an unreferenced timer, and making it anew costs a lone call 5%.
    clearTimeout(this.#timer?.unref?.() ?? this.#timer);
    this.#timer = action && setTimeout(action, ms);
    return this.#timer;
  }
}

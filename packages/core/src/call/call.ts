import { AbortError, timedOut } from '../errors/errors.js';
import { attachRequest, ScallionError } from '../errors/scallion-error.js';
import { failure, type Outcome } from '../message/outcome.js';
import type { HttpRequest } from '../message/request.js';
import type { HttpResponse } from '../message/response.js';
import { isThenable } from '../message/thenable.js';
import type { Activity, Lingering } from './activity.js';
import { CallContext } from './call-context.js';
import { applySchema } from './deliver.js';
import type { Exchange } from './exchange.js';
import { type Errand, Frame } from './frame.js';
import type { Settings } from './settings.js';
import { unwatchSignal, watchSignal } from './watch-signal.js';

type Listener = (outcome: Outcome) => unknown;

/** How long a layer that has caught the deadline or an abort may take to answer. */
const GRACE_MS = 1000;
/** How long a stream may wait for its first read before it counts as abandoned. */
const UNREAD_MS = 60_000;
const ignore = (): void => {};

/** The life of one call, or of one detached fork: its deadline, its aborts, and what it must clear up. */
export class Call implements Lingering {
  readonly settings: Settings;
  readonly home: string;
  readonly deadline: number;
  readonly root: CallContext;
  /** How many frames and exchanges are open, and forks have a signal. At 0 there is nothing to clear up. */
  unfinished = 0;
  state: Map<symbol, unknown> | undefined;
  attempts = 0;
  isSettled = false;
  readonly #activity: Activity;
  readonly #startedAt = performance.now();
  /** For a detached fork, the call that it came from. */
  #origin: Call | undefined;
  // Chains, newest first, since a call seldom needs these as lists and three arrays would double its size.
  #lastContext: CallContext;
  #lastFrame: Frame | undefined;
  #lastExchange: Exchange | undefined;
  #listeners: Listener[] | undefined;
  #lastVia: readonly HttpRequest[] | undefined;
  #stream: HttpResponse['stream'] | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(settings: Settings, request: HttpRequest, home: string, activity: Activity) {
    const { total } = settings.timeout;
    this.settings = settings;
    this.home = home;
    this.deadline = total === false ? Number.POSITIVE_INFINITY : Date.now() + total;
    this.root = new CallContext(this, request, undefined, undefined);
    this.#lastContext = this.root;
    this.#activity = activity;
  }

  get isDetached(): boolean {
    return this.#origin !== undefined;
  }

  /** Runs the stack, which has ended once no errand comes back. `settle` must follow, however it ends. */
  run(): Promise<Errand | undefined> {
    this.#activity.enter();
    this.#startDeadline();
    for (const signal of this.settings.signals) watchSignal(signal, this);
    for (const { layer, options } of this.settings.pipeline.starters) layer.onCall?.(this.root, options);
    return new Frame(this.root, 0, undefined).run();
  }

  /** The stack has answered with a stream, which the `total` timeout does not cover. */
  startStreaming(response: HttpResponse): void {
    this.#setTimer(undefined, 0);
    this.#stream = response.stream;
    if (this.root.reason !== undefined && response.isStreamed) this.#stream.cancel(this.root.reason);
    for (const exchange of listOf(this.#lastExchange)) exchange.cancelIfDropped();
  }

  /** Holds work that follows the stack to the deadline, unless that has passed and a layer has answered all the same. */
  waitToFinish(work: PromiseLike<void>): PromiseLike<void> {
    return this.root.reason === undefined ? this.root.waitFor(work) : work;
  }

  settle(outcome: Outcome): void {
    this.#stamp(outcome);
    this.#notify(outcome);
    const { ok, response } = outcome;
    if (ok && response.isStreamed && this.settings.onBody === undefined) this.#linger(response);
    else this.#clearUp();
    this.#activity.leave();
  }

  onSettled(listener: Listener): void {
    this.#listeners ??= [];
    this.#listeners.push(listener);
  }

  /** Returns the frame before it. */
  addFrame(frame: Frame): Frame | undefined {
    const earlier = this.#lastFrame;
    this.#lastFrame = frame;
    this.unfinished++;
    return earlier;
  }

  addExchange(exchange: Exchange): Exchange | undefined {
    const earlier = this.#lastExchange;
    this.#lastExchange = exchange;
    this.unfinished++;
    return earlier;
  }

  /** A redirect's next hop is no new attempt, though a second try at that hop is. */
  countAttempt({ via }: HttpRequest): void {
    const isNew = via.length === 0 || via === this.#lastVia || this.attempts === 0;
    this.#lastVia = via;
    if (!isNew) return;
    for (let call: Call | undefined = this; call?.isSettled === false; call = call.#origin) call.attempts++;
  }

  fork(parent: CallContext): CallContext {
    const fork = new CallContext(this, parent.request.clone(), parent, this.#lastContext);
    this.#lastContext = fork;
    return fork;
  }

  detach(request: HttpRequest): CallContext {
    const callerOnly = {
      signals: [],
      stream: false,
      onBody: undefined,
      onProgress: undefined,
      onInformational: undefined,
    };
    const call = new Call({ ...this.settings, ...callerOnly }, request, this.home, this.#activity);
    call.#origin = this;
    this.state ??= new Map();
    call.state = this.state;
    return call.root;
  }

  runDetached(frame: Frame): Promise<void> {
    this.#startDeadline();
    this.#activity.linger(this);
    const running = frame.run() as Promise<void>;
    // Registered first, so that the listeners have been handed over before the layer goes on.
    running.then(
      () => this.#settleDetached({ ok: true, response: frame.ctx.response }, frame.ctx),
      (error: unknown) => this.#settleDetached(failure(error), frame.ctx),
    );
    return running;
  }

  onSignal(reason: unknown): void {
    this.abort(this.root, new AbortError('The call was aborted', { request: this.root.request, cause: reason }));
  }

  windDown(): void {
    if (this.isDetached) this.abort(this.root, new AbortError('The client was closed', { request: this.root.request }));
    else this.#expectReader(GRACE_MS);
  }

  /** Rejects only the innermost pending runs, so that the layers around them may still answer. */
  abort(target: CallContext, reason: ScallionError): void {
    const aborted: CallContext[] = [];
    // A fork comes after its parent in the list.
    for (const ctx of listOf(this.#lastContext)) {
      if (ctx !== target && !(ctx.parent !== undefined && aborted.includes(ctx.parent))) continue;
      ctx.reason ??= reason;
      aborted.push(ctx);
    }
    const innermost = listOf(this.#lastFrame).filter(
      (frame) => !frame.isDone && frame.pending === 0 && !frame.ctx.isWaiting && aborted.includes(frame.ctx),
    );
    for (const frame of innermost) frame.interrupt(reason);
    for (const exchange of listOf(this.#lastExchange)) if (exchange.ctx.reason !== undefined) exchange.cancel(reason);
    for (const ctx of aborted) ctx.announceAbort();
    if (target !== this.root) return;
    this.#stream?.cancel(reason);
    if (listOf(this.#lastFrame).some((frame) => !frame.isDone))
      this.#setTimer(() => this.abort(target, reason), GRACE_MS);
  }

  #startDeadline(): void {
    const { total } = this.settings.timeout;
    if (total !== false) this.#setTimer(this.#expire.bind(this), total);
  }

  #expire(): void {
    const { root } = this;
    this.abort(root, timedOut('total', this.settings.timeout.total as number, { request: root.request }));
  }

  #linger(response: HttpResponse): void {
    const { idle } = this.settings.timeout;
    if (idle !== false) this.#expectReader(Math.max(idle, UNREAD_MS));
    this.#timer?.unref?.();
    const end = (): void => this.#clearUp();
    response.finished.then(end, end);
    this.#activity.linger(this);
  }

  #expectReader(ms: number): void {
    const { request } = this.root;
    this.#setTimer(() => {
      if (!this.#stream?.started)
        this.abort(this.root, new AbortError(`Nobody read the stream within ${ms} ms`, { request }));
    }, ms);
  }

  async #settleDetached(outcome: Outcome, ctx: CallContext): Promise<void> {
    this.#stamp(outcome);
    const origin = this.#origin as Call;
    if (outcome.ok && outcome.response.isStreamed && this.settings.pipeline.takesStreams)
      this.#handOver(outcome.response, origin);
    else this.#clearUp();
    if (this.#listeners === undefined) return;
    if (!origin.isSettled) {
      for (const listener of this.#listeners.splice(0)) origin.onSettled(listener);
    } else {
      this.#notify(outcome.ok ? await this.#checkAsCallerWould(ctx) : outcome);
    }
  }

  /** A shared request that turns out to be a stream lasts as long as the answer of the call that made it. */
  #handOver(response: HttpResponse, origin: Call): void {
    const end = (): void => {
      response.stream.cancel();
      this.#clearUp();
    };
    this.#setTimer(undefined, 0);
    this.#activity.forget(this);
    if (origin.isSettled) end();
    else origin.onSettled((outcome) => (outcome.ok ? outcome.response.finished.then(end, end) : end()));
  }

  async #checkAsCallerWould(ctx: CallContext): Promise<Outcome> {
    try {
      await ctx.decode();
      if (this.settings.schema !== undefined) await applySchema(this.settings.schema, ctx.response);
      return { ok: true, response: ctx.response };
    } catch (error) {
      return failure(error);
    }
  }

  #stamp({ response, error }: Outcome): void {
    const ms = performance.now() - this.#startedAt;
    this.isSettled = true;
    // A response that was shared by another call brings that call's count.
    const attempts = Math.max(this.attempts, response?.attempts ?? 0);
    if (response !== undefined) {
      response.ms = ms;
      response.attempts = attempts;
    }
    if (error === undefined || !(error instanceof ScallionError)) return;
    if (error.request === undefined) attachRequest(error, this.root.request);
    error.ms = ms;
    error.attempts = Math.max(error.attempts, attempts);
  }

  #notify(outcome: Outcome): void {
    if (this.#listeners === undefined) return;
    for (const listener of this.#listeners.splice(0)) {
      try {
        const result = listener(outcome);
        if (isThenable(result)) result.then(undefined, ignore);
      } catch {
        // A failing monitor or store must not fail the call.
      }
    }
  }

  #clearUp(): void {
    for (const signal of this.settings.signals) unwatchSignal(signal, this);
    if (this.unfinished > 0) this.#abortLooseEnds();
    this.#setTimer(undefined, 0);
    this.#activity.forget(this);
  }

  #abortLooseEnds(): void {
    for (const ctx of listOf(this.#lastContext)) {
      if (this.#isLoose(ctx)) this.abort(ctx, new AbortError('The call has ended', { request: ctx.request }));
    }
  }

  #isLoose(ctx: CallContext): boolean {
    if (ctx.reason !== undefined) return false;
    if (ctx !== this.root && ctx.hasSignal) return true;
    for (const frame of listOf(this.#lastFrame)) if (frame.ctx === ctx && !frame.isDone) return true;
    for (const exchange of listOf(this.#lastExchange)) if (exchange.ctx === ctx && !exchange.isOver) return true;
    return false;
  }

  /** A call needs one timer at a time: for its deadline, then its grace or its unread stream. */
  #setTimer(action: (() => void) | undefined, ms: number): void {
    // Node keeps its list for this duration only after an unreferenced timer, and making it anew costs a lone call 5%.
    clearTimeout(this.#timer?.unref?.() ?? this.#timer);
    this.#timer = action && setTimeout(action, ms);
  }
}

/** A chain as a list, oldest first. */
function listOf<Link extends { readonly earlier: Link | undefined }>(last: Link | undefined): Link[] {
  const list: Link[] = [];
  for (let link = last; link !== undefined; link = link.earlier) list.push(link);
  return list.reverse();
}

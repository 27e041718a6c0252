import type { AdapterCall } from '../adapters/adapter.js';
import type { BlindCall } from '../adapters/fetch/browser.js';
import { withWholeBody } from '../adapters/whole-body.js';
import { AbortError, bodyTooLarge, ConfigError, TimeoutError, type TimeoutPhase, timedOut } from '../errors/errors.js';
import { attachRequest, hide, ScallionError } from '../errors/scallion-error.js';
import { type BodySource, isStream } from '../message/body.js';
import { declaredLength, type HttpHeaders } from '../message/headers.js';
import type { ConnectionInfo, HttpRequest, HttpResponse } from '../message/message.js';
import { peekBody } from '../message/request.js';
import { isResponse, type Reply, withContent } from '../message/response.js';
import { BodyStream } from '../message/response-stream.js';
import type { Sent } from '../stack/context.js';
import type { CallContext, SendHook } from './call-context.js';
import { Relay } from './relay.js';
import { TripTerms } from './trip-terms.js';
import { makeBody, releaseStream, type UploadWatcher } from './wire-body.js';
import { checkSameOrigin, landedRequest, toWireRequest } from './wire-request.js';

/** One trip to the adapter. What must hold for every adapter is enforced here: timeouts, limits, progress and aborts. */
export class Trip extends TripTerms implements AdapterCall, BlindCall, UploadWatcher {
  /** Resolves once the response is on the context. A streamed one keeps the trip going after that. */
  readonly answered: Promise<void>;
  readonly #ctx: CallContext;
  #resolve!: () => void;
  #reject: ((error: unknown) => void) | undefined;
  /** Whether the adapter has no more to do. */
  #isOver = false;
  /** `false` also where the deadline would come first, which spares most calls a timer. */
  readonly #idleLimit: number | false;
  readonly #relay: Relay | undefined;
  #sent: { request: HttpRequest; at: number | undefined; state: Sent['state'] } | undefined;
  /** The request that was answered, where the platform followed redirects by itself. */
  #landed: HttpRequest | undefined;
  #attemptTimer: NodeJS.Timeout | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #madeStream: BodySource | undefined;
  #uploaded = 0;
  #connection: Partial<ConnectionInfo> | undefined;
  /** The answer, once its body is being read from a stream. */
  #reading: Reply | undefined;

  constructor(ctx: CallContext) {
    super(ctx);
    const { settings } = ctx.call;
    const { idle, total } = settings.timeout;
    this.#ctx = ctx;
    this.#idleLimit = this.mayStream || total === false || (idle !== false && idle < total) ? idle : false;
    this.#relay = (settings.onProgress ?? settings.onInformational) && new Relay(this);
    this.answered = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    this.#send(ctx.sendHooks);
  }

  override get isBusy(): boolean {
    return !this.#isOver;
  }

  onAbort(listener: (reason: unknown) => void): void {
    if (this.reason === undefined) this.hold({ interrupt: listener });
    else listener(this.reason);
  }

  touch(): void {
    if (this.#reading === undefined) this.#startIdle();
  }

  setQueued(isQueued: boolean): void {
    if (this.#sent !== undefined) this.#sent.at = isQueued ? undefined : Date.now();
  }

  setConnection(connection: Partial<ConnectionInfo> | undefined): void {
    this.#connection = connection;
  }

  inform(status: number, headers: HttpHeaders): void {
    this.touch();
    if (!this.#isOver) this.#relay?.run(() => this.settings.onInformational?.(status, headers));
  }

  landAt(url: string): void {
    this.#landed = landedRequest(this.#sent?.request as HttpRequest, new URL(url));
  }

  onSourceWait(): void {
    if (this.#reading === undefined) clearTimeout(this.#idleTimer);
  }

  onUpload(bytes: number, total: number | undefined): void {
    this.touch();
    if (bytes !== this.#uploaded && !this.#isOver)
      this.#relay?.run(() => this.settings.onProgress?.({ direction: 'upload', bytes, total }));
    this.#uploaded = bytes;
  }

  /** Runs the context's `beforeSend` hooks, then sends. */
  #send(hooks: readonly SendHook[] | undefined, index = 0): void {
    const { request, home } = this.#ctx;
    try {
      for (let at = index; at < (hooks?.length ?? 0); at++) {
        const preparing = hooks?.[at]?.(this.#ctx);
        if (preparing === undefined) continue;
        Promise.resolve(preparing).then(() => this.#isOver || this.#send(hooks, at + 1), this.cancel.bind(this));
        return;
      }
      if (this.settings.sameOrigin) checkSameOrigin(request, home, this.settings);
      const body = peekBody(request);
      if (typeof body === 'function') this.#sendMade(body as () => unknown).catch(this.cancel.bind(this));
      else this.#sendWith(body);
    } catch (error) {
      this.cancel(error);
    }
  }

  async #sendMade(make: () => unknown): Promise<void> {
    const body = await makeBody(make);
    if (isStream(body)) this.#madeStream = body;
    if (this.#isOver) throw this.reason;
    this.#sendWith(body);
  }

  #sendWith(body: unknown): void {
    const { attempt } = this.settings.timeout;
    const request = toWireRequest(this.#ctx.request, body, this.settings, this);
    this.#sent = { request, at: Date.now(), state: 'pending' };
    this.#ctx.noteSent([this.#sent]);
    this.#ctx.call.countAttempt(request);
    if (attempt !== false) this.#attemptTimer = this.#limit('attempt', attempt, request);
    Promise.resolve(this.#ctx.adapter(request, this)).then(this.#receive.bind(this), this.cancel.bind(this));
  }

  #receive(answer: HttpResponse): void {
    try {
      if (!isResponse(answer)) throw new ConfigError('The adapter must return createResponse(…)');
      answer.request = this.#landed ?? (this.#sent?.request as HttpRequest);
      if (this.#isOver) answer.stream.cancel();
      else if (this.callerWantsStream(answer.status)) this.#answer(this.#stream(answer));
      else if (!answer.isStreamed && !this.reportsProgress) this.#answer(answer);
      else this.#buffer(answer).catch(this.cancel.bind(this));
    } catch (error) {
      this.cancel(error);
    }
  }

  #answer(response: HttpResponse): void {
    if (this.#reject === undefined) return;
    if (response.bytes.length > this.maxResponseBytes) throw bodyTooLarge(this.maxResponseBytes, response);
    clearTimeout(this.#attemptTimer);
    if (!response.isStreamed) this.#end();
    if (this.#sent !== undefined) this.#sent.state = 'answered';
    response.attempts = this.#ctx.attempts;
    this.#ctx.response = response;
    this.#reject = undefined;
    this.#resolve();
  }

  async #buffer(answer: HttpResponse): Promise<void> {
    const whole = await withWholeBody(answer, this.#stream(answer).stream, this);
    this.#answer(answer.isStreamed ? whole : answer);
  }

  /** Puts the idle timeout, progress and aborts on the adapter's body. */
  #stream(answer: HttpResponse): Reply {
    const chunks = answer.stream[Symbol.asyncIterator]();
    const total = declaredLength(answer.headers);
    let bytes = 0;
    const next = async (): Promise<IteratorResult<Uint8Array>> => {
      this.#startIdle();
      try {
        const step = await chunks.next();
        clearTimeout(this.#idleTimer);
        bytes += step.value?.length ?? 0;
        if (step.done) this.#end();
        else if (!this.#isOver) this.settings.onProgress?.({ direction: 'download', bytes, total });
        return step;
      } catch (error) {
        this.cancel(error);
        throw error;
      }
    };
    const giveUp = async (): Promise<void> => {
      answer.stream.cancel();
      this.#abortAdapter(new AbortError('The stream was given up', { request: answer.request }));
    };
    clearTimeout(this.#idleTimer);
    this.#reading = withContent(answer, new BodyStream({ next, return: giveUp }));
    return this.#reading;
  }

  #startIdle(): void {
    if (this.#idleLimit === false || this.#isOver) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = this.#limit('idle', this.#idleLimit, this.#ctx.request);
  }

  #limit(phase: TimeoutPhase, ms: number, request: HttpRequest): NodeJS.Timeout {
    return setTimeout(() => this.cancel(timedOut(phase, ms, { request })), ms);
  }

  override cancel(reason: unknown): void {
    if (this.#isOver && this.#reject === undefined) return;
    if (reason instanceof ScallionError) attachRequest(reason, this.#sent?.request ?? this.#ctx.request);
    if (this.#sent?.state === 'pending') this.#sent.state = reason instanceof TimeoutError ? 'timedOut' : 'failed';
    this.#reject?.(reason);
    this.#reject = undefined;
    this.#reading?.stream.cancel(reason);
    this.#abortAdapter(reason);
    // Last, since an adapter that is still connecting says how far it came as it is aborted.
    if (reason instanceof ScallionError && this.#connection !== undefined && reason.connection === undefined)
      hide(reason, 'connection', this.#connection);
  }

  cancelIfDropped(): void {
    if (this.#reading?.isStreamTaken === false) this.#reading.stream.cancel();
  }

  #abortAdapter(reason: unknown): void {
    if (this.#isOver) return;
    this.#end();
    super.cancel(reason ?? new AbortError('The request was aborted'));
  }

  #end(): void {
    this.#isOver = true;
    clearTimeout(this.#attemptTimer);
    clearTimeout(this.#idleTimer);
    if (this.#madeStream !== undefined) releaseStream(this.#madeStream);
  }
}

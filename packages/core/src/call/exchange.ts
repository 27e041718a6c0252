import type { AdapterCall, AdapterRequest } from '../adapters/adapter.js';
import { AbortError, bodyTooLarge, ConfigError, timedOut } from '../errors/errors.js';
import { attachRequest, ScallionError } from '../errors/scallion-error.js';
import { type BodySource, concat, isStream } from '../message/body.js';
import { type TlsOptions, withoutClientCertificate } from '../message/credentials.js';
import type { HttpHeaders } from '../message/headers.js';
import { isRepeatable } from '../message/outcome.js';
import { peekBody } from '../message/request.js';
import { canHaveBody, type HttpResponse, Reply } from '../message/response.js';
import { BodyStream } from '../message/response-stream.js';
import type { Progress } from '../stack/context.js';
import type { CallContext } from './call-context.js';
import type { Frame } from './frame.js';
import type { Settings } from './settings.js';
import { makeBody, releaseStream, type UploadWatcher } from './wire-body.js';
import { checkSameOrigin, hasCrossedOrigin, toWireRequest } from './wire-request.js';

/** One trip to the adapter. What must hold for every adapter is enforced here: timeouts, limits, progress and aborts. */
export class Exchange implements AdapterCall, UploadWatcher {
  readonly ctx: CallContext;
  isOver = false;
  readonly #frame: Frame;
  readonly #settings: Settings;
  /** `false` also where the deadline would come first, which spares most calls a timer. */
  readonly #idleLimit: number | false;
  #reason: unknown;
  #controller: AbortController | undefined;
  #abortListeners: ((reason: unknown) => void)[] | undefined;
  #attemptTimer: NodeJS.Timeout | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #madeStream: BodySource | undefined;
  #uploaded = 0;
  /** The answer, once its body is being read from a stream. */
  #reading: Reply | undefined;

  constructor(ctx: CallContext, frame: Frame) {
    const { settings } = ctx.call;
    const { idle, total } = settings.timeout;
    this.ctx = ctx;
    this.#frame = frame;
    this.#settings = settings;
    this.#idleLimit = settings.stream || total === false || (idle !== false && idle < total) ? idle : false;
    ctx.call.exchanges.push(this);
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason !== undefined) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  get isRepeatable(): boolean {
    return isRepeatable(this.ctx.request);
  }

  get connectTimeout(): number | false {
    return this.#settings.timeout.connect;
  }

  get maxResponseBytes(): number {
    return this.#settings.maxResponseBytes;
  }

  get tls(): TlsOptions | undefined {
    const { tls } = this.#settings;
    return tls && hasCrossedOrigin(this.ctx.request, this.#settings) ? withoutClientCertificate(tls) : tls;
  }

  get proxy(): string | false {
    return this.#settings.proxy;
  }

  get reportsProgress(): boolean {
    return this.#settings.onProgress !== undefined;
  }

  onAbort(listener: (reason: unknown) => void): void {
    if (this.#reason !== undefined) listener(this.#reason);
    else if (this.#abortListeners === undefined) this.#abortListeners = [listener];
    else this.#abortListeners.push(listener);
  }

  wantsStream(status: number): boolean {
    return this.reportsProgress || this.#callerWantsStream(status);
  }

  touch(): void {
    if (this.#reading === undefined) this.#startIdle();
  }

  inform(status: number, headers: HttpHeaders): void {
    this.touch();
    this.#tellCaller(() => this.#settings.onInformational?.(status, headers));
  }

  onSourceWait(): void {
    if (this.#reading === undefined) clearTimeout(this.#idleTimer);
  }

  onUpload(bytes: number, total: number | undefined): void {
    this.touch();
    if (bytes !== this.#uploaded) this.#report({ direction: 'upload', bytes, total });
    this.#uploaded = bytes;
  }

  async send(): Promise<void> {
    const { ctx } = this;
    const settings = this.#settings;
    try {
      if (settings.sameOrigin) checkSameOrigin(ctx.request, ctx.home, settings);
      let body = peekBody(ctx.request);
      if (typeof body === 'function') {
        body = await makeBody(body as () => unknown);
        if (isStream(body)) this.#madeStream = body;
        if (this.isOver) throw this.#reason;
      }
      const request = toWireRequest(ctx.request, body, settings, this);
      ctx.call.countAttempt(request);
      this.#startAttemptTimer(request);
      const answer = await settings.adapter(request, this);
      if (typeof answer?.isStreamed !== 'boolean') throw new ConfigError('The adapter must return createResponse(…)');
      answer.request = request;
      if (this.isOver) answer.stream.cancel();
      else if (this.#callerWantsStream(answer.status)) this.#answer(this.#stream(answer));
      else this.#answer(answer.isStreamed || this.reportsProgress ? await this.#buffer(answer) : answer);
    } catch (error) {
      this.cancel(error);
      this.#end();
    }
  }

  cancel(reason: unknown): void {
    if (this.isOver && this.#frame.isDone) return;
    if (reason instanceof ScallionError && reason.request === undefined) attachRequest(reason, this.ctx.request);
    this.#frame.fail(reason);
    this.#reading?.stream.cancel(reason);
    this.#abortAdapter(reason);
  }

  cancelIfDropped(): void {
    if (this.#reading?.isStreamTaken === false) this.#reading.stream.cancel();
  }

  #callerWantsStream(status: number): boolean {
    return (
      this.#settings.stream && this.#settings.streamsStatus(status) && canHaveBody(this.ctx.request.method, status)
    );
  }

  #answer(response: HttpResponse): void {
    if (this.#frame.isDone) return;
    if (response.bytes.length > this.maxResponseBytes) throw bodyTooLarge(this.maxResponseBytes, response);
    clearTimeout(this.#attemptTimer);
    if (!response.isStreamed) this.#end();
    response.attempts = this.ctx.attempts;
    this.ctx.response = response;
    this.#frame.succeed();
  }

  /** Puts the idle timeout, progress and aborts on the adapter's body. */
  #stream(answer: HttpResponse): Reply {
    const chunks = answer.stream[Symbol.asyncIterator]();
    const length = answer.headers.get('content-length');
    const total = length === null ? undefined : Number(length);
    let bytes = 0;
    const watcher: AsyncIterableIterator<Uint8Array> = {
      [Symbol.asyncIterator]: () => watcher,
      next: async () => {
        this.#startIdle();
        const step = await chunks.next().catch((error: unknown) => {
          this.cancel(error);
          throw error;
        });
        clearTimeout(this.#idleTimer);
        bytes += step.value?.length ?? 0;
        if (step.done) this.#end();
        else this.#report({ direction: 'download', bytes, total });
        return step;
      },
      return: async () => {
        answer.stream.cancel();
        this.#abortAdapter(new AbortError('The stream was given up', { request: answer.request }));
        return { done: true, value: undefined };
      },
    };
    clearTimeout(this.#idleTimer);
    this.#reading = new Reply(
      answer.status,
      answer.statusText,
      answer.headers,
      new BodyStream(watcher),
      answer.request,
    );
    return this.#reading;
  }

  async #buffer(answer: HttpResponse): Promise<HttpResponse> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of this.#stream(answer).stream) {
      length += chunk.length;
      if (length > this.maxResponseBytes) throw bodyTooLarge(this.maxResponseBytes, answer);
      chunks.push(chunk);
    }
    if (!answer.isStreamed) return answer;
    return new Reply(answer.status, answer.statusText, answer.headers, concat(chunks, length), answer.request);
  }

  #report(progress: Progress): void {
    if (this.reportsProgress) this.#tellCaller(() => this.#settings.onProgress?.(progress));
  }

  /** What the caller's callback throws fails the call, and never reaches the adapter. */
  #tellCaller(tell: () => void): void {
    try {
      if (!this.isOver) tell();
    } catch (error) {
      this.cancel(error);
    }
  }

  #startAttemptTimer(request: AdapterRequest): void {
    const limit = this.#settings.timeout.attempt;
    if (limit !== false)
      this.#attemptTimer = setTimeout(() => this.cancel(timedOut('attempt', limit, { request })), limit);
  }

  #startIdle(): void {
    const limit = this.#idleLimit;
    if (limit === false || this.isOver) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.cancel(timedOut('idle', limit, { request: this.ctx.request })), limit);
  }

  #abortAdapter(reason: unknown): void {
    if (this.isOver) return;
    this.#end();
    this.#reason = reason ?? new AbortError('The request was aborted');
    this.#controller?.abort(this.#reason);
    for (const listener of this.#abortListeners ?? []) listener(this.#reason);
  }

  #end(): void {
    this.isOver = true;
    clearTimeout(this.#attemptTimer);
    clearTimeout(this.#idleTimer);
    if (this.#madeStream !== undefined) releaseStream(this.#madeStream);
  }
}

import { AbortError, ConfigError } from '../errors/errors.js';
import { attachRequest, ScallionError } from '../errors/scallion-error.js';
import type { BodySource } from '../message/body.js';
import type { HttpResponse } from '../message/message.js';
import { failure, type Outcome } from '../message/outcome.js';
import type { CallContext } from './call-context.js';
import { applySchema, driveOnBody } from './deliver.js';
import { DetachedCall } from './detached-call.js';
import { GRACE_MS, Lifetime } from './lifetime.js';
import type { Scope } from './scope.js';
import { Trip } from './trip.js';
import { unwatchSignal, watchSignal } from './watch-signal.js';
import { releaseStream } from './wire-body.js';

/** How long a stream may wait for its first read before it counts as abandoned. */
const UNREAD_MS = 60_000;

/** A call that has a caller, whose signals it obeys and to whom it delivers. */
export class Call extends Lifetime {
  #stream: HttpResponse['stream'] | undefined;

  /** The call from start to end. `upload` is the stream that the caller gave as its body. */
  async perform(upload: BodySource | undefined): Promise<HttpResponse> {
    const { settings, root } = this;
    const { pipeline, schema, onBody } = settings;
    let response: HttpResponse;
    try {
      this.activity.enter();
      this.startDeadline();
      for (const signal of settings.signals) watchSignal(signal, this);
      for (const { layer, options } of pipeline.starters) layer.onCall?.(root, options);
      this.isRunning = true;
      await this.run(root, 0);
      this.isRunning = false;

      for (const { layer, options } of pipeline.finishers) {
        const finishing = layer.onAnswer?.(root, options);
        if (finishing !== undefined) await this.#inTime(finishing);
      }
      response = root.response;
      if (settings.stream || response.isStreamed) this.#startStreaming(response);
      const checking = schema && applySchema(schema, response);
      if (checking !== undefined) await this.#inTime(checking);
      if (onBody !== undefined && settings.streamsStatus(response.status)) await driveOnBody(onBody, response);
    } catch (error) {
      if (error instanceof ScallionError) {
        attachRequest(error, root.request);
        // Here, unlike where the error was made, the stack trace leads to the caller.
        Error.captureStackTrace?.(error);
      }
      if (upload !== undefined && !(error instanceof ConfigError)) releaseStream(upload);
      this.#settle(failure(error));
      throw error;
    }
    this.#settle({ ok: true, response });
    return response;
  }

  detach(source: CallContext): CallContext {
    return new DetachedCall(source, this.activity).root;
  }

  onSignal(reason: unknown): void {
    this.abort(new AbortError('The call was aborted', { request: this.root.request, cause: reason }));
  }

  override abort(reason: ScallionError): void {
    super.abort(reason);
    this.#stream?.cancel(reason);
  }

  windDown(): void {
    this.#expectReader(GRACE_MS);
  }

  protected override clearUp(): void {
    for (const signal of this.settings.signals) unwatchSignal(signal, this);
    super.clearUp();
  }

  /** Holds work that follows the stack to the deadline, unless that has passed and a layer has answered all the same. */
  #inTime(work: PromiseLike<void>): PromiseLike<void> {
    return this.root.reason === undefined ? this.root.waitFor(work) : work;
  }

  /** The `total` timeout does not cover a stream. */
  #startStreaming(response: HttpResponse): void {
    this.setTimer(undefined, 0);
    this.#stream = response.stream;
    if (this.root.reason !== undefined && response.isStreamed) this.#stream.cancel(this.root.reason);
    cancelDroppedStreams(this.root);
  }

  #settle(outcome: Outcome): void {
    const { ok, response } = outcome;
    this.stamp(outcome);
    this.notify(outcome);
    if (ok && response.isStreamed && this.settings.onBody === undefined) this.#linger(response);
    else this.clearUp();
    this.activity.leave();
  }

  /** The caller has a stream, and the call lasts until that has been read or given up. */
  #linger(response: HttpResponse): void {
    const { idle } = this.settings.timeout;
    if (idle !== false) this.#expectReader(Math.max(idle, UNREAD_MS))?.unref?.();
    const end = (): void => this.clearUp();
    response.finished.then(end, end);
    this.activity.linger(this);
  }

  #expectReader(ms: number): NodeJS.Timeout | undefined {
    const { request } = this.root;
    const giveUp = (): void => this.abort(new AbortError(`Nobody read the stream within ${ms} ms`, { request }));
    return this.setTimer(() => this.#stream?.started || giveUp(), ms);
  }
}

function cancelDroppedStreams(scope: Scope): void {
  if (scope instanceof Trip) scope.cancelIfDropped();
  scope.children?.forEach(cancelDroppedStreams);
}

import { AbortError } from '../errors/errors.js';
import type { HttpResponse } from '../message/message.js';
import { failure, type Outcome } from '../message/outcome.js';
import type { Activity } from './activity.js';
import type { CallContext } from './call-context.js';
import { applySchema } from './deliver.js';
import { Lifetime } from './lifetime.js';

const WITHOUT_CALLER = {
  signals: [],
  stream: false,
  onBody: undefined,
  onProgress: undefined,
  onInformational: undefined,
};

/** A fork that has a deadline of its own and may outlive its caller: a background refresh, or a shared request. */
export class DetachedCall extends Lifetime {
  constructor(source: CallContext, activity: Activity) {
    super({ ...source.call.settings, ...WITHOUT_CALLER }, source.request.clone(), source.home, activity, source);
  }

  detach(source: CallContext): CallContext {
    return new DetachedCall(source, this.activity).root;
  }

  override run(ctx: CallContext, index: number): Promise<void> {
    this.isRunning = true;
    this.startDeadline();
    this.activity.linger(this);
    const running = super.run(ctx, index);
    // Registered first, so that the listeners have been handed over before the layer goes on.
    running.then(
      () => this.#settle({ ok: true, response: ctx.response }, ctx),
      (error: unknown) => this.#settle(failure(error), ctx),
    );
    return running;
  }

  windDown(): void {
    this.abort(new AbortError('The client was closed', { request: this.root.request }));
  }

  async #settle(outcome: Outcome, ctx: CallContext): Promise<void> {
    const origin = this.origin as Lifetime;
    const { ok, response } = outcome;
    this.stamp(outcome);
    if (ok && response.isStreamed && this.settings.pipeline.takesStreams) this.#handOver(response, origin);
    else this.clearUp();
    if (this.listeners === undefined) return;
    if (origin.isSettled) this.notify(ok ? await this.#checkAsCallerWould(ctx) : outcome);
    else for (const listener of this.listeners.splice(0)) origin.onSettled(listener);
  }

  /** A shared request that turns out to be a stream lasts as long as the answer of the call that made it. */
  #handOver(response: HttpResponse, origin: Lifetime): void {
    const end = (): void => {
      response.stream.cancel();
      this.clearUp();
    };
    this.setTimer(undefined, 0);
    this.activity.forget(this);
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
}

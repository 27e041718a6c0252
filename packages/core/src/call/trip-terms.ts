import { type TlsOptions, withoutClientCertificate } from '../message/credentials.js';
import { isRepeatable } from '../message/outcome.js';
import { canHaveBody } from '../message/response.js';
import type { CallContext } from './call-context.js';
import { Scope } from './scope.js';
import type { Settings } from './settings.js';
import { hasCrossedOrigin } from './wire-request.js';

/** What an adapter may ask of its trip. All of it follows from the context, and nothing here changes on the way. */
export class TripTerms extends Scope {
  readonly #ctx: CallContext;

  constructor(ctx: CallContext) {
    super(ctx);
    this.#ctx = ctx;
  }

  get settings(): Settings {
    return this.#ctx.call.settings;
  }

  get isRepeatable(): boolean {
    return isRepeatable(this.#ctx.request);
  }

  get connectTimeout(): number | false {
    return this.settings.timeout.connect;
  }

  get maxResponseBytes(): number {
    return this.settings.maxResponseBytes;
  }

  get tls(): TlsOptions | undefined {
    const { tls } = this.settings;
    return tls && hasCrossedOrigin(this.#ctx.request, this.settings) ? withoutClientCertificate(tls) : tls;
  }

  get proxy(): string | false {
    return this.settings.proxy;
  }

  get reportsProgress(): boolean {
    return this.settings.onProgress !== undefined;
  }

  wantsStream(status: number): boolean {
    // Outside 2xx the adapter buffers, so that a broken body does not hide the status.
    return (this.reportsProgress && status < 300) || this.callerWantsStream(status);
  }

  protected get mayStream(): boolean {
    return this.settings.stream || this.settings.pipeline.takesStreams;
  }

  protected callerWantsStream(status: number): boolean {
    return this.mayStream && this.settings.streamsStatus(status) && canHaveBody(this.#ctx.request.method, status);
  }
}

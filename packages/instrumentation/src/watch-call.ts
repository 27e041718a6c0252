import {
  type Context,
  type HttpResponse,
  type Outcome,
  type ResponseSource,
  redactUrl,
  ScallionError,
} from '@scallion/core';
import { errorCode } from './error-code.js';

/** What came of one call. */
export interface MonitorEvent {
  readonly method: string;
  /** The URL that the caller asked for, redacted. */
  readonly url: string;
  /** The URL template, redacted, where the call used one. */
  readonly route: string | undefined;
  /** Whether the call resolved. Without `errorMapping`, it does for every status. */
  readonly ok: boolean;
  /** Where there was a response, even one that the call then failed over. */
  readonly status: number | undefined;
  /** Where the call failed: the error's `code`, or else its `name`. */
  readonly code: string | undefined;
  /** How long the call took, in milliseconds. */
  readonly ms: number;
  /** When the call settled, on the clock of `Date.now()`. */
  readonly completedAt: number;
  /** How many times the request was handed to the adapter, not counting redirects. */
  readonly attempts: number;
  /** Where the response came from, if there was one. */
  readonly source: ResponseSource | undefined;
  readonly userAgent: string | undefined;
  /** The call's `context` option, as it was given. */
  readonly context: unknown;
}

export type CallHead = Pick<MonitorEvent, 'method' | 'url' | 'route'>;
type Reporter = (event: MonitorEvent, outcome: Outcome) => unknown;

/** From `onCall`: has `report` run once, when the call settles. Returns what the caller asked for. */
export function watchCall(ctx: Context, report: Reporter): CallHead {
  const startedAt = performance.now();
  const { method, url, route, secrets } = ctx.request;
  // Read now, because whether a layer's changes reach this request depends on the stack's order.
  const head = { method, url: redactUrl(url, secrets), route: route && redactUrl(route, secrets) };

  // Async, so that whatever `report` throws or returns becomes a promise that core knows to ignore.
  ctx.onSettled(async (outcome) => {
    const { ok, error } = outcome;
    const response = responseOf(ctx, outcome);
    const measured = error instanceof ScallionError ? error : outcome.response;
    const event: MonitorEvent = {
      ...head,
      ok,
      status: response?.status,
      code: ok ? undefined : errorCode(error),
      ms: measured?.ms ?? performance.now() - startedAt,
      completedAt: Date.now(),
      attempts: measured?.attempts ?? ctx.attempts,
      source: response?.source,
      userAgent: (measured?.request ?? ctx.request).headers.get('user-agent') ?? undefined,
      context: ctx.options.context,
    };
    await report(event, outcome);
  });
  return head;
}

/** Scallion's errors carry their response. Any other may have been thrown over the context's. */
export function responseOf(ctx: Context, { response, error }: Outcome): HttpResponse | undefined {
  return response ?? (ctx.hasResponse && !(error instanceof ScallionError) ? ctx.response : undefined);
}

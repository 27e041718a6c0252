import {
  context,
  createContextKey,
  propagation,
  SpanKind,
  SpanStatusCode,
  type TextMapSetter,
  type Context as TraceContext,
  trace,
} from '@opentelemetry/api';
import {
  type Adapter,
  type AdapterCall,
  type AdapterRequest,
  attempt,
  type Context,
  defineMiddleware,
  type HttpHeaders,
  type Layer,
  lastRequestOf,
  lazySchema,
  type Outcome,
  parseSettings,
  stateKey,
} from '@scallion/core';
import * as z from 'zod';
import { responseOf } from '../watch-call.js';
import { describePeer, describeRequest, errorType } from './attributes.js';
import { currentHistogram, currentTracer } from './instruments.js';
import { countResends, type Resends, type Tally } from './resends.js';

/** What `openTelemetry` takes. */
export interface OpenTelemetrySettings<Name extends string = 'openTelemetry'> {
  /**
   * The methods that are reported by name; any other is `_OTHER`. Default: those listed in the environment's
   * `OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS`, or else those of RFC 9110, PATCH and QUERY.
   */
  knownMethods?: readonly string[];
  /** The layer's name, and its key in the options of a call. Default: `'openTelemetry'`. */
  name?: Name;
}

interface Measurement {
  readonly traceContext: TraceContext;
  end(outcome: Outcome): void;
}

const STANDARD_METHODS = ['CONNECT', 'DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT', 'QUERY', 'TRACE'];
const RESEND_COUNT = 'http.request.resend_count';
/** The SDK's own key, which the API does not export. */
const SUPPRESS_TRACING = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');
const headerSetter: TextMapSetter<HttpHeaders> = { set: (headers, name, value) => headers.set(name, value) };

const DEFAULT_NAME = 'openTelemetry';
const defaultMethods = (): string[] =>
  globalThis.process?.env?.OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS?.match(/[^,\s]+/g) ?? [...STANDARD_METHODS];

const Settings = lazySchema(
  () =>
    z.strictObject({
      knownMethods: z.array(z.string().min(1)).default(defaultMethods),
      name: z.string().min(1).default(DEFAULT_NAME),
    }),
  () => ({ knownMethods: defaultMethods(), name: DEFAULT_NAME }),
);

/**
 * Makes a client span, propagates it and records `http.client.request.duration`, each time the layer runs: inside
 * `retry` for each attempt, outside it once. It uses the global SDK, whenever that is registered.
 *
 * The histogram is in seconds, with buckets from 0.005 to 10. A `schema` failure does not mark a span. Outside `retry`,
 * `resend_count` leaves out earlier attempts' redirects. Beside OpenTelemetry's undici instrumentation a request still
 * gets one span and one `traceparent`, though that keeps its own histogram.
 *
 * @example
 * createClient({ baseUrl, stack: standard().use(openTelemetry()) });
 */
export function openTelemetry<const Name extends string = 'openTelemetry'>(
  settings: OpenTelemetrySettings<Name> = {},
): Layer<NoInfer<Name>, never> {
  const { name, knownMethods } = parseSettings('openTelemetry()', Settings, settings);
  const methods = new Set(knownMethods);
  const tallyKey = stateKey<Tally>(`openTelemetry.${name}`);

  return defineMiddleware({
    name: name as Name,
    kinds: ['openTelemetry'],
    async handle(ctx, next) {
      const measurement = harmlessly(() => measure(ctx, methods, countResends(ctx, tallyKey)));
      if (measurement === undefined) return next();
      ctx.aroundAdapter(untraced);
      const outcome = await context.with(measurement.traceContext, () => attempt(ctx, next));
      harmlessly(() => measurement.end(outcome));
      if (!outcome.ok) throw outcome.error;
    },
  });
}

/** An instrumentation of undici or fetch would add a second span and `traceparent`. Other layers' own calls stay traced. */
function untraced(request: AdapterRequest, call: AdapterCall, adapter: Adapter): ReturnType<Adapter> {
  return context.with(context.active().setValue(SUPPRESS_TRACING, true), () => adapter(request, call));
}

function measure(ctx: Context, knownMethods: ReadonlySet<string>, resends: Resends): Measurement {
  const startedAt = performance.now();
  const { spanName, shared, spanOnly } = describeRequest(ctx.request, knownMethods);
  const attributes = { ...shared, ...spanOnly, ...(resends.before > 0 && { [RESEND_COUNT]: resends.before }) };
  const span = currentTracer().startSpan(spanName, { kind: SpanKind.CLIENT, attributes });
  const traceContext = trace.setSpan(context.active(), span);
  harmlessly(() => propagation.inject(traceContext, ctx.request.headers, headerSetter));

  return {
    traceContext,
    end(outcome) {
      const seconds = (performance.now() - startedAt) / 1000;
      const { error } = outcome;
      const response = responseOf(ctx, outcome);
      const type = errorType(outcome, response?.status);
      const result = {
        ...(response && { 'http.response.status_code': response.status }),
        ...(type && { 'error.type': type }),
      };
      const lastRequest = lastRequestOf({ response, error });
      const resendCount = resends.total(lastRequest ?? ctx.request);
      span.setAttributes({
        ...result,
        ...describePeer(response, error),
        ...(resendCount > 0 && { [RESEND_COUNT]: resendCount }),
      });
      if (type) span.setStatus({ code: SpanStatusCode.ERROR });
      harmlessly(() => span.end());
      currentHistogram().record(seconds, { ...shared, ...result }, traceContext);
    },
  };
}

/** Samplers, span processors and propagators are other people's code, and must not fail a call. */
function harmlessly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

import { propagation, type Span, type Tracer, trace } from '@opentelemetry/api';
import type { World } from '../world.js';

/** Stands in for an OpenTelemetry SDK until the run ends: spans go to the ledger, and each has its own `traceparent`. */
export function recordSpans({ ledger, cleanUps }: World): void {
  const print = ledger.printer('a span');
  let count = 0;
  const nextId = (length: number): string => (++count).toString(16).padStart(length, '0');

  const startSpan: Tracer['startSpan'] = (name, options) => {
    const span = trace.wrapSpanContext({ traceId: nextId(32), spanId: nextId(16), traceFlags: 1 });
    const record = (...values: unknown[]): Span => {
      print(...values);
      return span;
    };
    record(name, options);
    return Object.assign(span, { setAttribute: record, setAttributes: record, setStatus: record, addEvent: record });
  };
  trace.setGlobalTracerProvider({ getTracer: () => ({ startSpan }) as Tracer });
  propagation.setGlobalPropagator({
    inject: (_context, carrier, setter) => setter.set(carrier, 'traceparent', `00-${nextId(32)}-${nextId(16)}-01`),
    extract: (context) => context,
    fields: () => ['traceparent'],
  });
  cleanUps.push(() => {
    trace.disable();
    propagation.disable();
  });
}

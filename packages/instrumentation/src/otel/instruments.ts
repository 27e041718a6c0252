import { type Histogram, type MeterProvider, metrics, type Tracer, trace } from '@opentelemetry/api';

const SCOPE = '@scallion/instrumentation';
const BUCKETS_IN_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

let last: { provider: MeterProvider; histogram: Histogram } | undefined;

/** Not kept: the global provider is a proxy, which may stay the same while the SDK behind it is replaced. */
export function currentTracer(): Tracer {
  return trace.getTracer(SCOPE);
}

/** A histogram made before the SDK is registered stays a no-op for good, so each provider gets its own. */
export function currentHistogram(): Histogram {
  const provider = metrics.getMeterProvider();
  if (last?.provider !== provider) {
    const histogram = provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS_IN_SECONDS },
    });
    last = { provider, histogram };
  }
  return last.histogram;
}

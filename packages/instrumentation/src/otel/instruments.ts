import { type Histogram, metrics, type Tracer, trace } from '@opentelemetry/api';

const SCOPE = '@scallion/instrumentation';
const BUCKETS_IN_SECONDS = [0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10];

export const currentTracer: () => Tracer = perProvider(
  () => trace.getTracerProvider(),
  (provider) => provider.getTracer(SCOPE),
);

export const currentHistogram: () => Histogram = perProvider(
  () => metrics.getMeterProvider(),
  (provider) =>
    provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: { explicitBucketBoundaries: BUCKETS_IN_SECONDS },
    }),
);

/** An instrument made before the SDK is registered may stay a no-op for good, so each provider gets its own. */
function perProvider<Provider, Instrument>(
  find: () => Provider,
  make: (provider: Provider) => Instrument,
): () => Instrument {
  let last: { provider: Provider; instrument: Instrument } | undefined;
  return () => {
    const provider = find();
    if (last === undefined || last.provider !== provider) last = { provider, instrument: make(provider) };
    return last.instrument;
  };
}

import { registerInstrumentations } from '@opentelemetry/instrumentation';
import { UndiciInstrumentation } from '@opentelemetry/instrumentation-undici';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { after, before, createClient, fetchAdapter } from 'scallion';
import { openTelemetry } from 'scallion/instrumentation/otel';
import { standard } from 'scallion/standard';
import { serve } from './serve.js';

const exporter = new InMemorySpanExporter();
const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] });
provider.register();
registerInstrumentations({ instrumentations: [new UndiciInstrumentation()] });
const server = await serve((_request, response) => response.end('{}'));

/** Who made each span of one call, and whether each request had the `traceparent` of one span and no other. */
async function traced(options) {
  exporter.reset();
  server.requests.length = 0;
  await createClient(options).get(server.url);
  await provider.forceFlush();
  const spans = exporter.getFinishedSpans();
  const parents = spans.map((span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`);
  return {
    spans: spans.map(({ instrumentationScope }) => instrumentationScope.name.split('/')[1]).sort(),
    linked: server.requests.map(({ headers }) => parents.includes(headers.traceparent)),
  };
}

const stack = standard().use(openTelemetry());
const ownCall = async () => (await fetch(server.url)).text();
const results = {
  ours: await traced({ stack }),
  throughFetch: await traced({ stack, adapter: fetchAdapter() }),
  theirs: await traced({ stack: standard() }),
  layersOwn: await traced({ stack: stack.use(before('first', ownCall), after('last', ownCall)) }),
};
console.log(JSON.stringify(results));

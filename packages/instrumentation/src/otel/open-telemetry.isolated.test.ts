import { context, metrics, propagation, SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createClient, createStack } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { openTelemetry } from '@scallion/instrumentation/otel';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../../core/test/serve.js';
import { misbehaviours, quickRetry, service } from '../../test/service.js';

class Reader extends MetricReader {
  async onShutdown() {}
  async onForceFlush() {}
}

function registerSdk(...processors) {
  const exporter = new InMemorySpanExporter();
  const reader = new Reader();
  new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter), ...processors] }).register();
  metrics.setGlobalMeterProvider(new MeterProvider({ readers: [reader] }));
  return {
    spans: () => exporter.getFinishedSpans(),
    histogram: async () => (await reader.collect()).resourceMetrics.scopeMetrics[0].metrics[0],
  };
}

function unregisterSdk() {
  for (const api of [context, metrics, propagation, trace]) api.disable();
}

async function traced(...layers) {
  const server = await service();
  const stack = createStack(...layers);
  const client = createClient({ baseUrl: server.url, stack, headers: { 'user-agent': 'shop/1' } });
  const peer = { 'server.address': '127.0.0.1', 'server.port': Number(new URL(server.url).port) };
  return { server, client, peer };
}

const traceparent = (span) => `00-${span.spanContext().traceId}-${span.spanContext().spanId}-01`;
const resendCount = (span) => span.attributes['http.request.resend_count'];

afterEach(() => {
  unregisterSdk();
  vi.unstubAllEnvs();
});

describe('spans', () => {
  it('name the peer and the protocol, of a timeout too', async () => {
    const { spans } = registerSdk();
    const { url } = await serve((request, response) => request.url === '/' && response.end());
    const client = createClient({ baseUrl: url, stack: createStack(openTelemetry()) });
    await client.get('/');
    await rejection(client.get('/hang', { timeout: 30 }));
    const network = {
      'network.peer.address': '127.0.0.1',
      'network.peer.port': Number(new URL(url).port),
      'network.protocol.version': '1.1',
    };
    expect(spans().map(({ attributes }) => attributes)).toMatchObject([network, network]);
  });

  it('are named by method and route, with the conventional attributes and no secret', async () => {
    const { spans } = registerSdk();
    const { server, client, peer } = await traced(openTelemetry());
    const query = { page: 2, sig: 'hunter2', 'X-Amz-Credential': 'hunter2', AWSAccessKeyId: 'hunter2', pin: 'hunter2' };
    await client.get('/users/{id}', { params: { id: 7 }, query, secrets: ['pin'], auth: { bearer: 'hunter2' } });
    expect(spans()).toMatchObject([
      { name: 'GET /users/{id}', kind: SpanKind.CLIENT, status: { code: SpanStatusCode.UNSET } },
    ]);
    expect(spans()[0].attributes).toEqual({
      ...peer,
      'network.peer.address': '127.0.0.1',
      'network.peer.port': peer['server.port'],
      'network.protocol.version': '1.1',
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'url.full': `${server.url}/users/7?${new URLSearchParams(query)}`.replaceAll('hunter2', 'REDACTED'),
      'url.template': '/users/{id}',
      'user_agent.original': 'shop/1',
    });
  });

  it('never take their name from a path, nor show userinfo', async () => {
    const { spans } = registerSdk();
    const { server, client } = await traced(openTelemetry());
    await client.get(`${server.url.replace('//', '//ann:hunter2@')}/users/7`);
    expect(spans()[0].name).toBe('GET');
    expect(JSON.stringify(spans()[0].attributes)).not.toContain('hunter2');
  });

  it('call a method _OTHER unless a setting or the environment knows it', async () => {
    const { spans } = registerSdk();
    const layers = [openTelemetry(), openTelemetry({ knownMethods: ['PURGE'] })];
    vi.stubEnv('OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS', 'GET, PURGE');
    for (const layer of [...layers, openTelemetry()]) {
      await (await traced(layer)).client.request({ method: 'PURGE', url: '/users' });
    }
    expect(spans().map((span) => span.name)).toEqual(['HTTP', 'PURGE', 'PURGE']);
    expect(spans()[0].attributes).toMatchObject({
      'http.request.method': '_OTHER',
      'http.request.method_original': 'PURGE',
    });
  });

  it('are children of the active span, and go out as traceparent', async () => {
    const { spans } = registerSdk();
    const { server, client } = await traced(openTelemetry());
    const parent = trace.getTracer('app').startSpan('job');
    await context.with(trace.setSpan(context.active(), parent), () => client.get('/users'));
    expect(spans()[0].parentSpanContext).toEqual(parent.spanContext());
    expect(server.requests[0].headers.traceparent).toBe(traceparent(spans()[0]));
  });

  it('are one to an attempt inside retry', async () => {
    const { spans } = registerSdk();
    const { server, client } = await traced(quickRetry(), openTelemetry());
    await client.get('/flaky');
    expect(spans().map(resendCount)).toEqual([undefined, 1, 2]);
    expect(spans().map((span) => span.attributes['error.type'])).toEqual(['503', '503', undefined]);
    expect(server.requests.map(({ headers }) => headers.traceparent)).toEqual(spans().map(traceparent));
  });

  it('are one to a call outside retry, and count retries and redirects', async () => {
    const { spans } = registerSdk();
    const { client } = await traced(openTelemetry(), quickRetry());
    for (const path of ['/users', '/flaky', '/reset', '/moved']) await client.safe.get(path);
    expect(spans().map(resendCount)).toEqual([undefined, 2, 2, 1]);
  });

  it.each([
    ['/status/404', {}, '404', 404],
    ['/status/404', { errorMapping: false }, '404', 404],
    ['/status/500', {}, '500', 500],
    ['/reset', {}, 'CONNECTION', undefined],
    ['/hang', { timeout: 50 }, 'TIMEOUT', undefined],
  ])('mark %s with %j as the error %s', async (path, options, type, status) => {
    const { spans, histogram } = registerSdk();
    await (await traced(openTelemetry(), errorMapping())).client.safe.get(path, options);
    expect(spans()).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
    for (const { attributes } of [spans()[0], (await histogram()).dataPoints[0]]) {
      expect([attributes['error.type'], attributes['http.response.status_code']]).toEqual([type, status]);
    }
  });

  it.each([
    ['AbortError', SpanStatusCode.UNSET, undefined],
    ['TimeoutError', SpanStatusCode.ERROR, 'TIMEOUT'],
  ])("tell a cancellation from a signal's timeout: %s", async (name, code, type) => {
    const { spans } = registerSdk();
    const { client } = await traced(openTelemetry());
    const controller = new AbortController();
    const call = client.safe.get('/hang', { signal: controller.signal });
    controller.abort(new DOMException('Stopped', name));
    await call;
    expect(spans().map((span) => [span.status.code, span.attributes['error.type']])).toEqual([[code, type]]);
  });
});

describe('http.client.request.duration', () => {
  it('is in seconds, with the advised buckets and few-valued attributes', async () => {
    const { histogram } = registerSdk();
    const { client, peer } = await traced(openTelemetry());
    const { ms } = await client.get('/users/7');
    const { descriptor, dataPoints } = await histogram();
    const [{ attributes, value }] = dataPoints;
    expect(descriptor).toMatchObject({ name: 'http.client.request.duration', unit: 's' });
    expect(attributes).toEqual({ ...peer, 'http.request.method': 'GET', 'http.response.status_code': 200 });
    expect(value.buckets.boundaries).toEqual([
      0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10,
    ]);
    expect(value.sum).toBeGreaterThan(0);
    expect(value.sum).toBeLessThanOrEqual(ms / 1000);
  });
});

describe('the SDK', () => {
  it('may be absent', async () => {
    const { server, client } = await traced(openTelemetry());
    expect((await client.get('/users')).status).toBe(200);
    expect((await rejection(client.get('/reset'))).code).toBe('CONNECTION');
    expect(server.requests[0].headers).not.toHaveProperty('traceparent');
  });

  it('may be registered after the client has been used', async () => {
    const { server, client } = await traced(openTelemetry());
    await client.get('/users');
    const { spans, histogram } = registerSdk();
    await client.get('/users');
    expect(spans().map(traceparent)).toEqual([server.requests[1].headers.traceparent]);
    expect((await histogram()).dataPoints[0].value.count).toBe(1);
  });

  it('may be replaced by another', async () => {
    const { client } = await traced(openTelemetry());
    const first = registerSdk();
    await client.get('/users');
    unregisterSdk();
    const second = registerSdk();
    await client.get('/users');
    expect([first.spans().length, second.spans().length]).toEqual([1, 1]);
  });

  it.each(['onStart', 'onEnd'])('cannot fail a call by throwing from %s', async (hook) => {
    registerSdk({ onStart() {}, onEnd() {}, [hook]: misbehaviours.throws });
    const { client } = await traced(openTelemetry());
    expect((await client.get('/users')).status).toBe(200);
  });
});

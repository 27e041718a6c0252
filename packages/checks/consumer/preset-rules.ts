// Runs beside the service of docs/presets.md, with the packages that the manual had it install.
import assert from 'node:assert/strict';
import { type TestContext, test } from 'node:test';
import { acme, TenantError } from '@acme/http';
import { ConfigError, createClient, ScallionError } from 'scallion';
import { CircuitOpenError } from 'scallion/circuit-breaker';
import { startServer } from 'scallion/testing';
import { billing, storefront } from './clients.js';

const quickly = { retry: { backoff: { base: 1 } } };

async function startOrders(context: TestContext, failures = 0) {
  const orders = await startServer(({ url, headers }, response) => {
    const tenant = url === '/leak' ? 'other' : headers['x-tenant'];
    response.writeHead(failures-- > 0 ? 503 : 200, { 'content-type': 'application/json', 'x-tenant': tenant });
    response.end(JSON.stringify({ tenant }));
  });
  context.after(() => orders.close());
  return { url: orders.url, sent: (name: string) => orders.requests.map(({ headers }) => headers[name]) };
}

test("gives a call's attempts one request id, and keeps the caller's", async (context) => {
  const { url, sent } = await startOrders(context, 1);
  await storefront(url).get('/orders', quickly);
  await storefront(url).get('/orders', { headers: { 'x-request-id': 'upstream' } });
  const [id] = sent('x-request-id');
  assert.ok(id);
  assert.deepEqual(sent('x-request-id'), [id, id, 'upstream']);
});

test("takes standard's settings, and keeps each tenant's cache entries apart", async (context) => {
  const { url, sent } = await startOrders(context);
  const client = createClient({ baseUrl: url, stack: acme('shop', JSON.parse('{ "cache": true }')) });
  for (const id of [undefined, 'north', undefined, 'north']) {
    assert.deepEqual((await client.get('/orders', { tenant: { id } })).body, { tenant: id ?? 'shop' });
  }
  assert.deepEqual(sent('x-tenant'), ['shop', 'north']);
});

test("throws the layer's error as one of the service's ScallionErrors", async (context) => {
  const { url } = await startOrders(context);
  const isOurs = (error: unknown) => error instanceof TenantError && error instanceof ScallionError;
  await assert.rejects(storefront(url).get('/leak'), isOurs);
});

test("applies billing's edits to billing alone", async (context) => {
  const { url } = await startOrders(context, 6);
  const [patient, usual] = [billing(url), storefront(url)];
  const charge = { body: { cents: 500 }, ...quickly };
  await assert.rejects(usual.post('/charges', charge), { status: 503, attempts: 1 });
  assert.equal((await patient.post('/charges', charge)).attempts, 6);
});

test('gives each use of the preset its own circuits', async (context) => {
  const { url } = await startOrders(context, 1);
  const connect = () =>
    createClient({ baseUrl: url, stack: acme('shop', { circuitBreaker: { failureThreshold: 1 } }) });
  const [first, second] = [connect(), connect()];
  await first.safe.get('/orders', { retry: false });
  await assert.rejects(first.get('/orders'), CircuitOpenError);
  assert.equal((await second.get('/orders')).status, 200);
});

test("types a call's options by the preset and the edits to it", async (context) => {
  const { url } = await startOrders(context);
  await storefront(url).get('/orders', { circuitBreaker: false, requestId: false });
  // @ts-expect-error: an id is a string
  await assert.rejects(storefront(url).get('/orders', { tenant: { id: 7 } }), ConfigError);
  // @ts-expect-error: billing removed the layer
  await assert.rejects(billing(url).get('/orders', { circuitBreaker: { failureThreshold: 1 } }), ConfigError);
});

import { CircuitOpenError } from '@scallion/circuit-breaker';
import { expect, it, onTestFinished } from 'vitest';
import { key, startSignedService } from '../../request-signing/test/signed-service.js';
import { billingClient } from './billing.js';
import { storefrontClient } from './storefront.js';

const quickly = { retry: { backoff: { base: 1 } } };

async function startOrders({ failures }) {
  const orders = await startSignedService(() => ({ status: failures-- > 0 ? 503 : 200 }));
  onTestFinished(() => orders.close());
  return { url: orders.url, sent: (name) => orders.requests.map(({ headers }) => headers[name]) };
}

it('gives a call one request id, and each of its attempts a signature', async () => {
  const { url, sent } = await startOrders({ failures: 1 });
  const { body } = await storefrontClient(url, key).get('/orders/7', quickly);
  expect(body).toEqual({ ok: true });
  const [id] = sent('x-request-id');
  expect(sent('x-request-id')).toEqual([expect.any(String), id]);
  expect(new Set(sent('x-signature')).size).toBe(2);
});

it("keeps the caller's request id", async () => {
  const { url, sent } = await startOrders({ failures: 0 });
  await storefrontClient(url, key).get('/orders/7', { headers: { 'x-request-id': 'from-upstream' } });
  expect(sent('x-request-id')).toEqual(['from-upstream']);
});

it("applies billing's edits to billing alone", async () => {
  const { url, sent } = await startOrders({ failures: 6 });
  const billing = billingClient(url, key);
  const storefront = storefrontClient(url, key);
  const charge = { body: { cents: 500 }, ...quickly };
  await expect(storefront.post('/charges', charge)).rejects.toMatchObject({ status: 503, attempts: 1 });
  await expect(billing.post('/charges', charge)).resolves.toMatchObject({ status: 200, attempts: 6 });
  expect(sent('x-team')).toEqual([undefined, ...Array(6).fill('billing')]);
});

it('gives each use of the preset its own circuits', async () => {
  const { url } = await startOrders({ failures: 4 });
  const [first, second] = [storefrontClient(url, key), storefrontClient(url, key)];
  await first.safe.get('/orders/7', quickly);
  await first.safe.get('/orders/7', quickly);
  await expect(first.get('/orders/7')).rejects.toThrow(CircuitOpenError);
  await expect(second.get('/orders/7')).resolves.toMatchObject({ status: 200 });
});

import { createClient, toFetch } from 'scallion';
import { standard } from 'scallion/standard';
import Stripe from 'stripe';
import { serve } from './serve.js';

async function charge(fetch, status, headers) {
  const server = await serve((_request, response) =>
    response.writeHead(status, headers).end(status === 200 ? '{"id":"cus_1"}' : '{"error":{"type":"api_error"}}'),
  );
  const httpClient = Stripe.createFetchHttpClient(fetch);
  const settings = { host: '127.0.0.1', port: server.port, protocol: 'http', telemetry: false, maxNetworkRetries: 0 };
  const { customers } = new Stripe('sk_test_local', { ...settings, httpClient });
  const result = await customers.create({ name: 'Ada' }, { idempotencyKey: 'one' }).then(
    ({ id }) => id,
    ({ statusCode, message }) => statusCode ?? message,
  );
  return [result, server.requests.length];
}

const ours = toFetch(createClient({ stack: standard({ retry: { backoff: { base: 0 } } }) }));
const results = {
  ownFetch: await charge(fetch, 200),
  ourFetch: await charge(ours, 200),
  failing: await charge(ours, 500),
  final: await charge(ours, 500, { 'stripe-should-retry': 'false' }),
};
console.log(JSON.stringify(results));

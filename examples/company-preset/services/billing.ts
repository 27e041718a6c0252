import { before, createClient } from '@scallion/core';
import { retry } from '@scallion/retry';
import { acme, type SigningSettings } from '../src/index.js';

const team = before('team', ({ headers }) => headers.set('x-team', 'billing'));

/** Billing runs at night and must get through, so it edits the preset to keep trying, with POSTs too. */
export function billingClient(baseUrl: string, key: SigningSettings) {
  const stack = acme(key)
    .replace('retry', retry({ limit: 5, idempotencyKey: true }))
    .remove('circuitBreaker')
    .insertAfter('requestId', team);
  return createClient({ baseUrl, stack });
}

import { it } from 'vitest';
import type { billingClient } from './billing.js';
import type { storefrontClient } from './storefront.js';

declare const storefront: ReturnType<typeof storefrontClient>;
declare const billing: ReturnType<typeof billingClient>;

it("types a call's options by the preset and the edits to it", () => {
  storefront.get('/export', { circuitBreaker: false, retry: { limit: 0 }, signing: { uncheckedStream: true } });
  billing.get('/orders', { team: false });
  // @ts-expect-error: billing removed the layer
  billing.get('/orders', { circuitBreaker: false });
  // @ts-expect-error: only billing has the layer
  storefront.get('/orders', { team: false });
});

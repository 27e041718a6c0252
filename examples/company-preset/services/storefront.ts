import { createClient } from '@scallion/core';
import { acme, type SigningSettings } from '../src/index.js';

/** The storefront takes the preset as it is. */
export function storefrontClient(baseUrl: string, key: SigningSettings) {
  return createClient({ baseUrl, stack: acme(key) });
}

import { toHex } from './hex.js';

/** 128 random bits, as text that a URL or header can hold. Insecure origins have no `randomUUID`. */
export function randomId(): string {
  return toHex(crypto.getRandomValues(new Uint8Array(16)));
}

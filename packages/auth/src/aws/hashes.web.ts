// Web Crypto is missing on insecure origins.
import { hmac as keyedHash } from '@noble/hashes/hmac.js';
import { sha256 as hash } from '@noble/hashes/sha2.js';

export function sha256(data: string | Uint8Array): Uint8Array {
  return hash(toBytes(data));
}

export function hmac(key: string | Uint8Array, text: string): Uint8Array {
  return keyedHash(hash, toBytes(key), toBytes(text));
}

function toBytes(data: string | Uint8Array): Uint8Array {
  return typeof data === 'string' ? new TextEncoder().encode(data) : data;
}

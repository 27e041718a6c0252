// Web Crypto's digest is asynchronous, and missing on insecure origins.
import { sha256 } from '@noble/hashes/sha2.js';

export function digest(content: string): string {
  const hash = sha256(new TextEncoder().encode(content));
  return btoa(String.fromCharCode(...hash))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace('=', '');
}

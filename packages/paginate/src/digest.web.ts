// Web Crypto's digest is asynchronous, and missing on insecure origins.
import { sha256 } from '@noble/hashes/sha2.js';

export function digest(content: string | Uint8Array): string {
  const hash = sha256(typeof content === 'string' ? new TextEncoder().encode(content) : content);
  return btoa(String.fromCharCode(...hash))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace('=', '');
}

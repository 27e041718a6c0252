// Web Crypto's digest is asynchronous, and missing on insecure origins.
import { sha256 as hash } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { encodeUtf8 } from './bytes.web.js';

export { crc32 } from '@exodus/bytes/crc.js';

export function sha256(text: string, encoding: 'hex' | 'base64url'): string {
  const digest = hash(encodeUtf8(text));
  if (encoding === 'hex') return bytesToHex(digest);
  return btoa(String.fromCharCode(...digest))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace('=', '');
}

import { encodeUtf8 } from './bytes.web.js';
import { toHex } from './hex.js';
import { sha256Of } from './sha256.js';

let crcTable: Int32Array | undefined;

export function sha256(text: string, encoding: 'hex' | 'base64url'): string {
  const digest = sha256Of(encodeUtf8(text));
  if (encoding === 'hex') return toHex(digest);
  return btoa(String.fromCharCode(...digest))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replace('=', '');
}

/** zlib's checksum, in less code than a library's import would bring. */
export function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let rest = byte;
    for (let bit = 0; bit < 8; bit++) rest = (rest >>> 1) ^ (rest & 1 ? 0xedb88320 : 0);
    return rest;
  });
  let sum = -1;
  for (const byte of bytes) sum = (sum >>> 8) ^ (crcTable[(sum ^ byte) & 0xff] as number);
  return ~sum >>> 0;
}

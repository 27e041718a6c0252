// Loaded on first use, since importing these modules would slow the start of a program that caches nothing.
let crypto: typeof import('node:crypto') | undefined;
let zlib: typeof import('node:zlib') | undefined;

export function sha256(text: string, encoding: 'hex' | 'base64url'): string {
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', text, encoding);
}

export function crc32(bytes: Uint8Array): number {
  zlib ??= process.getBuiltinModule('node:zlib');
  return zlib.crc32(bytes);
}

// Loaded on first use, since importing it would slow the start of a program that signs nothing.
const nodeCrypto = (): typeof import('node:crypto') => process.getBuiltinModule('node:crypto');

export function sha256(data: string | Uint8Array): Uint8Array {
  return nodeCrypto().createHash('sha256').update(data).digest();
}

export function hmac(key: string | Uint8Array, text: string): Uint8Array {
  return nodeCrypto().createHmac('sha256', key).update(text).digest();
}

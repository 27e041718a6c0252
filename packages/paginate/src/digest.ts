let crypto: typeof import('node:crypto') | undefined;

/** SHA-256, in base64url. */
export function digest(content: string | Uint8Array): string {
  crypto ??= process.getBuiltinModule('node:crypto');
  return crypto.hash('sha256', content, 'base64url');
}

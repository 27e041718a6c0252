import { sha256 } from '../platform/hashes.js';

/** A key for the store, which shows nothing of a URL or a credential. The digit is the format's version. */
export function storeKey(kind: 'index' | 'entry' | 'drop' | 'lock', text: string): string {
  return `${kind}1:${digest(text)}`;
}

export function digest(text: string): string {
  return sha256(text, 'base64url');
}

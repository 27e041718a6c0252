import { hash } from 'node:crypto';

/** A key for the store, which shows nothing of a URL or a credential. The digit is the format's version. */
export function storeKey(kind: 'index' | 'entry' | 'drop' | 'lock', text: string): string {
  return `${kind}1:${hash('sha256', text, 'base64url')}`;
}

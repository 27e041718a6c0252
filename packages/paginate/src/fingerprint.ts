import { stringifyJson } from '@scallion/core';
import { digest } from './digest.js';
import { isA } from './is-a.js';

const identities = new WeakMap<object, string>();

/** A short text that is equal for equal values, so that a long walk remembers little of each page. */
export function fingerprint(value: unknown): string {
  return digest(contentOf(value));
}

/** As `fingerprint`, but without the cost of a hash, for what is not kept long. */
export function textOf(value: unknown): string {
  const content = contentOf(value);
  return typeof content === 'string' ? content : fingerprint(content);
}

function contentOf(value: unknown): string | Uint8Array {
  if (isA(value, 'URLSearchParams') || Object(value) !== value) return String(value);
  if (ArrayBuffer.isView(value)) return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  if (isA(value, 'ArrayBuffer')) return new Uint8Array(value);
  if (typeof value === 'function' || isA(value, 'Blob') || isA(value, 'File') || isA(value, 'FormData'))
    return identityOf(value);
  try {
    return stringifyJson(value);
  } catch {
    return identityOf(value as object);
  }
}

/** For what cannot be read without using it up, or has no JSON. */
function identityOf(value: object): string {
  const identity = identities.get(value) ?? crypto.getRandomValues(new Uint32Array(4)).join();
  identities.set(value, identity);
  return identity;
}

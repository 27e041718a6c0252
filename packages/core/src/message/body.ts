import { isBlob, isDate, isPlainObject, isSearchParams, tagOf } from './kinds.js';
import { toFormData } from './mixed-form.js';
import { isPackageForm } from './package-form.js';

/** Bytes or text that arrive piece by piece: a Node stream, a web stream or an async generator. */
export type BodySource = AsyncIterable<Uint8Array | string>;

/** Whether a body is a value that some layer has to encode before it can be sent. */
export function needsEncoding(body: unknown): boolean {
  if (typeof body !== 'object') return typeof body !== 'string' && typeof body !== 'function' && body !== undefined;
  if (body === null) return false;
  if (isBytes(body) || isStream(body) || isPackageForm(body)) return false;
  return !(isBlob(body) || isFormData(body) || isSearchParams(body));
}

export function isBytes(body: unknown): body is ArrayBufferView | ArrayBuffer {
  if (ArrayBuffer.isView(body)) return true;
  const tag = tagOf(body);
  return tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer';
}

export function toBytes(body: ArrayBufferView | ArrayBuffer): Uint8Array {
  if (body instanceof Uint8Array) return body;
  return ArrayBuffer.isView(body)
    ? new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
    : new Uint8Array(body);
}

export function isStream(body: unknown): body is BodySource {
  return typeof body === 'object' && body !== null && Symbol.asyncIterator in body;
}

export function isFormData(body: unknown): body is FormData {
  return tagOf(body) === 'FormData' && !isPackageForm(body);
}

/** A copy that can be changed freely. Streams, functions and instances of other classes are not copied. */
export function copyBody(body: unknown, copies = new Map<object, unknown>()): unknown {
  if (typeof body !== 'object' || body === null || isStream(body)) return body;
  if (copies.has(body)) return copies.get(body);
  if (Array.isArray(body) || isPlainObject(body)) {
    const copy = (Array.isArray(body) ? [...body] : { ...body }) as Record<string, unknown>;
    copies.set(body, copy);
    for (const key of Object.keys(copy)) copy[key] = copyBody(copy[key], copies);
    return copy;
  }
  if (tagOf(body) === 'Uint8Array') return Uint8Array.prototype.slice.call(body);
  if (isSearchParams(body)) return new URLSearchParams(body);
  if (isDate(body)) return new Date(body);
  return isFormData(body) ? toFormData([...body]) : body;
}

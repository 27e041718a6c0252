import { joinBytes } from './bytes.js';
import { isDate } from './kinds.js';
import { toFormData } from './mixed-form.js';
import { isPackageForm } from './package-form.js';

/** Bytes or text that arrive piece by piece: a Node stream, a web stream or an async generator. */
export type BodySource = AsyncIterable<Uint8Array | string>;

/** An object of named values. Unlike a `Record`, this admits one whose type is an interface. */
export type Fields = object & { readonly [Symbol.iterator]?: never; readonly [Symbol.toStringTag]?: never };

/** Whether an object keeps its contents in its properties, as a list, a `Map`, a `Blob` or a promise does not. */
export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]' && !(Symbol.iterator in (value as object));
}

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

// These go by the tag because other realms, undici and other packages bring classes of their own.
export function isBlob(body: unknown): body is Blob {
  const tag = tagOf(body);
  return tag === 'Blob' || tag === 'File';
}

export function isFormData(body: unknown): body is FormData {
  return tagOf(body) === 'FormData' && !isPackageForm(body);
}

export function isSearchParams(value: unknown): value is URLSearchParams {
  return tagOf(value) === 'URLSearchParams';
}

export function isMap(value: unknown): value is Map<unknown, unknown> {
  return tagOf(value) === 'Map' || value instanceof Map;
}

export function isSet(value: unknown): value is Set<unknown> {
  return tagOf(value) === 'Set' || value instanceof Set;
}

export function isUrl(value: unknown): value is URL {
  return typeof value === 'object' && (tagOf(value) === 'URL' || value instanceof URL);
}

function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test admits objects of another realm, as test runners make them.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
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

export function concat(chunks: readonly Uint8Array[], length: number): Uint8Array {
  return chunks.length === 1 ? (chunks[0] as Uint8Array) : joinBytes(chunks, length);
}

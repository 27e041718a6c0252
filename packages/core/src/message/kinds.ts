// These go by a value's tag because other realms, undici and other packages bring classes of their own.
import type { StandardSchemaV1 } from '@standard-schema/spec';

/** An object of named values. Unlike a `Record`, this admits one whose type is an interface. */
export type Fields = object & { readonly [Symbol.iterator]?: never; readonly [Symbol.toStringTag]?: never };

/** Whether an object keeps its contents in its properties, as a list, a `Map`, a `Blob` or a promise does not. */
export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]' && !(Symbol.iterator in (value as object));
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test admits objects of another realm, as test runners make them.
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function isBlob(value: unknown): value is Blob {
  return tagOf(value) === 'Blob' || tagOf(value) === 'File';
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

export function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date' || value instanceof Date;
}

/** Whether a value is an `Error` or a `DOMException`, of any realm. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^(?:Error|DOMException)$/.test(kindOf(value));
}

/** The name of a built-in class, such as `RegExp`, in whatever realm. For most other objects it is `Object`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

/** Whether a value can be called. In a zod schema: `z.custom<Callback>(isFunction, 'expected a function')`. */
export function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

/** Whether a value is a promise. Unlike `instanceof Promise`, it knows a library's, and those of another realm. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

/** Whether a value is a Standard Schema, such as one from zod or valibot. */
export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as Partial<StandardSchemaV1> | null | undefined)?.['~standard']?.validate === 'function';
}

import { ConfigError, stringifyJson } from '@scallion/core';

export type Entry = readonly [string, unknown];

/** Goes by the tag, since a value may be of another realm. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

export function isBytes(value: unknown): value is Uint8Array<ArrayBuffer> | ArrayBuffer {
  return ArrayBuffer.isView(value) || kindOf(value) === 'ArrayBuffer';
}

export function isBlob(value: unknown): value is Blob {
  return ['Blob', 'File'].includes(kindOf(value));
}

/** The text of a scalar, as core writes it in a URL, or `undefined` for anything else. `name` is for the error. */
export function textOf(value: unknown, name: string): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && !Number.isFinite(value)) refuse(name, `is ${value}`);
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (typeof value !== 'object' || value === null || !('toJSON' in value) || typeof value.toJSON !== 'function') {
    return undefined;
  }
  const json: unknown = value.toJSON();
  if (typeof json === 'string') return json;
  return kindOf(value) === 'Date' ? refuse(name, 'is an invalid date') : undefined;
}

export function itemsOf(value: unknown): unknown[] | undefined {
  if (!Array.isArray(value) && kindOf(value) !== 'Set') return undefined;
  return [...(value as Iterable<unknown>)].filter((item) => item !== undefined);
}

/** The members of a plain object or a `Map`. Another class may keep its contents out of sight. */
export function entriesOf(value: unknown): Entry[] | undefined {
  if (kindOf(value) === 'Map') {
    return [...(value as Map<unknown, unknown>)]
      .filter(isGiven)
      .map(([key, item]) => [textOf(key, 'a key') ?? refuse('a key', 'of a Map is not text'), item]);
  }
  if (kindOf(value) !== 'Object') return undefined;
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isPlain ? Object.entries(value as object).filter(isGiven) : undefined;
}

function isGiven([, value]: readonly [unknown, unknown]): boolean {
  return value !== undefined;
}

export function jsonOf(value: unknown, name: string): string {
  try {
    return stringifyJson(value);
  } catch (cause) {
    return refuse(name, `has no JSON: ${(cause as Error | undefined)?.message}`);
  }
}

/** Escapes all but the characters that mean nothing anywhere in a URL. */
export function escapeText(text: string, name: string): string {
  try {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  } catch {
    return refuse(name, 'holds half of a surrogate pair');
  }
}

export function refuse(name: string, why: string): never {
  throw new ConfigError(`The value of ${JSON.stringify(name.slice(0, 80))} ${why}`);
}

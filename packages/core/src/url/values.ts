import { ConfigError } from '../errors/errors.js';
import { printable } from '../errors/redaction.js';
import { isDate, isMap, isPlainObject, isSet, isUrl } from '../message/kinds.js';

/** A value that has one obvious text. A `Date` is written in ISO 8601. */
export type Scalar = string | number | bigint | boolean | Date | URL;

const UNRESERVED = /^[\w.~-]*$/;

/** The text of a scalar, or `undefined` for anything else. `name` is for the error. */
export function textOf(value: unknown, name: string): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'bigint' || typeof value === 'boolean') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : refuse(name, `is ${value}`);
  if (isDate(value)) return Number.isNaN(value.getTime()) ? refuse(name, 'is an invalid date') : value.toISOString();
  if (isUrl(value)) return value.href;
  if (typeof value !== 'object' || value === null || isPlainObject(value)) return undefined;
  // Decimals, ids and the dates of other libraries say what they are through `toJSON`.
  const json: unknown = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : undefined;
  return typeof json === 'string' ? json : undefined;
}

export function itemsOf(value: unknown): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value;
  return isSet(value) ? [...value] : undefined;
}

export function entriesOf(value: unknown): [string, unknown][] | undefined {
  if (isPlainObject(value)) return Object.entries(value);
  if (!isMap(value)) return undefined;
  return Array.from(value, ([key, item]) => [textOf(key, 'a key') ?? refuse('a key', 'of a Map is not text'), item]);
}

/** Escapes all but the characters that mean nothing anywhere in a URL. */
export function escapeText(text: string, name: string): string {
  if (UNRESERVED.test(text)) return text;
  try {
    return encodeURIComponent(text).replace(/[!'()*]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
  } catch {
    return refuse(name, 'holds half of a surrogate pair');
  }
}

export function refuse(name: string, why: string): never {
  throw new ConfigError(`The value of "${printable(name, 80)}" ${why}`);
}

export function refuseKind(name: string, value: unknown): never {
  const kind = typeof value === 'object' ? (value?.constructor?.name ?? 'object') : typeof value;
  return refuse(name, `is of a kind that cannot be written there: ${value === null ? 'null' : kind}`);
}

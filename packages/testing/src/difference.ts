import { isA } from './is-a.js';

/** The first place where a value is not what a stub expects. */
export interface Difference {
  readonly path: readonly string[];
  readonly expected: unknown;
  readonly actual: unknown;
}

/** In a query, a header or a form every value is text. JSON keeps its types. */
export type Medium = 'text' | 'json';

/** Compares deeply. At any depth, a regular expression tests text and a function tests anything. */
export function findDifference(
  expected: unknown,
  actual: unknown,
  medium: Medium,
  path: readonly string[] = [],
): Difference | undefined {
  const here = { path, expected, actual };
  if (typeof expected === 'function') return expected(actual) ? undefined : here;
  if (isA(expected, 'RegExp')) return isScalar(actual) && String(actual).search(expected) >= 0 ? undefined : here;
  const wanted = asSent(expected);
  if (!isObject(wanted)) return isSame(wanted, actual, medium) ? undefined : here;

  if (medium === 'text' && isRows(wanted) && !(Array.isArray(actual) && actual.length === wanted.length)) {
    const merged = Array.isArray(actual) && actual.length === 1 ? actual[0] : actual;
    return findDifference(toColumns(wanted), merged, medium, path);
  }
  const given = medium === 'text' && Array.isArray(wanted) ? asList(actual, wanted.length) : actual;
  if (!isObject(given) || (medium === 'json' && Array.isArray(given) !== Array.isArray(wanted))) return here;
  for (const key of new Set([...Object.keys(wanted), ...Object.keys(given)])) {
    const difference = findDifference(own(wanted, key), own(given, key), medium, [...path, key]);
    if (difference !== undefined) return difference;
  }
  return undefined;
}

export function own(object: Readonly<Record<string, unknown>>, key: string): unknown {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

export function isScalar(value: unknown): boolean {
  return value !== undefined && value !== null && typeof value !== 'object' && typeof value !== 'function';
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function asSent(value: unknown): unknown {
  if (isA(value, 'Map')) return Object.fromEntries(value);
  if (isA(value, 'Set')) return [...value];
  return isObject(value) && typeof value.toJSON === 'function' ? value.toJSON() : value;
}

function isRows(value: unknown): value is Record<string, unknown>[] {
  const isRow = (item: unknown): boolean =>
    isObject(item) && Object.prototype.toString.call(item) === '[object Object]';
  return Array.isArray(value) && value.length > 0 && value.map(asSent).every(isRow);
}

/** `a[][k]=1&a[][k]=2` does not say where one object ends, so it is read as one object of lists. */
function toColumns(rows: readonly Record<string, unknown>[]): object {
  const keys = new Set(rows.flatMap((row) => Object.keys(row)));
  return Object.fromEntries(Array.from(keys, (key) => [key, rows.flatMap((row) => own(row, key) ?? [])]));
}

/** The flat and comma codecs leave no sign that a value is a list. */
function asList(value: unknown, length: number): unknown {
  if (value === undefined || Array.isArray(value)) return value ?? [];
  return typeof value === 'string' && length !== 1 ? value.split(',') : [value];
}

function isSame(expected: unknown, actual: unknown, medium: Medium): boolean {
  if (expected === undefined) return actual === undefined;
  if (medium === 'text') return String(expected ?? '') === actual;
  return isNumeric(expected) && isNumeric(actual) ? String(expected) === String(actual) : expected === actual;
}

function isNumeric(value: unknown): boolean {
  return typeof value === 'number' || typeof value === 'bigint';
}

import { ConfigError } from '@scallion/core';

export type Fields = Readonly<Record<string, unknown>>;

export function isFields(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === '[object Object]' && !(Symbol.iterator in (value as object));
}

/** The value at a dotted path. A key that has dots of its own, such as `@odata.nextLink`, comes first. */
export function readPath(value: unknown, path: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Object.hasOwn(value, path)) return (value as Fields)[path];
  const dot = path.indexOf('.');
  return dot === -1 ? undefined : readPath(readPath(value, path.slice(0, dot)), path.slice(dot + 1));
}

/** A copy of `fields` with `value` at a dotted path. */
export function withPath(fields: unknown, path: string, value: unknown): Fields {
  const parent = fields ?? {};
  if (!isFields(parent)) throw new ConfigError(`Cannot set \`${path}\` in the body, because that is not an object`);
  const dot = path.indexOf('.');
  if (dot === -1 || Object.hasOwn(parent, path)) return { ...parent, [path]: value };
  const key = path.slice(0, dot);
  return { ...parent, [key]: withPath(readPath(parent, key), path.slice(dot + 1), value) };
}

// Not zod, which takes longer to load than all of core, and which every program would then pay for.

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isFunction, isStandardSchema, kindOf } from '../message/kinds.js';

/** `keys` lists unknown names as zod does, which is how `parseSettings` finds an instance's own state. */
type Issue = StandardSchemaV1.Issue & { readonly keys?: readonly string[] };
type Fields = Record<string, unknown>;

/** Says what is wrong with a value, if anything. */
export type Check = (value: unknown) => readonly Issue[];

interface Rules {
  /** The fields that may not be left out. Default: none. */
  required?: readonly string[];
  /** Lets unknown fields pass. Default: `false`. */
  loose?: boolean;
  /** Says what is wrong with fields that are each right. */
  together?: (fields: Fields) => string | undefined;
}

const FINE: readonly Issue[] = [];

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
export const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function is(test: (value: unknown) => boolean, expected: string): Check {
  return (value) => (test(value) ? FINE : [{ message: `expected ${expected}` }]);
}

export const anything: Check = () => FINE;
export const aString: Check = (value) => (typeof value === 'string' ? FINE : wrongType('string', value));
export const aBoolean: Check = (value) => (typeof value === 'boolean' ? FINE : wrongType('boolean', value));
export const someText: Check = (value) =>
  value === '' ? [{ message: 'expected text that is not empty' }] : aString(value);
export const aFunction = is(isFunction, 'a function');
export const aSchema = is(isStandardSchema, 'a Standard Schema, such as one from zod or valibot');

export function oneOf(...choices: readonly unknown[]): Check {
  const shown = choices.map((choice) => (typeof choice === 'string' ? `'${choice}'` : choice));
  return is((value) => choices.includes(value), `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`);
}

export function listOf(check: Check): Check {
  return (value) =>
    Array.isArray(value) ? Array.from(value, (item, at) => under(at, check(item))).flat() : wrongType('array', value);
}

export function fields(shape: Record<string, Check>, { required = [], loose, together }: Rules = {}): Check {
  const checks = Object.entries(shape);
  return (value) => {
    if (!isObject(value) || Array.isArray(value)) return wrongType('object', value);
    const issues: Issue[] = [];
    for (const [name, check] of checks) {
      const field = (value as Fields)[name];
      if (field !== undefined || required.includes(name)) issues.push(...under(name, check(field)));
    }
    const keys: string[] = [];
    if (!loose) for (const name in value) if (!Object.hasOwn(shape, name)) keys.push(name);
    if (keys.length > 0)
      issues.push({ message: `Unrecognized key${keys.length > 1 ? 's' : ''}: "${keys.join('", "')}"`, keys });
    const message = issues.length === 0 ? together?.(value as Fields) : undefined;
    return message === undefined ? issues : [{ message }];
  };
}

/** A schema for `parseSettings`, whose output is what `read` makes of a value that passes. */
export function schemaOf<Output>(
  check: Check,
  read = (value: never) => value as Output,
): StandardSchemaV1<unknown, Output> {
  function validate(value: unknown): StandardSchemaV1.Result<Output> {
    const issues = check(value);
    return issues.length > 0 ? { issues } : { value: read(value as never) };
  }
  return { '~standard': { version: 1, vendor: 'scallion', validate } };
}

/** A schema of an object of settings, whose output is a plain copy of those that are set. */
export function settingsOf<Output>(shape: Record<string, Check>, rules?: Rules): StandardSchemaV1<unknown, Output> {
  return schemaOf(fields(shape, rules), (given: Fields) => {
    const entries = Object.keys(shape).map((name) => [name, given[name]]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  });
}

function under(key: PropertyKey, issues: readonly Issue[]): readonly Issue[] {
  return issues.map((issue) => ({ ...issue, path: [key, ...(issue.path ?? [])] }));
}

function wrongType(expected: string, value: unknown): Issue[] {
  return [{ message: `expected ${expected}, received ${kindOf(value).toLowerCase()}` }];
}

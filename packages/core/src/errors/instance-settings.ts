import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isFunction, kindOf } from '../message/kinds.js';

/** The prototypes of an object, without `Object.prototype` of whichever realm. */
function classesOf(value: object): object[] {
  const prototype: object | null = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null ? [] : [prototype, ...classesOf(prototype)];
}

/** Whether settings are an instance of a class with code of its own. One that only holds data has no use for `this`. */
export function hasBehaviour(settings: unknown): settings is object {
  if (kindOf(settings) !== 'Object') return false;
  const classes = classesOf(settings as object);
  if (classes.some((prototype) => Object.getOwnPropertyNames(prototype).some((name) => name !== 'constructor')))
    return true;
  return classes.length > 0 && Object.values(settings as object).some(isFunction);
}

/** An instance as plain settings, with its methods bound. The fields that `issues` call unknown are its own state. */
export function asPlainSettings(instance: object, issues: readonly StandardSchemaV1.Issue[] = []): object {
  const state = issues.flatMap((issue) => (issue.path?.length ? [] : ((issue as { keys?: string[] }).keys ?? [])));
  const listed = Object.keys(instance).filter((name) => !state.includes(name));
  const names = new Set([instance, ...classesOf(instance)].flatMap((holder) => Object.getOwnPropertyNames(holder)));
  names.delete('constructor');
  const plain = {};
  for (const name of names) {
    Object.defineProperty(plain, name, { enumerable: listed.includes(name), get: () => read(instance, name) });
  }
  return plain;
}

function read(instance: object, name: string): unknown {
  const value: unknown = Reflect.get(instance, name);
  // A schema or an adapter may be a function with members, which binding would lose.
  const isMethod = typeof value === 'function' && !('~standard' in value) && !('close' in value);
  return isMethod ? value.bind(instance) : value;
}

import type { StandardSchemaV1 } from '@standard-schema/spec';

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

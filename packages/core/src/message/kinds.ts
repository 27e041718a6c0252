// Apart from body.ts, which needs the errors that need these.

export function isDate(value: unknown): value is Date {
  return kindOf(value) === 'Date' || value instanceof Date;
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || /^(?:Error|DOMException)$/.test(kindOf(value));
}

/** The name of a built-in class, such as `RegExp`, in whatever realm. For most other objects it is `Object`. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice(8, -1);
}

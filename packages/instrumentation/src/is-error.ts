/** Whether a value is an error, of this realm or another. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || /^.object (?:Error|DOMException)/.test(Object.prototype.toString.call(value));
}

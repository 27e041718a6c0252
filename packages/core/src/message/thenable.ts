/** Not `instanceof Promise`, which misses a library's promises, and Node's own inside a sandbox such as Jest's. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === 'function';
}

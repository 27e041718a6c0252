/** Names a failure in a word: the error's `code`, or else its `name`, since a layer may throw anything. */
export function errorCode(error: unknown): string {
  const { code, name }: { code?: unknown; name?: unknown } = Object(error);
  if (typeof code === 'string') return code;
  return typeof name === 'string' ? name : 'UNKNOWN';
}

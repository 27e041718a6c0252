export { STATUS_CODES } from 'node:http';

/** The pieces as one, in memory of its own. Text becomes UTF-8. */
export function joinBytes(pieces: readonly (string | Uint8Array)[]): Uint8Array {
  return Buffer.concat(pieces.map((piece) => (typeof piece === 'string' ? Buffer.from(piece) : piece)));
}

export function parseMultipart(bytes: Uint8Array, contentType: string): Promise<FormData> {
  // Jest's jsdom environment hides the global.
  const Parser: typeof Response =
    globalThis.Response ?? process.getBuiltinModule('node:vm').runInThisContext('Response');
  return new Parser(bytes, { headers: { 'content-type': contentType } }).formData();
}

let decoder: { decode(bytes: Uint8Array): string } | undefined;

/** Throws on malformed UTF-8. */
export function decodeLine(line: Uint8Array): string {
  // Jest's jsdom environment hides the global.
  decoder ??= new (globalThis.TextDecoder ?? process.getBuiltinModule('util').TextDecoder)('utf-8', {
    fatal: true,
    ignoreBOM: true,
  });
  return decoder.decode(line);
}

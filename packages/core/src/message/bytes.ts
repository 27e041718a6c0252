// Bytes are `Buffer`s on Node. bytes.web.ts has the same for platforms without them.

export function encodeUtf8(text: string): Buffer {
  return Buffer.from(text);
}

/** Without a byte-order mark. `TextDecoder` gives the same text, at more cost for each call. */
export function decodeUtf8(bytes: Uint8Array): string {
  const text = (Buffer.isBuffer(bytes) ? bytes : viewOf(bytes)).toString();
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** Room for bytes, which may hold anything until it is written. */
export function allocate(length: number): Buffer {
  return Buffer.allocUnsafe(length);
}

/** The same memory, with the platform's fastest `indexOf`. */
export function viewOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A lone chunk is not copied. */
export function joinBytes(chunks: readonly Uint8Array[], length: number): Uint8Array {
  return chunks.length === 1 ? (chunks[0] as Uint8Array) : Buffer.concat(chunks, length);
}

export function toBase64(text: string): string {
  return Buffer.from(text).toString('base64');
}

/** Jest's jsdom environment has no such global. */
export function textDecoderClass(): typeof TextDecoder {
  return globalThis.TextDecoder ?? process.getBuiltinModule('node:util').TextDecoder;
}

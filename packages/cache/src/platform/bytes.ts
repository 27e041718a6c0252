/** A copy that is the caller's own. */
export function copyOf(bytes: Uint8Array): Uint8Array {
  return Buffer.from(bytes);
}

/** Memory that the caller must fill. A slice of Node's shared pool would keep all of the pool's slab alive in a store. */
export function allocate(length: number): Uint8Array {
  return Buffer.allocUnsafeSlow(length);
}

export function encodeUtf8(text: string): Uint8Array {
  return Buffer.from(text);
}

/** Keeps a byte-order mark, and reads malformed bytes as U+FFFD. */
export function decodeUtf8(bytes: Uint8Array): string {
  return viewOf(bytes).toString();
}

/** The same memory, as this runtime's own kind of bytes. */
export function viewOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

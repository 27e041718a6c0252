let encoder: InstanceType<typeof TextEncoder> | undefined;

export function encodeUtf8(text: string): Uint8Array {
  encoder ??= new TextEncoder();
  return encoder.encode(text);
}

export function decodeUtf8(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes);
}

export function allocate(length: number): Uint8Array {
  return new Uint8Array(length);
}

export function viewOf(bytes: Uint8Array): Uint8Array {
  return bytes;
}

export function joinBytes(chunks: readonly Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1) return chunks[0] as Uint8Array;
  const whole = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

export function toBase64(text: string): string {
  return btoa(Array.from(encodeUtf8(text), (byte) => String.fromCharCode(byte)).join(''));
}

export function textDecoderClass(): typeof TextDecoder {
  return TextDecoder;
}

// A response can encode and decode where there is no global `TextDecoder`.
import { createResponse } from '@scallion/core';

/** Bytes, or the UTF-8 of text, with one character for each byte. */
export function toByteText(body: unknown): string {
  const { bytes } = createResponse({ body });
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return text;
}

/** The text that such bytes spell, if they are UTF-8 and it gives the same bytes back. */
export function fromByteText(bytes: string): string | undefined {
  const text = createResponse({ body: Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)) }).text();
  return toByteText(text) === bytes ? text : undefined;
}

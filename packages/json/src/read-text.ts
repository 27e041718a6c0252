import type { HttpResponse } from '@scallion/core';

type WideEncoding = 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

/** A JSON body's text. Malformed bytes throw, since U+FFFD in their place would be a silent misread. */
export function readText(response: HttpResponse): string {
  const { bytes } = response;
  const wide = wideEncoding(bytes);
  try {
    if (wide === undefined) return response.text({ fatal: true });
    if (wide === 'utf-32le' || wide === 'utf-32be') return decodeUtf32(bytes, wide === 'utf-32le');
    return new TextDecoder(wide, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (!(cause instanceof TypeError || cause instanceof RangeError)) throw cause;
    if (wide !== undefined) throw new TypeError(`Its bytes are not valid ${wide}`);
    throw new TypeError(`${cause.message}. If it is in another encoding, its content-type must name that charset`);
  }
}

/** JSON starts with an ASCII character and holds no raw NUL, so the zeros in its first bytes give away the encoding. */
function wideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  if (bytes[0] === 0) return bytes[1] === 0 ? 'utf-32be' : 'utf-16be';
  const isMarked = bytes[0] === 0xff && bytes[1] === 0xfe;
  if (bytes[1] !== 0 && !isMarked) return undefined;
  return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
}

/** `TextDecoder` has no UTF-32, so this rewrites it as UTF-16, which is never longer. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const input = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const output = new DataView(new ArrayBuffer(bytes.length));
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const character = String.fromCodePoint(input.getUint32(offset, isLittleEndian));
    for (let unit = 0; unit < character.length; unit++, length += 2) {
      output.setUint16(length, character.charCodeAt(unit), true);
    }
  }
  return new TextDecoder('utf-16le', { fatal: true }).decode(new Uint8Array(output.buffer, 0, length));
}

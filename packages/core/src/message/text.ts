import { remembering } from './remembering.js';

const UTF8 = new TextDecoder();
// What windows-1252 has at 0x80 to 0x9F. Node 20 decodes it as Latin-1, which has control characters there.
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const encodingNamed = remembering((charset: string): string => {
  try {
    return new TextDecoder(charset).encoding;
  } catch {
    return 'utf-8';
  }
});

/** Decodes by byte-order mark, then `charset`, then as UTF-8. With `fatal`, malformed bytes throw a `TypeError`. */
export function decodeText(bytes: Uint8Array, charset: string | undefined, fatal: boolean): string {
  const encoding = markedEncoding(bytes) ?? (charset === undefined ? 'utf-8' : encodingNamed(charset));
  if (encoding === 'utf-8') {
    const text = UTF8.decode(bytes);
    if (!fatal || !text.includes('\ufffd')) return text;
  }
  const text = new TextDecoder(encoding, { fatal }).decode(bytes);
  if (encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  return undefined;
}

import { type Encoding, encodingNamed } from './charset-names.js';

const UTF8: Encoding = { name: 'utf-8', isKnown: true };
const DECLARATION = /^\s*<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"'>]+)["']/;
const DECLARATION_BYTES = 256;
const LESS_THAN = 0x3c;
const QUESTION_MARK = 0x3f;
const SPACE = 0x20;

/**
 * Goes by the byte-order mark, then `charset`, then an XML declaration, and otherwise takes UTF-8.
 * With `startsWithAscii`, zeros in the first bytes count as a mark.
 */
export function detectEncoding(bytes: Uint8Array, charset: string | undefined, startsWithAscii: boolean): Encoding {
  const shown = markedEncoding(bytes) ?? (startsWithAscii ? wideEncoding(bytes) : undefined);
  if (shown !== undefined) return encodingNamed(shown);
  if (!charset) return declaredEncoding(bytes) ?? UTF8;
  const encoding = encodingNamed(charset);
  if (encoding.name === 'utf-16') return encodingNamed(bytes[0] === 0 && bytes[2] === 0 ? 'utf-16be' : 'utf-16le');
  if (encoding.name !== 'utf-32') return encoding;
  // No character is above 0x10FFFF.
  return encodingNamed(bytes[3] !== 0 || (bytes[2] as number) > 0x10 ? 'utf-32be' : 'utf-32le');
}

/** Whether more bytes could not change what a mark or zeros say. A line of two bytes is thus never held back. */
export function isEnoughToDetect(bytes: Uint8Array): boolean {
  return bytes.length >= 4 || (bytes.length >= 2 && bytes.every((byte) => byte > 0 && byte < 0x80));
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes[0] === 0 && bytes[1] === 0 && bytes[2] === 0xfe && bytes[3] === 0xff) return 'utf-32be';
  return undefined;
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0) return bytes[1] === 0 ? 'utf-32be' : 'utf-16be';
  if (bytes[1] !== 0) return undefined;
  return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
}

function declaredEncoding(bytes: Uint8Array): Encoding | undefined {
  let start = 0;
  while ((bytes[start] as number) <= SPACE) start++;
  if (bytes[start] !== LESS_THAN || bytes[start + 1] !== QUESTION_MARK) return undefined;
  const label = DECLARATION.exec(String.fromCharCode(...bytes.subarray(start, start + DECLARATION_BYTES)))?.[1];
  const encoding = label === undefined ? undefined : encodingNamed(label);
  // A declaration that reads as ASCII is not in UTF-16, though .NET often writes that it is.
  return encoding?.isKnown && encoding.name.startsWith('utf-') ? UTF8 : encoding;
}

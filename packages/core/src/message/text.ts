import { DecodeError } from '../errors/errors.js';
import { decodeUtf8, textDecoderClass } from './bytes.js';
import type { Encoding } from './charset-names.js';
import { detectEncoding } from './detect-encoding.js';
import { decoderClassFor } from './legacy-decoder.js';
import { readContentType } from './media-type.js';
import type { HttpResponse, TextOptions } from './message.js';
import { Utf32Decoder } from './utf32-decoder.js';

/** Makes text of the next piece of a body, and without one, of what it has held back. */
export type PieceReader = (bytes?: Uint8Array) => string;

const STREAM = { stream: true };
// biome-ignore lint/suspicious/noControlCharactersInRegex: wide and ISO 2022 encodings show by these
const NOT_PLAIN = /[\0\x0e\x0f\x1b]/;
/** Encodings that spell other characters in printable ASCII, and how they start to. */
const SHIFTS = [
  [/utf.?7/i, /[+&]/],
  [/^hz/i, /~/],
] as const;
const COMPRESSION = /\b(?:gzip|deflate|br|zstd)\b/i;
/** What the adapters always undo, unless they are told not to. */
const USUALLY_UNDONE = /^(?:(?:x-gzip|gzip|deflate|br)(?:\s*,\s*|$)){1,3}$/i;

/** The text of a buffered response. */
export function decodeText(response: HttpResponse, options?: TextOptions): string {
  const { bytes } = response;
  if (isStillCoded(response) && response.ok)
    throw new DecodeError('The body is still compressed, as its `content-encoding` says. Read its `bytes`', {
      response,
    });
  const { charset, startsWithAscii } = readContentType(response.headers.get('content-type'));
  const encoding = detectEncoding(bytes, charset, options?.startsWithAscii ?? startsWithAscii);
  const fatal = options?.fatal === true;
  // A failure is better reported by its status, with as much of its text as can be read.
  if (encoding.name === 'utf-8' || !(encoding.isKnown || fatal || response.ok)) {
    const text = decodeUtf8(bytes);
    if (!fatal || !text.includes('\ufffd')) return text;
  }
  const read = createReader(encoding, fatal, response);
  return read(bytes) + read();
}

/** Its faults are a `TypeError` for malformed bytes, with `fatal`, and a `DecodeError` for an unknown charset. */
export function createReader({ name, isKnown }: Encoding, fatal: boolean, response: HttpResponse): PieceReader {
  if (!isKnown) return createUnknownReader(name, response);
  const decoder = name.startsWith('utf-32')
    ? new Utf32Decoder(name === 'utf-32le', fatal)
    : new (decoderClassFor(name))(name, { fatal });
  return (bytes) => {
    try {
      // Always as a stream: otherwise Node 20 takes a short cut that reads windows-1252 as Latin-1.
      return bytes === undefined ? decoder.decode() : decoder.decode(bytes, STREAM);
    } catch (cause) {
      if (cause instanceof DecodeError) throw cause;
      throw new TypeError(`Its bytes are not valid ${name}`, { cause });
    }
  };
}

/** Plain ASCII is the same in nearly every charset, and other bytes are hardly ever valid UTF-8 by chance. */
function createUnknownReader(label: string, response: HttpResponse): PieceReader {
  const decoder = new (textDecoderClass())('utf-8', { fatal: true });
  const shift = SHIFTS.find(([name]) => name.test(label))?.[1];
  return (bytes) => {
    try {
      const text = bytes === undefined ? decoder.decode() : decoder.decode(bytes, STREAM);
      if (!NOT_PLAIN.test(text) && !shift?.test(text)) return text;
    } catch {}
    const name = label.slice(0, 40).replace(/[^ -~]/g, '?');
    throw new DecodeError(`The charset "${name}" is not known. Decode the response's bytes yourself`, { response });
  };
}

/** Whether `bytes` is compressed. A stub may keep the header over plain text, so the bytes have a say too. */
export function isStillCoded({ headers, bytes }: HttpResponse): boolean {
  const coding = headers.get('content-encoding');
  if (coding === null || !COMPRESSION.test(coding)) return false;
  try {
    new (textDecoderClass())('utf-8', { fatal: true }).decode(bytes);
    return false;
  } catch {
    return true;
  }
}

/** Whether it is compressed because the caller wants it so, and not because it could not be undone. */
export function isCodedByChoice(response: HttpResponse): boolean {
  if (!isStillCoded(response) || response.status === 206) return false;
  return USUALLY_UNDONE.test(response.headers.get('content-encoding') as string);
}

import { textDecoderClass } from './bytes.js';
import type { HttpResponse } from './message.js';

const COMPRESSION = /\b(?:gzip|deflate|br|zstd)\b/i;
/** What the adapters always undo, unless they are told not to. */
const USUALLY_UNDONE = /^(?:(?:x-gzip|gzip|deflate|br)(?:\s*,\s*|$)){1,3}$/i;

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

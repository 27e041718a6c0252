import type { HttpHeaders } from '../../message/headers.js';
import { canHaveBody } from '../../message/response.js';
import { takeCodings } from '../content-codings.js';
import { type Platform, platform } from './platform.js';

const USUAL = ['gzip', 'x-gzip', 'deflate', 'br'];
const UNDONE_BY: Record<Platform, readonly string[]> = {
  node: USUAL,
  browser: [...USUAL, 'zstd'],
  bun: [...USUAL, 'zstd'],
  deno: ['gzip', 'br'],
  workerd: ['gzip', 'br'],
};

/** The body without its coding, which platforms undo to different extents, and with `headers` made to agree. */
export function decodedBody(
  method: string,
  { status, type, body }: Response,
  headers: HttpHeaders,
): ReadableStream<Uint8Array> | null {
  const where = platform();
  const coding = headers.get('content-encoding');
  // Another origin shows the length of the coded body, but not that there was a coding.
  if (where === 'browser' && type === 'cors' && coding === null && status !== 206 && canHaveBody(method, status)) {
    headers.delete('content-length');
  }
  if (coding === null) return body;
  const isUndone = (name: string): boolean => UNDONE_BY[where].includes(name);
  // The others undo a coding only where it stands alone.
  if (where === 'node' || where === 'browser' || isUndone(coding)) {
    takeCodings(method, status, headers, isUndone);
    return body;
  }
  if (body === null || (coding !== 'x-gzip' && coding !== 'deflate')) return body;
  const isToUndo = takeCodings(method, status, headers, () => true);
  return isToUndo ? body.pipeThrough(new DecompressionStream(coding === 'x-gzip' ? 'gzip' : 'deflate')) : body;
}

import { pipeline, type Transform } from 'node:stream';
import zlib from 'node:zlib';
import { DecodeError, reasonOf } from '../../errors/errors.js';
import { ScallionError } from '../../errors/scallion-error.js';
import type { HttpResponse } from '../../message/response.js';
import { codeOf } from '../network-error.js';

interface Decompressor {
  stream(): Transform;
  whole(bytes: Uint8Array, options: { maxOutputLength: number }): Uint8Array;
}

const gzip: Decompressor = { stream: zlib.createGunzip, whole: zlib.gunzipSync };
const wrappedDeflate: Decompressor = { stream: zlib.createInflate, whole: zlib.inflateSync };
const rawDeflate: Decompressor = { stream: zlib.createInflateRaw, whole: zlib.inflateRawSync };
const DECOMPRESSORS = new Map<string, Decompressor>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', wrappedDeflate],
  ['br', { stream: zlib.createBrotliDecompress, whole: zlib.brotliDecompressSync }],
]);
// Node has zstd from 22.15 on.
const zstd = zlib as { createZstdDecompress?: Decompressor['stream']; zstdDecompressSync?: Decompressor['whole'] };
if (zstd.createZstdDecompress && zstd.zstdDecompressSync) {
  DECOMPRESSORS.set('zstd', { stream: zstd.createZstdDecompress, whole: zstd.zstdDecompressSync });
}

/** Up to this much output, decompressing on the spot is cheaper than a stream and a trip to the thread pool. */
const MAX_INLINE_OUTPUT = 512 * 1024;

export function isKnownCoding(coding: string): boolean {
  return DECOMPRESSORS.has(coding);
}

/** Returns `undefined` where the result is too large to make without blocking. */
export function decompressInline(
  bytes: Uint8Array,
  codings: readonly string[],
  head: HttpResponse,
): Uint8Array | undefined {
  try {
    let result = bytes;
    for (const coding of codings) {
      if (result.length > 0) result = choose(coding, result).whole(result, { maxOutputLength: MAX_INLINE_OUTPUT });
    }
    return result;
  } catch (cause) {
    if (codeOf(cause) === 'ERR_BUFFER_TOO_LARGE') return undefined;
    throw undecodable(cause, head);
  }
}

export function decompressStream(
  source: AsyncIterable<Uint8Array>,
  codings: readonly string[],
  head: HttpResponse,
): AsyncIterable<Uint8Array> {
  return codings.reduce((coded, coding) => undo(coding, coded, head), source);
}

async function* undo(
  coding: string,
  source: AsyncIterable<Uint8Array>,
  head: HttpResponse,
): AsyncGenerator<Uint8Array> {
  const chunks = source[Symbol.asyncIterator]();
  const first = await chunks.next();
  if (first.done) return;
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  try {
    yield* pipeline(whole(), choose(coding, first.value).stream(), () => {});
  } catch (cause) {
    throw cause instanceof ScallionError ? cause : undecodable(cause, head);
  }
}

/** Some servers send `deflate` without the zlib wrapper, whose first byte has 8 in its low bits. */
function choose(coding: string, start: Uint8Array): Decompressor {
  if (coding === 'deflate' && ((start[0] ?? 0) & 0x0f) !== 8) return rawDeflate;
  return DECOMPRESSORS.get(coding) as Decompressor;
}

function undecodable(cause: unknown, response: HttpResponse): DecodeError {
  return new DecodeError(`The response cannot be decompressed: ${reasonOf(cause)}`, { response, cause });
}

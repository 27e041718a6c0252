import { pipeline, type Transform } from 'node:stream';
import type { Zlib } from 'node:zlib';
import { ScallionError } from '../../errors/scallion-error.js';
import type { HttpResponse } from '../../message/message.js';
import { cannotDecompress } from '../network-error.js';
import { ByteReader } from './byte-reader.js';
import { readGzipMember } from './gzip-member.js';
import { zlib } from './zlib.js';
import { skipZstdMetadata, zstdFrame } from './zstd-frame.js';

type Chunks = AsyncIterable<Uint8Array>;

interface Decompressor {
  stream(input: ByteReader, start: Uint8Array): Chunks;
  /** A short cut for small bodies. Where it throws or leaves input over, `stream` decides. */
  whole?(bytes: Uint8Array, options: typeof INLINE): unknown;
}

/** What zlib's functions return with `info`. */
interface Inflated {
  readonly buffer: Uint8Array;
  readonly engine: Zlib;
}

/** Up to this much output, decompressing on the spot is cheaper than a stream and a trip to the thread pool. */
const INLINE = { maxOutputLength: 512 * 1024, info: true };
/** What servers leave after compressed data: zeros, blanks and line ends. */
const PADDING = new Set([0, 0x09, 0x0a, 0x0d, 0x20]);

const gzip: Decompressor = {
  stream: (input) => inSeries(input, readGzipMember),
  whole: (bytes, options) => zlib().gunzipSync(bytes, options),
};
const deflate: Decompressor = {
  stream: (input, start) => through(rest(input), isWrapped(start) ? zlib().createInflate() : zlib().createInflateRaw()),
  whole: (bytes, options) => (isWrapped(bytes) ? zlib().inflateSync : zlib().inflateRawSync)(bytes, options),
};
const DECOMPRESSORS = new Map<string, Decompressor>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', deflate],
  [
    'br',
    {
      stream: (input) => through(rest(input), zlib().createBrotliDecompress()),
      whole: (bytes, options) => zlib().brotliDecompressSync(bytes, options),
    },
  ],
  ['zstd', { stream: (input) => inSeries(input, readZstdFrame) }],
]);

async function* readZstdFrame(input: ByteReader): Chunks {
  if (!(await skipZstdMetadata(input))) yield* through(zstdFrame(input), zlib().createZstdDecompress());
}

export function isKnownCoding(coding: string): boolean {
  // Node has zstd from 22.15 on.
  return coding === 'zstd' ? 'createZstdDecompress' in zlib() : DECOMPRESSORS.has(coding);
}

/** Returns `undefined` where it takes `decompressStream`: the result is too large to make without blocking, or in doubt. */
export function decompressInline(bytes: Uint8Array, codings: readonly string[]): Uint8Array | undefined {
  try {
    let result = bytes;
    for (const coding of codings) {
      if (result.length === 0) break;
      const inflated = DECOMPRESSORS.get(coding)?.whole?.(result, INLINE) as Inflated | undefined;
      if (inflated?.engine.bytesWritten !== result.length) return undefined;
      result = inflated.buffer;
    }
    return result;
  } catch {
    return undefined;
  }
}

export function decompressStream(source: Chunks, codings: readonly string[], head: HttpResponse): Chunks {
  return codings.reduce((coded, coding) => undo(coding, coded, head), source);
}

async function* undo(coding: string, source: Chunks, response: HttpResponse): Chunks {
  const input = new ByteReader(source);
  try {
    const start = await input.peek();
    if (start !== undefined) yield* (DECOMPRESSORS.get(coding) as Decompressor).stream(input, start);
  } catch (cause) {
    if (cause instanceof ScallionError) throw cause;
    throw cannotDecompress(response, cause);
  }
}

/** gzip and zstd bodies are a series of parts, so whatever follows one is another, or a fault. */
async function* inSeries(input: ByteReader, readPart: (input: ByteReader) => Chunks): Chunks {
  do yield* readPart(input);
  while (await input.skipTo((byte) => !PADDING.has(byte)));
}

function through(source: Chunks, engine: Transform): Chunks {
  return pipeline(source, engine, () => {});
}

async function* rest(input: ByteReader): Chunks {
  while ((await input.peek()) !== undefined) yield await input.some();
}

/** Some servers send `deflate` without the zlib wrapper, whose first byte has 8 in its low bits. */
function isWrapped(start: Uint8Array): boolean {
  return ((start[0] ?? 0) & 0x0f) === 8;
}

// build/avro-on-the-web.ts gives this package a `Buffer`.
import { Inflate } from 'fflate';
import { Sink } from './binary/sink.js';

export { crc32 } from '@exodus/bytes/crc.js';
export { sha256 } from '@noble/hashes/sha2.js';

const MIB = 1024 * 1024;
/** Deflate expands at most 1,032 times, so a piece passes the limit by about 4 MiB at worst. */
const DEFLATE_PIECE = 4096;

export const MAX_BUFFER_BYTES: number = 2 ** 31 - 1;
/** No standard tells the heap's size. An isolate of workerd has 128 MB. */
export const HEAP_BYTES: number = ('WebSocketPair' in globalThis ? 128 : 1024) * MIB;

export const nativeUnzstd = undefined;

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** Not `DecompressionStream`, which refuses the trailing bytes that Python's writers leave. */
export function inflate(data: Uint8Array, limit: number): Buffer | undefined {
  if (data.length === 0) throw new Error('it is truncated');
  const output = new Sink();
  const inflater = new Inflate((chunk) => output.fixed(chunk));
  for (let at = 0; at < data.length; at += DEFLATE_PIECE) {
    inflater.push(data.subarray(at, at + DEFLATE_PIECE), at + DEFLATE_PIECE >= data.length);
    if (output.length > limit) return undefined;
  }
  return output.written;
}

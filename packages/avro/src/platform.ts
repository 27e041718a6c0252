import { constants } from 'node:buffer';
import { hash } from 'node:crypto';
import { getHeapStatistics } from 'node:v8';
import zlib from 'node:zlib';

export { isUtf8 } from 'node:buffer';
export { crc32 } from 'node:zlib';

type Unzstd = (data: Buffer, options: { maxOutputLength: number }) => Buffer;

export const MAX_BUFFER_BYTES: number = constants.MAX_LENGTH;
export const HEAP_BYTES: number = getHeapStatistics().heap_size_limit;

/** Node has it from 22.15. */
export const nativeUnzstd: Unzstd | undefined = (zlib as { zstdDecompressSync?: Unzstd }).zstdDecompressSync;

export function sha256(bytes: Uint8Array): Uint8Array {
  return hash('sha256', bytes, 'buffer');
}

export function inflate(data: Buffer, limit: number): Buffer | undefined {
  return zlib.inflateRawSync(data, { maxOutputLength: Math.max(limit, 1) });
}

import * as z from 'zod';
import { HEAP_BYTES } from './platform.js';

/**
 * Bounds on what a response may cost. Past one, the call fails with a `TooLargeError`.
 *
 * Each is checked before the memory is taken. A decimal may have 10,000 digits, and any other count or length must fit
 * in the bytes that follow it.
 */
export interface AvroLimits {
  /** How deep records, arrays and maps may nest, in requests too. Default: 1,000. */
  maxDepth?: number;
  /** How many items that take no bytes, such as nulls, a body or a streamed block may hold. Default: 1,000,000. */
  maxEmptyItems?: number;
  /**
   * The estimated size of a decoded body or streamed record. Default: a quarter of the heap limit, at most 1 GiB. In a
   * browser the default is 256 MiB, and on workerd 32 MiB.
   */
  maxMemoryBytes?: number;
  /** The size of all of a container's blocks after decompression, or of each when streamed. Default: 128 MiB. */
  maxDecompressedBytes?: number;
  /** The size of a container's header, which holds its schema. Default: 1 MiB. */
  maxHeaderBytes?: number;
}

export type Limits = Readonly<Required<AvroLimits>>;

const MIB = 1024 * 1024;

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 1000,
  maxEmptyItems: 1_000_000,
  maxMemoryBytes: Math.min(1024 * MIB, Math.floor(HEAP_BYTES / 4)),
  maxDecompressedBytes: 128 * MIB,
  maxHeaderBytes: MIB,
};

const limit = () => z.int().min(1).optional();

export const limitSettings = () =>
  z.strictObject({
    maxDepth: limit(),
    maxEmptyItems: z.int().min(0).optional(),
    maxMemoryBytes: limit(),
    maxDecompressedBytes: limit(),
    maxHeaderBytes: limit(),
  });

export function mergeLimits(base: Limits, given: AvroLimits | undefined): Limits {
  if (given === undefined) return base;
  return { ...base, ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)) };
}

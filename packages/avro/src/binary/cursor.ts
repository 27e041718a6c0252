import { Fault, pastLimit } from '../fault.js';
import type { Limits } from '../limits.js';
import { isUtf8 } from '../platform.js';

/** Roughly what V8 spends on a value, in bytes. A slot has room for a boxed number. */
export const COST = { slot: 24, string: 24, object: 56, entry: 112, buffer: 192, date: 96, bigint: 16 } as const;

const NO_BYTES: Buffer = Buffer.alloc(0);
const SHORT = 32;

export function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

export function truncated(): Fault {
  return new Fault('the data is truncated');
}

/** Reads Avro's primitives strictly, and keeps account of what has been spent of the limits. */
export class Cursor {
  bytes: Buffer;
  position = 0;
  depth = 0;
  memory = 0;
  emptyItems = 0;
  readonly limits: Limits;

  constructor(limits: Limits, bytes = NO_BYTES) {
    this.limits = limits;
    this.bytes = bytes;
  }

  get remaining(): number {
    return this.bytes.length - this.position;
  }

  moveTo(bytes: Buffer, position = 0): void {
    this.bytes = bytes;
    this.position = position;
  }

  expectEnd(what: string): void {
    const { remaining } = this;
    if (remaining > 0) throw new Fault(`${remaining} trailing byte${remaining === 1 ? '' : 's'} after ${what}`);
  }

  spend(memory: number): void {
    this.memory += memory;
    if (this.memory > this.limits.maxMemoryBytes)
      throw pastLimit('the size of the decoded value', 'maxMemoryBytes', this.limits.maxMemoryBytes);
  }

  enter(memory: number): void {
    if (++this.depth > this.limits.maxDepth) throw pastLimit('the nesting', 'maxDepth', this.limits.maxDepth);
    this.spend(memory);
  }

  /** Checks that so many items can follow, before any is made. */
  expectItems(count: number, areEmpty: boolean): void {
    if (areEmpty) {
      this.emptyItems += count;
      if (this.emptyItems > this.limits.maxEmptyItems)
        throw pastLimit('the count of items that take no bytes', 'maxEmptyItems', this.limits.maxEmptyItems);
    } else if (count > this.remaining) {
      throw new Fault(`the data is truncated: ${count} items cannot fit in ${this.remaining} bytes`);
    }
  }

  boolean(): boolean {
    const byte = this.#byte();
    if (byte > 1) throw new Fault('a boolean is neither 0 nor 1');
    return byte === 1;
  }

  int(): number {
    const value = this.long();
    if (typeof value !== 'number' || (value | 0) !== value) throw new Fault('an int has more than 32 bits');
    return value;
  }

  long(): number | bigint {
    let low = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      const byte = this.#byte();
      low |= (byte & 0x7f) << shift;
      if (byte < 0x80) return (low >>> 1) ^ -(low & 1);
    }
    return this.#wideLong(low);
  }

  float(): number {
    return this.bytes.readFloatLE(this.#advance(4));
  }

  double(): number {
    return this.bytes.readDoubleLE(this.#advance(8));
  }

  length(): number {
    const length = this.long();
    if (length < 0) throw new Fault('a length is negative');
    return Number(length);
  }

  /** A copy, so that a value neither changes a cached body nor keeps a whole block alive. */
  fixed(length: number): Buffer {
    const { bytes } = this;
    const start = this.#advance(length);
    this.spend(COST.buffer + length);
    const copy = Buffer.allocUnsafe(length);
    if (length > SHORT) bytes.copy(copy, 0, start, start + length);
    else for (let index = 0; index < length; index++) copy[index] = bytes[start + index] as number;
    return copy;
  }

  string(): string {
    const length = this.length();
    const start = this.#advance(length);
    this.spend(COST.string + length);
    const text = this.bytes.toString(undefined, start, start + length);
    // Malformed bytes become U+FFFD, so only text that has one needs a second look.
    if (text.includes('\ufffd') && !isUtf8(this.bytes.subarray(start, start + length)))
      throw new Fault('a string is not valid UTF-8');
    if (text.length !== length) this.spend(text.length);
    return text;
  }

  #byte(): number {
    if (this.position >= this.bytes.length) throw truncated();
    return this.bytes[this.position++] as number;
  }

  #advance(length: number): number {
    const start = this.position;
    if (length > this.bytes.length - start) throw truncated();
    this.position = start + length;
    return start;
  }

  /** The sign is taken off before the halves are joined, since the zigzag form of a safe integer may be unsafe. */
  #wideLong(low: number): number | bigint {
    let high = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.#byte();
      if (weight === 2 ** 35 && byte > 1) throw new Fault('a long has more than 64 bits');
      high += (byte & 0x7f) * weight;
      if (byte < 0x80) break;
    }
    const sign = low & 1;
    const size = high * 2 ** 27 + ((low >>> 1) + sign);
    if (size <= Number.MAX_SAFE_INTEGER) return sign ? -size : size;
    this.spend(COST.bigint);
    const exact = (BigInt(high) << 27n) + BigInt((low >>> 1) + sign);
    return sign ? -exact : exact;
  }
}

export type Read = (cursor: Cursor) => unknown;

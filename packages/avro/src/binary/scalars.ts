import { isThenable } from '@scallion/core';
import { clip, Fault } from '../fault.js';
import { type EnumShape, type FixedShape, nameOf, type PrimitiveShape } from '../schema/shape.js';
import type { Sink } from './sink.js';

const LONE_SURROGATE = /\p{Surrogate}/u;

/** Names the kind of a value and not the value, which may be a secret. */
export function unexpected(wanted: string, value: unknown): Fault {
  return new Fault(`expected ${clip(wanted)}, got ${kindOf(value)}`);
}

function kindOf(value: unknown): string {
  if (typeof value !== 'object' || value === null) return value === null ? 'null' : typeof value;
  if (isThenable(value)) return 'a promise: await it first';
  if (isStream(value)) return 'a stream: read it first';
  return clip(Object.prototype.toString.call(value).slice(8, -1), 40);
}

function isStream(value: object): boolean {
  return Symbol.asyncIterator in value || typeof (value as { pipe?: unknown }).pipe === 'function';
}

/** Whether an object keeps its contents in its properties, as an array, a `Map`, a promise or a stream does not. */
export function isFields(value: unknown): value is Record<string, unknown> {
  return (
    Object.prototype.toString.call(value) === '[object Object]' && !isThenable(value) && !isStream(value as object)
  );
}

export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export function writeString(sink: Sink, text: string): void {
  if (LONE_SURROGATE.test(text)) throw new Fault('the string has a lone surrogate, which UTF-8 cannot hold');
  sink.string(text);
}

/** Checks and writes a value of a base type that holds no other values. */
export function writeScalar(sink: Sink, shape: PrimitiveShape | FixedShape | EnumShape, value: unknown): void {
  const { kind } = shape;
  if (kind === 'null' && value === null) return;
  if (kind === 'string' && typeof value === 'string') writeString(sink, value);
  else if (kind === 'boolean' && typeof value === 'boolean') sink.byte(Number(value));
  else if (kind === 'int' && isNumeric(value)) sink.long(checkInteger(value, 32));
  else if (kind === 'long' && isNumeric(value)) sink.long(checkInteger(value, 64));
  else if (kind === 'double' && typeof value === 'number') sink.double(value);
  else if (kind === 'float' && typeof value === 'number') sink.float(checkFloat(value));
  else if (kind === 'bytes' && isBytes(value)) sink.bytes(value);
  else if (kind === 'fixed' && isBytes(value)) sink.fixed(checkSize(value, shape.size));
  else if (kind === 'enum' && typeof value === 'string') sink.long(indexOfSymbol(value, shape));
  else throw unexpected(nameOf(shape), value);
}

function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

function checkInteger(value: number | bigint, bits: 32 | 64): number | bigint {
  if (typeof value === 'number' && !Number.isInteger(value)) throw new Fault('expected a whole number');
  if (value < -(2 ** (bits - 1)) || value >= 2 ** (bits - 1)) throw new Fault(`the number has more than ${bits} bits`);
  if (typeof value === 'number' && !Number.isSafeInteger(value))
    throw new Fault('a number this large is not exact, so pass a bigint');
  return value;
}

function checkFloat(value: number): number {
  if (Number.isFinite(value) && !Number.isFinite(Math.fround(value)))
    throw new Fault('the number is too large for a float');
  return value;
}

function checkSize(bytes: Uint8Array, size: number): Uint8Array {
  if (bytes.length !== size) throw new Fault(`expected ${size} bytes, got ${bytes.length}`);
  return bytes;
}

function indexOfSymbol(symbol: string, { symbols }: EnumShape): number {
  const index = symbols.indexOf(symbol);
  if (index === -1) throw new Fault(`expected one of ${clip(symbols.join(', '), 120)}`);
  return index;
}

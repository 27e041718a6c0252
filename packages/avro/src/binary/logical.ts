import { Fault } from '../fault.js';
import type { Shape } from '../schema/shape.js';
import { COST, type Read } from './cursor.js';
import { readDecimal, writeDecimal } from './decimal.js';

const LAST_DATE = 8.64e15;
const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const DURATION_PARTS = ['months', 'days', 'milliseconds'] as const;

/** Turns a reader of a base type into one of the logical type. Those not named here keep their exact base value. */
export function readingLogical(read: Read, { kind, logical }: Shape): Read {
  switch (logical?.name) {
    case 'decimal':
      return (cursor) => {
        const text = readDecimal(read(cursor) as Buffer, logical.scale);
        cursor.spend(text.length);
        return text;
      };
    case 'timestamp-millis':
      return (cursor) => {
        const time = read(cursor);
        cursor.spend(COST.date);
        return typeof time === 'number' && Math.abs(time) <= LAST_DATE ? new Date(time) : time;
      };
    case 'uuid':
      if (kind === 'string') return read;
      return (cursor) => (read(cursor) as Buffer).toString('hex').replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
    case 'duration':
      return (cursor) => {
        const bytes = read(cursor) as Buffer;
        return { months: bytes.readUInt32LE(0), days: bytes.readUInt32LE(4), milliseconds: bytes.readUInt32LE(8) };
      };
    default:
      return read;
  }
}

/** The value of the base type that stands for a logical value. */
export function toBaseValue(value: unknown, shape: Shape): unknown {
  const { logical } = shape;
  switch (logical?.name) {
    case 'decimal':
      return writeDecimal(value, logical, shape.kind === 'fixed' ? shape.size : undefined);
    case 'timestamp-millis':
      if (!isDate(value)) return value;
      if (Number.isNaN(value.getTime())) throw new Fault('the Date is invalid');
      return value.getTime();
    case 'uuid':
      if (typeof value !== 'string' || !UUID.test(value)) throw new Fault('expected a UUID');
      return shape.kind === 'string' ? value : Buffer.from(value.replaceAll('-', ''), 'hex');
    case 'duration':
      return writeDuration(value);
    default:
      return value;
  }
}

function writeDuration(value: unknown): Buffer {
  const bytes = Buffer.alloc(12);
  for (const [index, name] of DURATION_PARTS.entries()) {
    const part = (value as Record<string, unknown> | null | undefined)?.[name];
    if (typeof part !== 'number' || part >>> 0 !== part)
      throw new Fault(`expected a duration, whose \`${name}\` is a whole number from 0 to 2^32 - 1`);
    bytes.writeUInt32LE(part, 4 * index);
  }
  return bytes;
}

function isDate(value: unknown): value is Date {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Date]';
}

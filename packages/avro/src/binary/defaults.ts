import { describe, Fault, within } from '../fault.js';
import type { Field, Shape } from '../schema/shape.js';
import { isFields, unexpected, writeScalar, writeString } from './scalars.js';
import { Sink } from './sink.js';

/** Defaults may be made of defaults, and so grow exponentially or without end. */
const MAX_VALUES = 100_000;
const MAX_DEPTH = 200;
const NOT_FINITE = /^(?:NaN|-?Infinity)$/;

const encoded = new WeakMap<Field, Buffer>();

/** A field's default in Avro's binary form, which gives readers and writers one meaning for it. */
export function defaultBytes(field: Field): Buffer {
  let bytes = encoded.get(field);
  if (bytes !== undefined) return bytes;
  const writer = new DefaultWriter();
  try {
    writer.write(field.shape, field.fallback, 0);
  } catch (error) {
    throw new Fault(`the default of the field ${field.name} does not fit: ${describe(error)}`);
  }
  bytes = writer.sink.written;
  encoded.set(field, bytes);
  return bytes;
}

export function checkDefaults(shape: Shape, seen = new Set<Shape>()): void {
  if (seen.has(shape)) return;
  seen.add(shape);
  if ('item' in shape) checkDefaults(shape.item, seen);
  if (shape.kind === 'union') for (const branch of shape.branches) checkDefaults(branch, seen);
  if (shape.kind === 'enum' && shape.fallback !== undefined && !shape.symbols.includes(shape.fallback))
    throw new Fault(`the default of the enum ${shape.name} is none of its symbols`);
  if (shape.kind !== 'record') return;
  for (const field of shape.fields) {
    if (field.fallback !== undefined) defaultBytes(field);
    checkDefaults(field.shape, seen);
  }
}

class DefaultWriter {
  readonly sink = new Sink();
  #values = 0;

  write(shape: Shape, json: unknown, depth: number): void {
    if (++this.#values > MAX_VALUES || depth > MAX_DEPTH) throw new RangeError('it is too large, or has no end');
    const { sink } = this;
    switch (shape.kind) {
      case 'union':
        this.#firstThatFits(shape.branches, json, depth);
        break;
      case 'array':
        if (!Array.isArray(json)) throw unexpected('array', json);
        if (json.length > 0) sink.long(json.length);
        for (const item of json) this.write(shape.item, item, depth + 1);
        sink.long(0);
        break;
      case 'map':
        if (!isFields(json)) throw unexpected('map', json);
        for (const [key, value] of Object.entries(json)) {
          sink.long(1);
          writeString(sink, key);
          this.write(shape.item, value, depth + 1);
        }
        sink.long(0);
        break;
      case 'record':
        if (!isFields(json)) throw unexpected(shape.name, json);
        for (const field of shape.fields) {
          try {
            this.write(field.shape, Object.hasOwn(json, field.name) ? json[field.name] : field.fallback, depth + 1);
          } catch (error) {
            throw within(error, field.name);
          }
        }
        break;
      default:
        writeScalar(sink, shape, toScalar(shape, json));
    }
  }

  #firstThatFits(branches: readonly Shape[], json: unknown, depth: number): void {
    const start = this.sink.length;
    for (const [index, branch] of branches.entries()) {
      try {
        this.sink.long(index);
        this.write(branch, json, depth);
        return;
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        this.sink.length = start;
      }
    }
    throw unexpected(branches.map(({ name }) => name).join(' or '), json);
  }
}

function toScalar({ kind }: Shape, json: unknown): unknown {
  if (kind === 'float' || kind === 'double')
    return typeof json === 'bigint' || (typeof json === 'string' && NOT_FINITE.test(json)) ? Number(json) : json;
  const isBytes = (kind === 'bytes' || kind === 'fixed') && typeof json === 'string' && !/[\u0100-\uffff]/.test(json);
  return isBytes ? Buffer.from(json, 'latin1') : json;
}

// avsc's writers round longs, replace lone surrogates and take inherited properties for fields.
import { Fault, pastLimit, within } from '../fault.js';
import { type Field, isOptional, type RecordShape, type Shape, type UnionShape } from '../schema/shape.js';
import { defaultBytes } from './defaults.js';
import { toBaseValue } from './logical.js';
import { isFields, unexpected, writeScalar, writeString } from './scalars.js';
import { Sink } from './sink.js';

const fieldNames = new WeakMap<RecordShape, Set<string>>();

/** Checks values as it writes them. What does not fit is a `Fault` with its path. */
export class Writer {
  readonly sink = new Sink();
  readonly #maxDepth: number;
  #depth = 0;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  write(shape: Shape, value: unknown): void {
    switch (shape.kind) {
      case 'union':
        this.#union(shape, value);
        break;
      case 'record':
      case 'array':
      case 'map':
        if (++this.#depth > this.#maxDepth) throw pastLimit('the nesting', 'maxDepth', this.#maxDepth);
        if (shape.kind === 'record') this.#record(shape, value);
        else if (shape.kind === 'array') this.#array(shape.item, value);
        else this.#map(shape.item, value);
        this.#depth--;
        break;
      default:
        writeScalar(this.sink, shape, toBaseValue(value, shape));
    }
  }

  writeAt(step: string | number, shape: Shape, value: unknown): void {
    try {
      this.write(shape, value);
    } catch (error) {
      throw within(error, step);
    }
  }

  #record(shape: RecordShape, record: unknown): void {
    if (!isFields(record)) throw unexpected(`the record ${shape.name}`, record);
    for (const field of shape.fields) {
      const value = fieldOf(record, field);
      if (value === undefined && field.fallback !== undefined) this.sink.fixed(defaultBytes(field));
      else this.writeAt(field.name, field.shape, value);
    }
    const names = namesOf(shape);
    for (const key of Object.keys(record)) {
      if (!names.has(key) && record[key] !== undefined) throw within(new Fault(`${shape.name} has no such field`), key);
    }
  }

  #array(item: Shape, items: unknown): void {
    if (!Array.isArray(items)) throw unexpected('array', items);
    const { length } = items;
    if (length > 0) this.sink.long(length);
    for (let index = 0; index < length; index++) this.writeAt(index, item, items[index]);
    this.sink.long(0);
  }

  #map(item: Shape, map: unknown): void {
    if (!isFields(map) || Symbol.iterator in map) throw unexpected('a map as a plain object', map);
    const entries = Object.entries(map).filter(([, value]) => value !== undefined);
    if (entries.length > 0) this.sink.long(entries.length);
    for (const [key, value] of entries) {
      writeString(this.sink, key);
      this.writeAt(key, item, value);
    }
    this.sink.long(0);
  }

  #union(shape: UnionShape, value: unknown): void {
    const { branches } = shape;
    const nullIndex = branches.findIndex(({ kind }) => kind === 'null');
    if ((value === null || value === undefined) && nullIndex !== -1) {
      this.sink.long(nullIndex);
    } else if (isOptional(shape)) {
      this.sink.long(1 - nullIndex);
      this.write(branches[1 - nullIndex] as Shape, value);
    } else {
      const entries = isFields(value) ? Object.entries(value) : [];
      const [key, inner] = (entries.length === 1 && entries[0]) || [];
      const branch = branches.find(({ name }) => name === key);
      if (branch === undefined) {
        const forms = branches.map(({ kind, name }) => (kind === 'null' ? name : `{ "${name}": … }`));
        throw unexpected(forms.join(' or '), value);
      }
      this.sink.long(branches.indexOf(branch));
      this.writeAt(branch.name, branch, inner);
    }
  }
}

/** A class's getter counts as a field, and what every object inherits does not. */
function fieldOf(record: Record<string, unknown>, { name }: Field): unknown {
  return name in Object.prototype && !Object.hasOwn(record, name) ? undefined : record[name];
}

function namesOf(shape: RecordShape): Set<string> {
  let names = fieldNames.get(shape);
  if (names === undefined) {
    names = new Set(shape.fields.map(({ name }) => name));
    fieldNames.set(shape, names);
  }
  return names;
}

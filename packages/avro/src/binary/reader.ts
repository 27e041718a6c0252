// avsc's readers and resolvers round longs, trust counts and accept malformed bytes, with no hook to stop them.

import { clip, Fault } from '../fault.js';
import {
  type CollectionShape,
  type EnumShape,
  type Field,
  isEmpty,
  isOptional,
  nameOf,
  type RecordShape,
  type Shape,
  type UnionShape,
} from '../schema/shape.js';
import { arrayReader, mapReader } from './collections.js';
import type { Read } from './cursor.js';
import { defaultBytes } from './defaults.js';
import { readingLogical } from './logical.js';
import { matches, matchingBranch, matchingFields } from './matching.js';
import { branchReader, recordReader, type Step } from './object-readers.js';

/** Reads the values of one writer's schema. */
export interface Reader {
  readonly read: Read;
  /** Whether they take no bytes. */
  readonly isEmpty: boolean;
}

const PRIMITIVES = {
  null: () => null,
  boolean: (cursor) => cursor.boolean(),
  int: (cursor) => cursor.int(),
  long: (cursor) => cursor.long(),
  float: (cursor) => cursor.float(),
  double: (cursor) => cursor.double(),
  bytes: (cursor) => cursor.fixed(cursor.length()),
  string: (cursor) => cursor.string(),
} satisfies Record<string, Read>;

/** Types that do not match fail only where a value of them is met, since a union's branch may never be. */
export function compileReader(written: Shape, target: Shape): Reader {
  return { read: new Resolution().resolve(written, target), isEmpty: isEmpty(written) };
}

class Resolution {
  readonly #compiled = new Map<Shape, Map<Shape, Read>>();

  resolve(written: Shape, target: Shape): Read {
    const byTarget = this.#compiled.get(written) ?? new Map<Shape, Read>();
    const known = byTarget.get(target);
    if (known !== undefined) return known;
    // A type that holds itself finds this stand-in.
    this.#compiled.set(
      written,
      byTarget.set(target, (cursor) => read(cursor)),
    );
    const read: Read = this.#compile(written, target);
    byTarget.set(target, read);
    return read;
  }

  #compile(written: Shape, target: Shape): Read {
    if (written.kind === 'union') return this.#fromUnion(written, target);
    if (target.kind === 'union') return this.#intoBranch(written, target, matchingBranch(written, target));
    if (!matches(written, target)) return mismatch(written, target);
    switch (target.kind) {
      case 'record':
        return this.#record(written as RecordShape, target);
      case 'enum':
        return enumReader(written as EnumShape, target);
      case 'array':
      case 'map': {
        const { item } = written as CollectionShape;
        const read = this.resolve(item, target.item);
        return target.kind === 'map' ? mapReader(read) : arrayReader(read, isEmpty(item));
      }
      case 'fixed':
        return readingLogical((cursor) => cursor.fixed(target.size), target);
      case 'float':
      case 'double': {
        const read: Read = PRIMITIVES[written.kind as keyof typeof PRIMITIVES];
        if (written.kind === 'float' || written.kind === 'double') return read;
        return target.kind === 'float'
          ? (cursor) => Math.fround(Number(read(cursor)))
          : (cursor) => Number(read(cursor));
      }
      default:
        return readingLogical(PRIMITIVES[written.kind === 'int' ? 'int' : target.kind], target);
    }
  }

  #fromUnion(written: UnionShape, target: Shape): Read {
    const readers = written.branches.map((branch) =>
      written === target ? this.#intoBranch(branch, written, branch) : this.resolve(branch, target),
    );
    return (cursor) => {
      const index = cursor.int();
      const read = readers[index];
      if (read === undefined) throw new Fault(`a union of ${readers.length} branches has the index ${index}`);
      return read(cursor);
    };
  }

  #intoBranch(written: Shape, target: UnionShape, branch: Shape | undefined): Read {
    if (branch === undefined) return mismatch(written, target);
    const read = this.resolve(written, branch);
    if (branch.kind === 'null' || isOptional(target)) return read;
    return branchReader(branch.name, read);
  }

  #record(written: RecordShape, target: RecordShape): Read {
    const pairs = matchingFields(written, target);
    const steps = written.fields.map(({ name, shape }): Step => {
      const field = pairs.get(name);
      return { name, field, read: this.resolve(shape, field?.shape ?? shape) };
    });
    const filled = new Set(pairs.values());
    for (const field of target.fields) {
      if (!filled.has(field)) steps.push({ name: field.name, field, read: this.#fallback(field) });
    }
    return recordReader(steps, target.fields, written.isEmpty);
  }

  /** Decodes the default each time, so that no two records share a value that can be changed. */
  #fallback(field: Field): Read {
    if (field.fallback === undefined) return failing("the writer's schema lacks this field, and it has no default");
    const encoded = defaultBytes(field);
    const read = this.resolve(field.shape, field.shape);
    return (cursor) => {
      const { bytes, position } = cursor;
      cursor.moveTo(encoded);
      const value = read(cursor);
      cursor.moveTo(bytes, position);
      return value;
    };
  }
}

function enumReader(written: EnumShape, target: EnumShape): Read {
  const known = new Set(target.symbols);
  const symbols = written.symbols.map((symbol) => (known.has(symbol) ? symbol : target.fallback));
  return (cursor) => {
    const index = cursor.int();
    const symbol = symbols[index];
    if (symbol !== undefined) return symbol;
    const unknown = written.symbols[index];
    if (unknown === undefined) throw new Fault(`an enum of ${symbols.length} symbols has the index ${index}`);
    throw new Fault(`the reader's enum ${target.name} has no symbol ${clip(unknown, 80)}, and no default`);
  };
}

function mismatch(written: Shape, target: Shape): Read {
  const wanted = target.kind === 'union' ? target.branches.map(nameOf).join(' or ') : nameOf(target);
  return failing(clip(`the writer's ${nameOf(written)} cannot be read as ${wanted}`));
}

function failing(reason: string): Read {
  return () => {
    throw new Fault(reason);
  };
}

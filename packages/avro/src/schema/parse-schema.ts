import { stringifyJson } from '@scallion/core';
import avsc from 'avsc';
import { dottedStandInFor, restoreNames, standInFor } from './names.js';
import type { Logical, PrimitiveShape, RecordShape, Shape } from './shape.js';
import { isEmpty } from './shape.js';

type Json = Record<string, unknown>;
type Options = Partial<avsc.ForSchemaOptions> & { registry: Record<string, avsc.Type> };

const DEFINITIONS = /^(?:null|boolean|int|long|float|double|bytes|string|fixed|enum|array|map|record|error)$/;
const NAMED = /^(?:fixed|enum|record|error)$/;
const LOGICAL_BASES: readonly (readonly [name: RegExp, base: RegExp])[] = [
  [/^(?:date|time-millis)$/, /^int$/],
  [/^(?:time-micros|(?:local-)?timestamp-(?:millis|micros|nanos))$/, /^long$/],
  [/^uuid$/, /^(?:string|fixed16)$/],
  [/^duration$/, /^fixed12$/],
];

/** Has avsc check a schema and resolve its names. `references` define names for it, dependencies first. */
export function parseSchema(schema: unknown, references: readonly unknown[] = []): Shape {
  const sources = new Map<avsc.Type, Json>();
  const tamed = new Set<unknown>();
  const options: Options = {
    registry: Object.create(null),
    wrapUnions: true,
    noAnonymousTypes: true,
    omitRecordMethods: true,
    typeHook(source: unknown) {
      if (typeof source === 'string') return findNamed(source, options);
      if (source === null || Array.isArray(source) || tamed.has(source)) return undefined;
      if (!isJson(source)) throw new Error('a type is missing, or is not a name, an object or a union');
      if (typeof source.type !== 'string' || !DEFINITIONS.test(source.type)) return parse(source.type);
      const copy = tame(source);
      const earlier = options.registry[fullNameOf(copy, options)];
      if (earlier !== undefined && definesAlike(sources.get(earlier), source)) return earlier;
      tamed.add(copy);
      const type = parse(copy);
      sources.set(type, source);
      return type;
    },
  };
  const parse = (source: unknown): avsc.Type => avsc.Type.forSchema(source as avsc.Schema, options);

  try {
    for (const reference of references) parse(reference);
    return toShape(parse(schema), sources, new Map());
  } catch (error) {
    (error as Error).message = restoreNames((error as Error).message);
    throw error;
  }
}

function isJson(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Java writes a reference to a type without a namespace as its bare name, from inside any namespace. */
function findNamed(reference: string, options: Options): avsc.Type | undefined {
  const name = dottedStandInFor(reference);
  const type = options.registry[fullNameOf({ name }, options)] ?? options.registry[name];
  if (type === undefined && name !== reference) throw new Error(`undefined type name: ${name}`);
  return type;
}

function fullNameOf({ name, namespace }: Json, options: Options): string {
  if (typeof name !== 'string') return '';
  if (name.includes('.')) return name.replace(/^\./, '');
  const within = namespace === undefined ? options.namespace : namespace;
  return within ? `${within}.${name}` : name;
}

/** Generators repeat a type's definition at each use, and two references may both hold one. */
function definesAlike(first: Json | undefined, second: Json): boolean {
  const textOf = ({ name: _name, namespace: _namespace, ...rest }: Json): string => stringifyJson(rest);
  return first !== undefined && textOf(first) === textOf(second);
}

/**
 * Keeps from avsc what it gets wrong, and what has no bearing on the bytes. It refuses large long defaults, and expands
 * nested ones without a bound.
 */
function tame(source: Json): Json {
  const { aliases: _aliases, default: _default, ...copy } = source;
  if (!NAMED.test(copy.type as string)) return { ...copy, name: undefined };
  if (typeof copy.namespace === 'string') copy.namespace = dottedStandInFor(copy.namespace);
  if (typeof copy.name === 'string') {
    const name = dottedStandInFor(copy.name);
    copy.name = name;
    if (name.includes('.')) copy.namespace = name.slice(0, name.lastIndexOf('.'));
  }
  if (Array.isArray(copy.fields))
    copy.fields = copy.fields.map((field) => ({ name: tameName(field?.name, "a field's name"), type: field.type }));
  if (Array.isArray(copy.symbols))
    copy.symbols = copy.symbols.length === 0 ? ['none'] : copy.symbols.map((symbol) => tameName(symbol, 'a symbol'));
  return copy;
}

function tameName(name: unknown, what: string): string {
  if (typeof name !== 'string') throw new Error(`${what} must be a string`);
  return standInFor(name);
}

function toShape(type: avsc.Type, sources: Map<avsc.Type, Json>, shapes: Map<avsc.Type, Shape>): Shape {
  const known = shapes.get(type);
  if (known !== undefined) return known;
  const { types } = avsc;
  const source = sources.get(type) ?? {};
  const name = restoreNames(type.name ?? type.typeName);
  const namespace = name.slice(0, name.lastIndexOf('.') + 1);
  const aliases = aliasesOf(source).map((alias) =>
    alias.includes('.') ? alias.replace(/^\./, '') : namespace + alias,
  );
  const inner = (of: avsc.Type): Shape => toShape(of, sources, shapes);
  const keep = <Made extends Shape>(shape: Made): Made => {
    shapes.set(type, shape);
    return shape;
  };

  if (type instanceof types.RecordType) {
    const record = keep<RecordShape>({ kind: 'record', name, aliases, fields: [], isEmpty: false });
    for (const [index, field] of type.fields.entries()) {
      const given = (source.fields as Json[])[index] as Json;
      const shape = inner(field.type);
      record.fields.push({ name: given.name as string, aliases: aliasesOf(given), shape, fallback: given.default });
    }
    record.isEmpty = record.fields.every(({ shape }) => isEmpty(shape));
    return record;
  }
  switch (type.typeName) {
    case 'enum': {
      const { symbols, default: fallback } = source as { symbols: string[]; default?: string | null };
      return keep({ kind: 'enum', name, aliases, symbols, fallback: fallback ?? undefined });
    }
    case 'fixed': {
      const { size } = type as avsc.types.FixedType;
      return keep({ kind: 'fixed', name, aliases, size, logical: logicalOf(source, 'fixed', size) });
    }
    case 'array':
      return keep({ kind: 'array', name, item: inner((type as avsc.types.ArrayType).itemsType) });
    case 'map':
      return keep({ kind: 'map', name, item: inner((type as avsc.types.MapType).valuesType as avsc.Type) });
    case 'union:wrapped':
      return keep({ kind: 'union', name: 'union', branches: (type as avsc.types.WrappedUnionType).types.map(inner) });
    default:
      return keep({ kind: name as PrimitiveShape['kind'], name, logical: logicalOf(source, name) });
  }
}

function aliasesOf({ aliases }: Json): string[] {
  if (aliases === undefined || aliases === null) return [];
  if (Array.isArray(aliases) && aliases.every((alias) => typeof alias === 'string')) return aliases;
  throw new Error('`aliases` must be an array of strings');
}

/** The specification has a reader ignore a logical type that is unknown or invalid. */
function logicalOf(
  { logicalType: name, precision, scale = 0 }: Json,
  kind: string,
  size?: number,
): Logical | undefined {
  if (typeof name !== 'string') return undefined;
  if (name !== 'decimal') {
    const fits = LOGICAL_BASES.some(([names, base]) => names.test(name) && base.test(`${kind}${size ?? ''}`));
    return fits ? { name, precision: 0, scale: 0 } : undefined;
  }
  if ((kind !== 'bytes' && kind !== 'fixed') || !isCount(precision) || !isCount(scale)) return undefined;
  const room = size === undefined ? precision : Math.floor((8 * size - 1) * Math.log10(2));
  return precision > 0 && precision <= room && scale <= precision ? { name, precision, scale } : undefined;
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

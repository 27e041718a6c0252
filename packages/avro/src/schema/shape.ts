/** A logical type that is known, and valid on its base type. */
export interface Logical {
  readonly name: string;
  /** Both are 0 except in a decimal. */
  readonly precision: number;
  readonly scale: number;
}

interface Base {
  /** The full name of a named type, and otherwise the kind. A union's branch goes by it. */
  readonly name: string;
  readonly logical?: Logical | undefined;
}

interface Named extends Base {
  readonly aliases: readonly string[];
}

export interface PrimitiveShape extends Base {
  readonly kind: 'null' | 'boolean' | 'int' | 'long' | 'float' | 'double' | 'bytes' | 'string';
}

export interface FixedShape extends Named {
  readonly kind: 'fixed';
  readonly size: number;
}

export interface EnumShape extends Named {
  readonly kind: 'enum';
  readonly symbols: readonly string[];
  readonly fallback: string | undefined;
}

export interface CollectionShape extends Base {
  readonly kind: 'array' | 'map';
  readonly item: Shape;
}

export interface UnionShape extends Base {
  readonly kind: 'union';
  readonly branches: readonly Shape[];
}

export interface Field {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly shape: Shape;
  /** As the schema's JSON gives it; `undefined` where there is none. */
  readonly fallback: unknown;
}

export interface RecordShape extends Named {
  readonly kind: 'record';
  readonly fields: Field[];
  isEmpty: boolean;
}

/** One of avsc's types, with what avsc drops from it: logical types and exact defaults. Records may form cycles. */
export type Shape = PrimitiveShape | FixedShape | EnumShape | CollectionShape | UnionShape | RecordShape;

/** Whether a value takes no bytes, so that the length of a body does not bound how many it holds. */
export function isEmpty(shape: Shape): boolean {
  if (shape.kind === 'fixed') return shape.size === 0;
  return shape.kind === 'record' ? shape.isEmpty : shape.kind === 'null';
}

/** Whether a union is `[null, T]` in either order, whose values are bare. */
export function isOptional({ branches }: UnionShape): boolean {
  return branches.length === 2 && branches.some(({ kind }) => kind === 'null');
}

export function nameOf({ name, logical }: Shape): string {
  if (logical === undefined) return name;
  return `${name} (${logical.name === 'decimal' ? `decimal ${logical.precision},${logical.scale}` : logical.name})`;
}

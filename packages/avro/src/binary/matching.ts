import type { Field, RecordShape, Shape, UnionShape } from '../schema/shape.js';

const PROMOTIONS: Partial<Record<Shape['kind'], readonly Shape['kind'][]>> = {
  int: ['long', 'float', 'double'],
  long: ['float', 'double'],
  float: ['double'],
  string: ['bytes'],
  bytes: ['string'],
};

const shortName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);

/** Whether what was written as one type can be read as another, as far as the outermost level shows. */
export function matches(written: Shape, target: Shape): boolean {
  if (!meanTheSame(written, target)) return false;
  if (written.kind !== target.kind) return PROMOTIONS[written.kind]?.includes(target.kind) === true;
  if (written.kind === 'fixed' && target.kind === 'fixed' && written.size !== target.size) return false;
  if (!('aliases' in target)) return true;
  return [target.name, ...target.aliases].some((name) => shortName(name) === shortName(written.name));
}

/** Reading microseconds as milliseconds, or one scale as another, would give a wrong value without a sign of it. */
function meanTheSame({ logical: written }: Shape, { logical: target }: Shape): boolean {
  if (written === undefined || target === undefined) return true;
  return written.name === target.name && written.scale === target.scale && written.precision <= target.precision;
}

/** The closest branch, so that a long is not rounded to a double that merely comes first. */
export function matchingBranch(written: Shape, { branches }: UnionShape): Shape | undefined {
  const candidates = branches.filter((branch) => matches(written, branch));
  return (
    candidates.find(({ name }) => name === written.name) ??
    candidates.find((branch) => 'aliases' in branch && branch.aliases.includes(written.name)) ??
    candidates[0]
  );
}

/** The target's fields, by the name of the written field that fills each. A name comes before an alias. */
export function matchingFields(written: RecordShape, target: RecordShape): Map<string, Field> {
  const names = new Set(written.fields.map(({ name }) => name));
  const pairs = new Map(target.fields.filter(({ name }) => names.has(name)).map((field) => [field.name, field]));
  for (const field of target.fields) {
    const alias = names.has(field.name) ? undefined : field.aliases.find((name) => names.has(name) && !pairs.has(name));
    if (alias !== undefined) pairs.set(alias, field);
  }
  return pairs;
}

import type { Field } from './settings.js';

type Integers = 'auto' | 'string' | 'off';
type Container = Record<string | number, unknown>;

/** A converter, and the key that it matched. */
interface Match {
  readonly field: Field;
  readonly key: string;
}

/** Making a bigint takes more than linear time, so one huge number could stall the process. */
const MAX_DIGITS = 10_000;
/** Decimal columns write a whole number with zeros after the point. */
const INTEGER = /^(-?\d+)(?:\.0+)?$/;

/**
 * Makes big integers exact and converts fields, in place. `twin` is the same tree with each number as its text.
 * It keeps its own stack, so no depth of nesting overflows.
 */
export function revive(root: unknown, twin: unknown, integers: Integers, fields: readonly Field[]): unknown {
  const matchKey = matcher(fields);
  const result: Container = { root };
  const containers: [values: Container, sources: Container, match: Match | undefined][] = [];
  const objectConversions: (() => void)[] = [];

  // An own `__proto__` key, as `JSON.parse` makes it, is read and assigned like any other.
  function visit(holder: Container, slot: string | number, source: unknown, match: Match | undefined): void {
    const value = holder[slot];
    if (value === null) return;
    if (typeof value !== 'object') {
      if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
        holder[slot] = exactInteger(source as string, integers) ?? value;
      }
      if (match !== undefined) holder[slot] = convert(match, holder[slot], source);
      return;
    }
    containers.push([value as Container, source as Container, match]);
    if (match === undefined || Array.isArray(value)) return;
    objectConversions.push(() => {
      holder[slot] = convert(match, value, source);
    });
  }

  visit(result, 'root', twin, undefined);
  for (let next = containers.pop(); next !== undefined; next = containers.pop()) {
    const [values, sources, match] = next;
    if (Array.isArray(values)) {
      for (let index = 0; index < values.length; index++) visit(values, index, sources[index], match);
    } else {
      for (const key of Object.keys(values)) visit(values, key, sources[key], matchKey(key));
    }
  }
  // An object was found before those inside it, and is converted after them.
  for (const conversion of objectConversions.reverse()) conversion();
  return result.root;
}

function exactInteger(source: string, integers: Integers): bigint | string | undefined {
  const digits = integers === 'off' ? undefined : INTEGER.exec(source)?.[1];
  if (digits === undefined || integers === 'string') return digits;
  if (digits.replace('-', '').length <= MAX_DIGITS) return BigInt(digits);
  throw new RangeError(`An integer has more than ${MAX_DIGITS} digits. Read it with bigint: 'string'`);
}

/** A document repeats its keys, so each is matched once. */
function matcher(fields: readonly Field[]): (key: string) => Match | undefined {
  if (fields.length === 0) return () => undefined;
  const matches = new Map<string, Match | undefined>();
  return (key) => {
    if (matches.has(key)) return matches.get(key);
    // Unlike `test`, `search` keeps no position in a global or sticky expression.
    const field = fields.find(([name]) => (typeof name === 'string' ? name === key : key.search(name) !== -1));
    const match = field && { field, key };
    matches.set(key, match);
    return match;
  };
}

function convert({ field: [name, converter], key }: Match, value: unknown, source: unknown): unknown {
  try {
    if (typeof source !== 'object') return converter(value, { key, source: String(source) });
    return converter(value, {
      key,
      get source() {
        return JSON.stringify(source);
      },
    });
  } catch (cause) {
    // Its own message may quote the value, as that of `BigInt` does.
    throw new Error(`The converter for the field ${name} threw`, { cause });
  }
}

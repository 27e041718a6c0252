// openapi-fetch's serialisers are not used: they let a value leave its place, and core has to escape a path's values.
import type { Style } from './settings.js';
import { entriesOf, itemsOf, jsonOf, kindOf, refuse, textOf } from './values.js';

/** A name, not yet escaped, and its escaped value. */
export type Pair = readonly [name: string, value: string];
export type Escape = (text: string) => string;

const MAX_DEPTH = 32;
const DELIMITERS: Partial<Record<Style['style'], string>> = { spaceDelimited: ' ', pipeDelimited: '|' };

/** The styles that have no names, `simple` and `label`, whose exploded members are joined by `separator`. */
export function writeBare(name: string, given: unknown, style: Style, separator: string, write: Escape): string {
  const value = style.style === 'json' ? jsonOf(given, name) : given;
  const text = scalarOf(value, name);
  if (text !== undefined) return write(text);
  const between = style.explode ? separator : ',';
  // A dot is never escaped, so it could not be told from the separator.
  const member = (item: unknown): string => write(memberOf(item, name, between === '.' ? between : undefined));
  const members =
    itemsOf(value)?.map(member) ??
    objectOf(value, name).map(([key, item]) => member(key) + (style.explode ? '=' : ',') + member(item));
  return members.join(between);
}

/** The styles that are made of `name=value`. An empty list or object gives no pair. */
export function writePairs(name: string, given: unknown, style: Style, write: Escape): Pair[] {
  const value = style.style === 'json' ? jsonOf(given, name) : given;
  const text = scalarOf(value, name);
  if (text !== undefined) return [[name, write(text)]];
  if (style.style === 'deepObject') return writeDeep(name, value, write, 0);
  const items = itemsOf(value);
  if (style.explode) {
    const members = items?.map((item) => [name, item] as const) ?? objectOf(value, name);
    return members.map(([key, item]) => [key, write(memberOf(item, name))]);
  }
  const delimiter = DELIMITERS[style.style];
  const members = (items ?? objectOf(value, name).flat()).map((item) => write(memberOf(item, name, delimiter)));
  return members.length === 0 ? [] : [[name, members.join(delimiter === undefined ? ',' : write(delimiter))]];
}

/** The specification stops at one level. Deeper values are written as qs and Stripe read them. */
function writeDeep(name: string, value: unknown, write: Escape, depth: number): Pair[] {
  const text = scalarOf(value, name);
  if (text !== undefined) return [[name, write(text)]];
  if (depth === MAX_DEPTH) refuse(name, `is nested more than ${MAX_DEPTH} deep, or holds itself`);
  const members = itemsOf(value)?.map((item, index) => [String(index), item] as const) ?? objectOf(value, name);
  return members.flatMap(([key, item]) => {
    if (/[[\]]/.test(key)) refuse(name, 'has a key with a bracket, which would be read as another level');
    return writeDeep(`${name}[${key}]`, item, write, depth + 1);
  });
}

/** An exploded object's keys become names, and must not pass for one of the `others`. */
export function checkNames(name: string, pairs: readonly Pair[], others: readonly string[]): void {
  const taken = pairs.find(([key]) => key !== name && others.includes(key));
  if (taken !== undefined) refuse(name, 'has a key that is the name of another parameter');
}

function scalarOf(value: unknown, name: string): string | undefined {
  return value === null ? '' : textOf(value, name);
}

function memberOf(item: unknown, name: string, delimiter?: string): string {
  const text = scalarOf(item, name) ?? refuse(name, `holds ${describe(item)}, which its style cannot write`);
  if (delimiter !== undefined && text.includes(delimiter))
    refuse(name, `has a member with its delimiter, "${delimiter}"`);
  return text;
}

function objectOf(value: unknown, name: string): (readonly [string, unknown])[] {
  return entriesOf(value) ?? refuse(name, `is ${describe(value)}, which its style cannot write`);
}

function describe(value: unknown): string {
  return `a value of the kind ${value?.constructor?.name ?? kindOf(value)}`;
}

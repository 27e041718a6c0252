// qs is not used here because it drops a Map, a Set or a URL silently, and the walk that checks for those is the encoder.
import { ConfigError, reasonOf } from '../errors/errors.js';
import { type Fields, isBlob, isDate, isMap, isSearchParams, isUrl } from '../message/kinds.js';
import { remembering } from '../message/remembering.js';
import { entriesOf, escapeText, itemsOf, refuse, refuseKind, type Scalar, textOf } from './values.js';

/**
 * A value in a query. `undefined` and an empty list leave the key out; `null` gives `key=`.
 *
 * A `Set` is a list and a `Map` an object. A `URL`, or an instance whose `toJSON` returns text, is that text. `NaN`,
 * other instances and nesting past 32 levels are refused.
 */
type QueryValue = Scalar | null | undefined | object;

/** A query as it may be given. The pairs of a `URLSearchParams` keep their names under every built-in codec. */
export type QueryInput =
  Readonly<Record<string, QueryValue>> | Fields | ReadonlyMap<string, QueryValue> | URLSearchParams;

/**
 * How lists are written: `'nested'` as `a[]=1&a[]=2`, `'flat'` as `a=1&a=2`, `'comma'` as `a=1,2`; objects are `h[k]=1`
 * in all three. Your own codec returns the escaped text without a `?`, and gets dates as ISO text. A list of objects is
 * `a[][k]=1` under `'nested'` and `a[k]=1` under `'flat'`, and `'comma'` refuses it.
 */
export type QueryCodec = ListStyle | QueryEncoder | { encode: QueryEncoder };

type ListStyle = 'nested' | 'flat' | 'comma';
type QueryEncoder = (query: Record<string, unknown>) => string;
export type QueryEntries = readonly (readonly [string, unknown])[];
/** A list of texts is one field, to be joined with commas. */
type Visit = (name: string, value: string | string[] | Blob) => void;

export const MAX_DEPTH = 32;

/** The values of a name that a `URLSearchParams` held more than once. */
class Repeated extends Array<string> {}

export function queryEntries(query: object): QueryEntries {
  if (isMap(query)) return entriesOf(query) ?? [];
  // `Object.entries` is several times slower.
  if (!isSearchParams(query)) return Object.keys(query).map((name) => [name, (query as Record<string, unknown>)[name]]);
  return Array.from(new Set(query.keys()), (name) => {
    const values = query.getAll(name);
    return [name, values.length === 1 ? values[0] : Repeated.from(values)];
  });
}

export function encodeQuery(entries: QueryEntries, codec: QueryCodec): string {
  if (typeof codec !== 'string') return encodeWithOwnCodec(entries, codec);
  let text = '';
  for (const { 0: name, 1: value } of entries) {
    let fields: string;
    if (typeof value === 'string') fields = encodeField(name, value);
    // Digits need no escaping.
    else if (Number.isSafeInteger(value)) fields = `${escapeName(name)}=${value}`;
    else fields = encodeFields(name, value, codec);
    text = text === '' || fields === '' ? text + fields : `${text}&${fields}`;
  }
  return text;
}

function encodeFields(name: string, value: unknown, style: ListStyle): string {
  const fields: string[] = [];
  visitValue(name, value, style, (...field) => fields.push(encodeField(...field)), 0);
  return fields.join('&');
}

function encodeField(name: string, value: string | string[] | Blob): string {
  return `${escapeName(name)}=${escapeValue(value, name)}`;
}

/** Calls `visit` with each field that the entries flatten to. */
export function visitFields(entries: QueryEntries, style: ListStyle, visit: Visit): void {
  for (const [name, value] of entries) visitValue(name, value, style, visit, 0);
}

function visitValue(name: string, value: unknown, style: ListStyle, visit: Visit, depth: number): void {
  if (value === undefined) return;
  const leaf = value === null ? '' : (textOf(value, name) ?? (isBlob(value) ? value : undefined));
  const items = leaf === undefined ? itemsOf(value) : undefined;
  if (leaf !== undefined) {
    visit(name, leaf);
  } else if (depth === MAX_DEPTH) {
    refuse(name, `is nested more than ${MAX_DEPTH} deep, or holds itself`);
  } else if (items === undefined) {
    for (const [key, item] of entriesOf(value) ?? refuseKind(name, value)) {
      visitValue(`${name}[${key}]`, item, style, visit, depth + 1);
    }
  } else if (style === 'comma' && !(items instanceof Repeated) && !items.some(isBlob)) {
    const given = items.filter((item) => item !== undefined);
    const texts = given.map((item) => (item === null ? '' : (textOf(item, name) ?? refuseKind(name, item))));
    if (texts.length > 0) visit(name, texts);
  } else {
    const isMarked = style === 'nested' && !(items instanceof Repeated) && !name.endsWith('[]');
    for (const item of items) visitValue(isMarked ? `${name}[]` : name, item, style, visit, depth + 1);
  }
}

/** A program uses the same few names over and over. */
const escapeName = remembering((name: string) => escapeText(name, name).replaceAll('%5B', '[').replaceAll('%5D', ']'));

function escapeValue(value: string | string[] | Blob, name: string): string {
  if (typeof value === 'string') return escapeText(value, name);
  return Array.isArray(value) ? value.map((item) => escapeText(item, name)).join(',') : refuseKind(name, value);
}

function encodeWithOwnCodec(entries: QueryEntries, codec: Exclude<QueryCodec, string>): string {
  const query = toPlain('query', new Map(entries), 0) as Record<string, unknown>;
  if (Object.keys(query).length === 0) return '';
  let text: unknown;
  try {
    text = typeof codec === 'function' ? codec(query) : codec.encode(query);
  } catch (cause) {
    throw new ConfigError(`\`queryCodec\` threw: ${reasonOf(cause)}`, { cause });
  }
  if (typeof text !== 'string') throw new ConfigError('`queryCodec` must return a string');
  // The URL parser would cut the query at `#`, and drop tabs and line breaks.
  return text.replace(/^\?/, '').replace(/[#\p{Cc} ]/gu, encodeURIComponent);
}

/** A copy made of what every query library understands. */
function toPlain(name: string, value: unknown, depth: number): unknown {
  if (isDate(value) || isUrl(value)) return textOf(value, name);
  if (depth > MAX_DEPTH) refuse(name, `is nested more than ${MAX_DEPTH} deep, or holds itself`);
  const items = itemsOf(value);
  if (items !== undefined) return Array.from(items, (item) => toPlain(name, item, depth + 1));
  const entries = entriesOf(value)?.filter(([, item]) => item !== undefined);
  return entries ? Object.fromEntries(entries.map(([key, item]) => [key, toPlain(key, item, depth + 1)])) : value;
}

import { ConfigError } from '../errors/errors.js';
import { INSPECT, printable, redactHeaders } from '../errors/redaction.js';
import { type Fields, isFields } from './kinds.js';
import type { HttpHeaders as Offered } from './message.js';
import { remembering } from './remembering.js';
import { agreedValue, withRivalLocations } from './single-valued.js';

/** A header's value as it may be given. A list is joined with commas, and `undefined` removes the header. */
export type HeaderValue = string | number | boolean | readonly string[] | undefined;

/** Headers as they may be given: an object, pairs, the web's `Headers` or `HttpHeaders`. */
export type HeadersInput = Readonly<Record<string, HeaderValue>> | Fields | Iterable<readonly [string, HeaderValue]>;

/** Where headers keep their call's `secrets`, for when they are printed. */
export const SECRETS: unique symbol = Symbol.for('scallion.secrets');
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_HEADERS = '`headers` must be an object, or pairs of a name and a value';
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

const NO_FIELDS: string[] = [];

export class HeaderMap implements HttpHeaders {
  /** Names and values in turn, as undici takes them. Only `set-cookie` repeats, since cookies cannot be joined. */
  #fields: string[];
  /** Most copies are never changed, so a copy shares its list until either side writes. */
  #isShared = true;
  /** The names that were given with capitals, by their lower case. Copies share it, so it is replaced, never changed. */
  #spellings: ReadonlyMap<string, string> | undefined;
  [SECRETS]: readonly string[] | undefined;

  constructor(input?: HeadersInput) {
    const isOwnKind = input instanceof HeaderMap;
    this.#fields = isOwnKind ? input.#fields : NO_FIELDS;
    this.#spellings = isOwnKind ? input.#spellings : undefined;
    this[SECRETS] = isOwnKind ? input[SECRETS] : undefined;
    if (isOwnKind) input.#isShared = true;
    else if (input !== undefined) this.merge(input);
  }

  /** Names, as they were spelled, and values in turn, only to be read. */
  get fields(): readonly string[] {
    return this.#spellings === undefined ? this.#fields : spelled(this.#fields, this.#spellings);
  }

  /** For a header that an HTTP parser has already checked and put in lower case. */
  addParsed(name: string, value: string): void {
    const at = name === 'set-cookie' ? -1 : this.#find(name);
    if (at === -1) this.#own().push(name, trim(value));
    else this.#addRepeated(name, trim(value), at);
  }

  get(name: string): string | null {
    const lower = toLower(name);
    const at = this.#find(lower);
    if (at === -1) return null;
    return lower === 'set-cookie' ? this.getSetCookie().join(', ') : (this.#fields[at + 1] as string);
  }

  has(name: string): boolean {
    return this.#find(toLower(name)) !== -1;
  }

  set(name: string, value: string): void {
    const lower = checkName(name);
    const checked = checkValue(name, value);
    if (lower !== name) this.#spell(lower, name);
    if (lower === 'set-cookie') this.#remove(lower);
    const at = this.#find(lower);
    if (at === -1) this.#own().push(lower, checked);
    else this.#own()[at + 1] = checked;
  }

  append(name: string, value: string): void {
    const lower = checkName(name);
    this.#add(lower, checkValue(name, value));
    if (lower !== name) this.#spell(lower, name);
  }

  delete(name: string): void {
    const lower = toLower(name);
    this.#remove(lower);
    if (this.#spellings?.has(lower)) this.#spell(lower, lower);
  }

  getSetCookie(): string[] {
    return this.#fields.filter((_value, at, fields) => at % 2 === 1 && fields[at - 1] === 'set-cookie');
  }

  forEach(callback: (value: string, name: string, headers: HttpHeaders) => void, thisArg?: unknown): void {
    const fields = this.#fields;
    // The callback may change the headers.
    this.#isShared = true;
    for (let at = 0; at < fields.length; at += 2)
      callback.call(thisArg, fields[at + 1] as string, fields[at] as string, this);
  }

  entries(): IterableIterator<[string, string]> {
    return pairsOf(this.#fields).values();
  }

  keys(): IterableIterator<string> {
    return Array.from(this, ([name]) => name).values();
  }

  values(): IterableIterator<string> {
    return Array.from(this, ([, value]) => value).values();
  }

  [Symbol.iterator](): IterableIterator<[string, string]> {
    return this.entries();
  }

  /** Replaces each header that `input` names. */
  merge(input: HeadersInput): void {
    const isPairs = typeof (input as Partial<Iterable<unknown>> | null)?.[Symbol.iterator] === 'function';
    if (!isPairs && !isFields(input)) throw new ConfigError(NOT_HEADERS);
    const pairs = isPairs ? Array.from(input as Iterable<readonly [string, HeaderValue]>) : Object.entries(input);
    for (const pair of pairs) {
      if (!Array.isArray(pair) || typeof pair[0] !== 'string') throw new ConfigError(NOT_HEADERS);
      this.#remove(toLower(pair[0]));
    }
    for (const [name, value] of pairs) {
      if (Array.isArray(value)) for (const item of value) this.append(name, item);
      else if (value !== undefined) this.append(name, value as string);
    }
    if (input instanceof HeaderMap) for (const [lower, name] of input.#spellings ?? []) this.#spell(lower, name);
  }

  toJSON(): Record<string, string> {
    return redactHeaders(this, this[SECRETS]);
  }

  [INSPECT](): object {
    return this.toJSON();
  }

  #find(name: string): number {
    const fields = this.#fields;
    for (let at = 0; at < fields.length; at += 2) if (fields[at] === name) return at;
    return -1;
  }

  #remove(name: string): void {
    for (let at = this.#find(name); at !== -1; at = this.#find(name)) this.#own().splice(at, 2);
  }

  #spell(lower: string, name: string): void {
    if (this.#spellings?.get(lower) !== name) this.#spellings = new Map(this.#spellings).set(lower, name);
  }

  #addRepeated(name: string, value: string, at: number): void {
    const agreed = agreedValue(name, this.#fields[at + 1] as string, value);
    if (agreed !== undefined) this.#own()[at + 1] = agreed;
    else this.#add(name, value);
    if (agreed === undefined && name === 'location') withRivalLocations.add(this);
  }

  #own(): string[] {
    if (this.#isShared) this.#fields = this.#fields.slice();
    this.#isShared = false;
    return this.#fields;
  }

  #add(name: string, value: string): void {
    const at = name === 'set-cookie' ? -1 : this.#find(name);
    if (at === -1) this.#own().push(name, value);
    else this.#own()[at + 1] += `${name === 'cookie' ? '; ' : ', '}${value}`;
  }
}

// A type and a value of one name can only be exported together.
export type HttpHeaders = Offered;

/** Makes headers, or a copy of some. A name or value that HTTP cannot carry is a `ConfigError`. */
export const HttpHeaders: new (input?: HeadersInput) => HttpHeaders = HeaderMap;

/** A program uses the same few names over and over, and looking one up costs less than converting or checking it. */
const toLower = remembering((name: string) => name.toLowerCase());
const checkName = remembering((name: string): string => {
  if (typeof name === 'string' && TOKEN.test(name)) return name.toLowerCase();
  // What follows a colon is likely to be a value, and may be a secret.
  throw new ConfigError(`"${printable(String(name).replace(/:.+/s, ':…'), 60)}" is not a valid header name`);
});

/** The `content-length`, where there is one. */
export function declaredLength(headers: HttpHeaders): number | undefined {
  const length = headers.get('content-length');
  return length === null ? undefined : Number(length);
}

export function pairsOf(fields: readonly string[]): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let at = 0; at < fields.length; at += 2) pairs.push([fields[at] as string, fields[at + 1] as string]);
  return pairs;
}

function spelled(fields: readonly string[], spellings: ReadonlyMap<string, string>): string[] {
  return fields.map((field, at) => (at % 2 === 0 ? (spellings.get(field) ?? field) : field));
}

function checkValue(name: string, value: unknown): string {
  if (typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'string') throw new ConfigError(`The header "${name}" must be text, or undefined to remove it`);
  if (UNSENDABLE.test(value)) {
    throw new ConfigError(`The header "${name}" holds a line break or another character that HTTP cannot carry`);
  }
  return trim(value);
}

/** `String#trim` would also take a last byte of 0xA0, which may be part of a UTF-8 character. */
export function trim(value: string): string {
  let start = 0;
  let end = value.length;
  while (start < end && value.charCodeAt(start) <= 0x20) start++;
  while (end > start && value.charCodeAt(end - 1) <= 0x20) end--;
  return value.slice(start, end);
}

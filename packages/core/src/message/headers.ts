import { ConfigError } from '../errors/errors.js';
import { INSPECT, printable, redactHeaders } from '../errors/redaction.js';
import { type Fields, isFields } from './body.js';

/** A header's value as it may be given. A list is joined with commas, and `undefined` removes the header. */
export type HeaderValue = string | number | boolean | readonly string[] | undefined;

/** Headers as they may be given: an object, pairs, the web's `Headers` or `HttpHeaders`. */
export type HeadersInput = Readonly<Record<string, HeaderValue>> | Fields | Iterable<readonly [string, HeaderValue]>;

/** Case-insensitive headers, with the methods of the web's `Headers`. They iterate in the order they were set. */
export interface HttpHeaders extends Iterable<[string, string]> {
  get(name: string): string | null;
  has(name: string): boolean;
  set(name: string, value: string): void;
  append(name: string, value: string): void;
  delete(name: string): void;
  getSetCookie(): string[];
  forEach(callback: (value: string, name: string, headers: HttpHeaders) => void, thisArg?: unknown): void;
  entries(): IterableIterator<[string, string]>;
  keys(): IterableIterator<string>;
  values(): IterableIterator<string>;
}

/** Where headers keep their call's `secrets`, for when they are printed. */
export const SECRETS: unique symbol = Symbol.for('scallion.secrets');
export const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const NOT_HEADERS = '`headers` must be an object, or pairs of a name and a value';
const UNSENDABLE = /[^\t\x20-\x7e\x80-\xff]/;

/** `set-cookie` alone is kept as a list, because cookies cannot be joined with commas. */
type ValuesByName = Map<string, string | readonly string[]>;

export class HeaderMap implements HttpHeaders {
  #fields: ValuesByName;
  [SECRETS]: readonly string[] | undefined;

  constructor(input?: HeadersInput) {
    const isOwnKind = input instanceof HeaderMap;
    this.#fields = isOwnKind ? new Map(input.#fields) : new Map();
    this[SECRETS] = isOwnKind ? input[SECRETS] : undefined;
    if (input !== undefined && !isOwnKind) this.merge(input);
  }

  /** For headers that an HTTP parser has already checked and put in lower case. */
  static fromParsed(parsed: Record<string, string | string[] | undefined>): HeaderMap {
    const headers = new HeaderMap();
    for (const name of Object.keys(parsed)) {
      const value = parsed[name];
      if (typeof value === 'string') headers.#fields.set(name, trim(value));
      else for (const item of value ?? []) headers.#add(name, trim(item));
    }
    return headers;
  }

  get(name: string): string | null {
    // Most names arrive in lower case already, and converting one costs more than the look-up.
    const value = this.#fields.get(name) ?? this.#fields.get(name.toLowerCase()) ?? null;
    return typeof value === 'string' || value === null ? value : value.join(', ');
  }

  has(name: string): boolean {
    return this.#fields.has(name.toLowerCase());
  }

  set(name: string, value: string): void {
    this.#fields.set(checkName(name), checkValue(name, value));
  }

  append(name: string, value: string): void {
    this.#add(checkName(name), checkValue(name, value));
  }

  delete(name: string): void {
    this.#fields.delete(name.toLowerCase());
  }

  getSetCookie(): string[] {
    return [this.#fields.get('set-cookie') ?? []].flat();
  }

  forEach(callback: (value: string, name: string, headers: HttpHeaders) => void, thisArg?: unknown): void {
    for (const [name, value] of this.#fields) {
      if (typeof value === 'string') callback.call(thisArg, value, name, this);
      else for (const item of value) callback.call(thisArg, item, name, this);
    }
  }

  entries(): IterableIterator<[string, string]> {
    const entries: [string, string][] = [];
    this.forEach((value, name) => {
      entries.push([name, value]);
    });
    return entries.values();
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
      this.delete(pair[0]);
    }
    for (const [name, value] of pairs) {
      if (Array.isArray(value)) for (const item of value) this.append(name, item);
      else if (value !== undefined) this.append(name, value as string);
    }
  }

  toJSON(): Record<string, string> {
    return redactHeaders(this, this[SECRETS]);
  }

  [INSPECT](): object {
    return this.toJSON();
  }

  #add(name: string, value: string): void {
    const earlier = this.#fields.get(name);
    if (earlier === undefined) this.#fields.set(name, value);
    else if (name === 'set-cookie') this.#fields.set(name, [earlier, value].flat());
    else this.#fields.set(name, `${earlier}${name === 'cookie' ? '; ' : ', '}${value}`);
  }
}

/** Makes headers, or a copy of some. A name or value that HTTP cannot carry is a `ConfigError`. */
export const HttpHeaders: new (input?: HeadersInput) => HttpHeaders = HeaderMap;

function checkName(name: string): string {
  if (typeof name === 'string' && TOKEN.test(name)) return name.toLowerCase();
  // What follows a colon is likely to be a value, and may be a secret.
  throw new ConfigError(`"${printable(String(name).replace(/:.+/s, ':…'), 60)}" is not a valid header name`);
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
function trim(value: string): string {
  let start = 0;
  let end = value.length;
  while (start < end && value.charCodeAt(start) <= 0x20) start++;
  while (end > start && value.charCodeAt(end - 1) <= 0x20) end--;
  return value.slice(start, end);
}

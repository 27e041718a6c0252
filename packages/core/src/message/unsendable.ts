import { isStream } from './body.js';
import { isMap, isSet, isThenable, kindOf } from './kinds.js';

/** Why a value cannot be sent. */
export class Unsendable extends TypeError {
  readonly #reason: string;
  #path = '';

  /** `what` is as in "a promise", and `advice` as in "await it first". */
  constructor(what: string, advice: string) {
    super(`The value is ${what}; ${advice}`);
    this.#reason = `is ${what}; ${advice}`;
  }

  /** Notes a step of the way to the value, innermost first, so that a walk that finds nothing keeps no path. */
  under(key: string | number): this {
    const step = typeof key === 'number' ? `[${key}]` : `.${key.slice(0, 40).replace(/\p{Cc}/gu, '?')}`;
    if (this.#path.length < 200) this.#path = step + this.#path;
    this.message = `"${this.#path.replace(/^\./, '')}" ${this.#reason}`;
    return this;
  }
}

/** What is wrong with a value, and what to do about it. */
export type Objection = readonly [what: string, advice: string];

const PROMISE: Objection = ['a promise', 'await it first'];
const STREAM: Objection = ['a stream', 'read it first, or pass it as the whole `body`, or send a file with `form`'];
const ITERATOR: Objection = ['an iterator', 'make it a list with `Array.from`'];
const PLAIN_DATA = 'pass the plain data that you mean';

const NO_FORMAT_HOLDS: Record<string, string | undefined> = {
  Response: 'await its `json()` or `text()` first',
  WeakMap: 'use a `Map`',
  WeakSet: 'use a `Set`',
};
const AS_FILE = 'send it with `form`';
const AS_OBJECT = 'make it an object with `Object.fromEntries`';
const AS_TEXT = 'make it base64 text or a list of numbers';
const JSON_CANNOT_HOLD: Record<string, string | undefined> = {
  Blob: AS_FILE,
  File: AS_FILE,
  FormData: 'pass it as the whole `body`',
  Headers: AS_OBJECT,
  URLSearchParams: AS_OBJECT,
  ArrayBuffer: AS_TEXT,
  SharedArrayBuffer: AS_TEXT,
  RegExp: 'pass its `source`',
  Error: 'pass its `message`, or give it a `toJSON`',
  Request: PLAIN_DATA,
};

export function hasToJson(value: object): value is { toJSON(key: string): unknown } {
  return typeof (value as { toJSON?: unknown }).toJSON === 'function';
}

/** Objects to a value whose content is not there to be written, in whatever format. */
export function objectionTo(value: object): Objection | undefined {
  // Even with `toJSON`, by which some libraries' promises and queries describe their own state.
  if (isThenable(value)) return PROMISE;
  if (hasToJson(value)) return undefined;
  const { pipe, on, next, getReader } = value as Record<string, unknown>;
  if (isStream(value) || typeof getReader === 'function') return STREAM;
  if (typeof pipe === 'function' && typeof on === 'function') return STREAM;
  if (typeof next === 'function' && Symbol.iterator in value) return ITERATOR;
  const advice = NO_FORMAT_HOLDS[kindOf(value)];
  return advice === undefined ? undefined : [named(kindOf(value)), advice];
}

/** Objects also to what `JSON.stringify` would write as `{}`, or as the workings of its class. */
export function objectionInJson(value: object): Objection | undefined {
  const kind = kindOf(value);
  if (ArrayBuffer.isView(value)) return [`${named(kind)}, which JSON cannot hold`, AS_TEXT];
  const advice = JSON_CANNOT_HOLD[kind];
  const isHollow = (): boolean => (kind !== 'Object' || Symbol.iterator in value) && Object.keys(value).length === 0;
  if (advice === undefined && !isHollow()) return undefined;
  return [`${named(kind === 'Object' ? 'collection' : kind)}, which JSON cannot hold`, advice ?? PLAIN_DATA];
}

function named(kind: string): string {
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

const seenIterators = new WeakSet<object>();

/**
 * Throws an `Unsendable` for what no codec could write, at any depth. A codec may well read an iterator, so those are
 * judged afterwards, by the function that this returns.
 */
export function checkEncodable(root: unknown): () => void {
  const parents = new Set<object>();
  const iterators = new Set<Iterator<unknown>>();

  function visit(value: object): void {
    const isList = Array.isArray(value);
    const objection = isList ? undefined : objectionTo(value);
    if (objection === ITERATOR && !seenIterators.has(value)) return void iterators.add(value as Iterator<unknown>);
    if (objection !== undefined) throw new Unsendable(...objection);
    if (!isList && (hasToJson(value) || ArrayBuffer.isView(value))) return;
    const items: unknown[] = isList ? value : isMap(value) || isSet(value) ? [...value.values()] : Object.values(value);
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (typeof item !== 'object' || item === null) continue;
      parents.add(value);
      try {
        if (!parents.has(item)) visit(item);
      } catch (error) {
        const keys = isList || isSet(value) ? [] : isMap(value) ? [...value.keys()] : Object.keys(value);
        throw error instanceof Unsendable ? error.under(keys.length > 0 ? String(keys[index]) : index) : error;
      }
    }
  }

  if (typeof root === 'object' && root !== null) visit(root);
  // On another attempt it would be empty.
  for (const iterator of iterators) seenIterators.add(iterator);
  return () => {
    for (const iterator of iterators) {
      if (!iterator.next()?.done) throw new Unsendable(`or holds ${ITERATOR[0]} that was not read`, ITERATOR[1]);
    }
  };
}

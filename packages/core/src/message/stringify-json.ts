import { isDate, isMap, isSet, isThenable, kindOf } from './kinds.js';
import { hasToJson, type Objection, objectionInJson, objectionTo, Unsendable } from './unsendable.js';

type Container = Record<string | number, unknown>;
/** Throws, or gives what is written in the value's place. */
type OnObjection = (objection: Objection, value: object) => unknown;

/** A cycle gets this deep at once, so shallower values are spared the search for one. */
const CYCLE_DEPTH = 64;
const BOXES = new Set(['Number', 'String', 'Boolean']);

function refuse(objection: Objection): never {
  throw new Unsendable(...objection);
}

/**
 * `JSON.stringify` that loses nothing: a bigint becomes its digits, a `Map` an object and a `Set` an array.
 * It throws a `TypeError` for a cycle, a value that has no JSON at all, and what would be written as `{}` or as its
 * internals, such as a promise, an iterator, a stream, a `Blob` or an `Error`.
 */
export function stringifyJson(value: unknown): string {
  return new JsonWriter(refuse).write(value);
}

/** `stringifyJson` for a log: a part that JSON cannot hold is named, as in `"[Promise]"`, instead of refused. */
export function showJson(value: unknown): string {
  return new JsonWriter((_objection, part) => `[${kindOf(part)}]`).write(value);
}

/** For a response's `bytes`. Its `body` keeps the value itself, so typed arrays, as binary formats give them, may pass. */
export function stringifyAnswer(value: unknown): string {
  return new JsonWriter((objection, part) => (ArrayBuffer.isView(part) ? part : refuse(objection))).write(value);
}

/**
 * Walks a value and copies only the parts that need a change, then leaves the rest to one native call.
 * A replacer, which json-with-bigint uses too, would take that call off its fast path.
 */
class JsonWriter {
  readonly #onObjection: OnObjection;
  #mark: string | undefined;
  #ancestors: Set<object> | undefined;

  constructor(onObjection: OnObjection) {
    this.#onObjection = onObjection;
  }

  write(root: unknown): string {
    const text: string | undefined = JSON.stringify(needsLook(root) ? this.#prepare(root, '', 0) : root);
    if (text === undefined) throw new TypeError(`A value of type ${typeof root} has no JSON`);
    return this.#mark === undefined ? text : text.replace(new RegExp(`"${this.#mark}(-?\\d+)"`, 'g'), '$1');
  }

  #prepare(value: object | bigint, key: string | number, depth: number): unknown {
    if (!hasToJson(value as object) || isThenable(value)) return this.#convert(value, depth);
    const own = (value as { toJSON(key: string): unknown }).toJSON(String(key));
    if (!needsLook(own)) return own;
    // A date would be written as `{}`.
    if (isDate(own)) return own.toJSON();
    // The native call must not ask the result for its `toJSON` in turn.
    if (typeof own === 'bigint' || !hasToJson(own) || isThenable(own)) return this.#convert(own, depth);
    return this.#convert(Array.isArray(own) ? [...own] : { ...own, toJSON: undefined }, depth);
  }

  #convert(value: object | bigint, depth: number): unknown {
    if (typeof value === 'bigint') {
      // No text in the value can pass for a mark that is drawn at random.
      this.#mark ??= crypto.getRandomValues(new Uint32Array(4)).join('x').concat('x');
      return `${this.#mark}${value}`;
    }
    if (depth < CYCLE_DEPTH) return this.#contentOf(value, depth + 1);
    this.#ancestors ??= new Set();
    if (this.#ancestors.has(value)) throw new TypeError('Converting circular structure to JSON');
    this.#ancestors.add(value);
    const content = this.#contentOf(value, depth + 1);
    this.#ancestors.delete(value);
    return content;
  }

  #contentOf(value: object, depth: number): unknown {
    if (Array.isArray(value)) return this.#items(value, depth);
    if (value.constructor === Object && !isThenable(value) && !(Symbol.asyncIterator in value)) {
      if (!(Symbol.iterator in value)) return this.#fields(value as Container, depth);
    }
    if (isMap(value)) return this.#entries(value, depth);
    if (isSet(value)) return this.#items([...value], depth);
    const kind = kindOf(value);
    if (BOXES.has(kind)) return value;
    if (kind === 'BigInt') return this.#convert(value.valueOf(), depth);
    const objection = objectionTo(value) ?? objectionInJson(value);
    return objection === undefined ? this.#fields(value as Container, depth) : this.#onObjection(objection, value);
  }

  #entries(map: Map<unknown, unknown>, depth: number): unknown {
    const fields: Container = Object.fromEntries(map);
    if (Object.keys(fields).length === map.size && !('[object Object]' in fields)) return this.#fields(fields, depth);
    return this.#onObjection(['a Map whose keys do not make distinct names', 'use text for its keys'], map);
  }

  #items(items: unknown[], depth: number): unknown[] {
    let result = items;
    let index = 0;
    try {
      for (; index < items.length; index++) {
        const item = items[index];
        if (!needsLook(item)) continue;
        const prepared = this.#prepare(item, index, depth);
        if (prepared === item) continue;
        if (result === items) result = [...items];
        result[index] = prepared;
      }
    } catch (error) {
      throw error instanceof Unsendable ? error.under(index) : error;
    }
    return result;
  }

  #fields(fields: Container, depth: number): Container {
    let result = fields;
    for (const key in fields) {
      const field = fields[key];
      if (!needsLook(field) || !Object.hasOwn(fields, key)) continue;
      try {
        const prepared = this.#prepare(field, key, depth);
        if (prepared === field) continue;
        if (result === fields) result = { ...fields };
        result[key] = prepared;
      } catch (error) {
        throw error instanceof Unsendable ? error.under(key) : error;
      }
    }
    return result;
  }
}

function needsLook(value: unknown): value is object | bigint {
  return typeof value === 'object' ? value !== null : typeof value === 'bigint';
}

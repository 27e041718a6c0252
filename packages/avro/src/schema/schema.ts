import { stringifyJson } from '@scallion/core';
import { LRUCache } from 'lru-cache';
import { checkDefaults } from '../binary/defaults.js';
import { compileReader, type Reader } from '../binary/reader.js';
import { fingerprintOf } from './fingerprint.js';
import { parseSchema } from './parse-schema.js';
import { parseSchemaText } from './parse-schema-text.js';
import type { Shape } from './shape.js';

const MAX_SCHEMAS = 256;
const MAX_CACHED_TEXT = 2 * 1024 * 1024;
const MAX_RESOLVERS = 16;
const STRING_OR_NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"?|(NaN|-?Infinity)/g;

/** A parsed schema, and what has been compiled for it so far. */
export class Schema {
  readonly shape: Shape;
  /** Its JSON, for a container's header. */
  readonly text: string;
  #fingerprint: Buffer | undefined;
  #plain: Reader | undefined;
  #resolvers: LRUCache<Schema, Reader> | undefined;
  #hasSoundDefaults = false;

  constructor(shape: Shape, text: string) {
    this.shape = shape;
    this.text = text;
  }

  get fingerprint(): Buffer {
    this.#fingerprint ??= fingerprintOf(this.shape);
    return this.#fingerprint;
  }

  /** Only a reader's schema must pass: files are often written with defaults that nothing uses and that do not fit. */
  checkDefaults(): this {
    if (!this.#hasSoundDefaults) checkDefaults(this.shape);
    this.#hasSoundDefaults = true;
    return this;
  }

  /** Reads what this schema wrote, as values of `target`. */
  readerFor(target: Schema = this): Reader {
    if (target === this) {
      this.#plain ??= compileReader(this.shape, this.shape);
      return this.#plain;
    }
    this.#resolvers ??= new LRUCache({ max: MAX_RESOLVERS });
    let resolver = this.#resolvers.get(target);
    if (resolver === undefined) {
      resolver = compileReader(this.shape, target.shape);
      this.#resolvers.set(target, resolver);
    }
    return resolver;
  }
}

const byIdentity = new WeakMap<object, Schema>();
const byText = new LRUCache<string, Schema>({
  max: MAX_SCHEMAS,
  maxSize: MAX_CACHED_TEXT,
  sizeCalculation: (_schema, text) => text.length,
});

export function schemaFromText(text: string): Schema {
  let schema = byText.get(text);
  if (schema === undefined) {
    schema = new Schema(parseSchema(parseJson(text)), text);
    byText.set(text, schema);
  }
  return schema;
}

/** Takes a schema's JSON, parsed or as text, or the name of a primitive. */
export function schemaFromSetting(given: string | object): Schema {
  if (typeof given === 'string') return schemaFromText(/^\s*[[{"]/.test(given) ? given.trim() : JSON.stringify(given));
  let schema = byIdentity.get(given);
  if (schema === undefined) {
    schema = schemaFromText(stringifyJson(given));
    byIdentity.set(given, schema);
  }
  return schema;
}

function parseJson(given: string): unknown {
  // Python writes such a default bare, and Java as a string.
  return parseSchemaText(given.replace(STRING_OR_NOT_FINITE, (token, bare?: string) => (bare ? `"${bare}"` : token)));
}

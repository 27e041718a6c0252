import { type HttpResponse, isFunction, lazySchema } from '@scallion/core';
import * as z from 'zod';

/**
 * Makes a field's value. `source` is a number's original text, a string's content, `true` or `false`, or an object's
 * JSON with each number in quotes. An object's own fields are converted before it is.
 */
export type FieldConverter = (value: unknown, field: { readonly source: string; readonly key: string }) => unknown;

/** Makes `body` of a response's text. It may be async. */
export type BodyDecoder = (text: string, response: HttpResponse) => unknown;

export type Field = readonly [name: string | RegExp, convert: FieldConverter];

/** What a call or a client may pass under the layer's name. Each replaces the layer's own setting. */
export interface JsonOptions {
  /**
   * What an integer beyond `Number.MAX_SAFE_INTEGER` becomes: a bigint (`'auto'`), its digits (`'string'`), or a
   * rounded number (`false` or `'off'`). Default: `'auto'`. `9007199254740993.0` is an integer. Under `'auto'`, one of
   * over 10,000 digits is a `DecodeError`.
   */
  bigint?: 'auto' | 'string' | 'off' | false;
  /**
   * Converters by field name, at any depth. The first match wins, an array's elements go one by one, and `null` stays.
   * A converter that throws gives a `DecodeError` that names the field, with what it threw as `cause.cause`.
   */
  fields?: readonly Field[];
  /**
   * Reads 2xx responses in place of the built-in parser. It gets only JSON types, and `bigint` and `fields` do not
   * apply. The message of what it throws is printed.
   */
  decode?: BodyDecoder;
  /** Reads all other responses in place of the built-in parser. */
  decodeError?: BodyDecoder;
}

/** What `json` takes. */
export interface JsonSettings<Name extends string = 'json'> extends JsonOptions {
  /** The layer's name, and its key in the options of a call. Default: `'json'`. */
  name?: Name;
  /**
   * Media types to treat as JSON besides `application/json` and `*+json`: names, patterns or regular expressions.
   * `/^$/` matches a response without a type.
   */
  types?: readonly (string | RegExp)[];
}

/** Where the layer keeps its own options, so that streams read numbers as it does. */
export const OWN_OPTIONS: unique symbol = Symbol.for('scallion.json.ownOptions');

const defaults = () => ({ name: 'json', types: [] });
const aFunction = <Signature>() => z.custom<Signature>(isFunction, 'expected a function');
/** Stands for `RegExp` of every realm. Not `z.custom`, since the class of the schema is part of a public type. */
const AnyRegExp = {
  name: 'RegExp',
  [Symbol.hasInstance]: (value: unknown) => Object.prototype.toString.call(value) === '[object RegExp]',
};
const aPattern = () => z.instanceof(AnyRegExp as unknown as typeof RegExp);
const aName = () => z.union([z.string(), aPattern()], 'expected a string or a regular expression');

const options = lazySchema(
  () =>
    z.strictObject({
      bigint: z
        .literal(['auto', 'string', 'off', false])
        .optional()
        .describe('What an integer too large for a number becomes.'),
      fields: z.array(z.tuple([aName(), aFunction<FieldConverter>()])).optional(),
      decode: aFunction<BodyDecoder>().optional(),
      decodeError: aFunction<BodyDecoder>().optional(),
    }),
  () => ({}),
);

export const Options: z.ZodType<JsonOptions, JsonOptions> = options;

/** The zod schema of `JsonSettings`, for presets that check or publish their settings. */
export const jsonSettings = lazySchema(
  () =>
    options.extend({
      name: z.string().min(1).default(defaults().name),
      types: z
        .array(z.union([z.string().min(1), aPattern()], 'expected a media type or a regular expression'))
        .default(defaults().types)
        .describe('More media types to read as JSON.'),
    }),
  () => defaults(),
);

import type { StandardSchemaV1 } from '@standard-schema/spec';
import { isForNoType } from '../call/wire-body.js';
import {
  aBoolean,
  aFunction,
  aSchema,
  aString,
  type Check,
  is,
  isText,
  listOf,
  settingsOf,
  someText,
} from '../errors/checks.js';
import { ConfigError, DecodeError, reasonOf } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import { ScallionError } from '../errors/scallion-error.js';
import { needsEncoding } from '../message/body.js';
import { isPlainObject, isThenable, kindOf } from '../message/kinds.js';
import { matchMediaTypes, readContentType } from '../message/media-type.js';
import type { HttpRequest, HttpResponse } from '../message/message.js';
import { peekBody } from '../message/request.js';
import { stringifyJson } from '../message/stringify-json.js';
import { isCodedByChoice } from '../message/text.js';
import { checkEncodable } from '../message/unsendable.js';
import { defineMiddleware, type InputOf, type Layer, type OptionsFor } from './layer.js';

/** What `codec` takes. It may be an instance of a class, and its functions get it as `this`. */
export interface CodecDefinition<Name extends string, Schema extends StandardSchemaV1 | undefined> {
  name: Name;
  /** Media types, patterns such as `*+xml` and `text/*`, or regular expressions. */
  types: readonly (string | RegExp)[];
  /** What to add to `accept`, on requests that set none. Default: the `types` that are not patterns. */
  accept?: readonly string[];
  /** More names for order rules. Every codec is also known as `codec`. */
  kinds?: readonly string[];
  /** A Standard Schema for the layer's options, as in `defineMiddleware`. */
  options?: Schema;
  /** Encodes a value whose `content-type` is one of `types`. A request without one counts as `application/json`. */
  encode?: (value: unknown, request: HttpRequest, options: OptionsFor<Schema>) => Encoded | Promise<Encoded>;
  /** Whether a string is a value for `encode` too, as in a binary format. Default: `false`, and it is sent as it is. */
  encodesText?: boolean;
  /** Makes `body` of a buffered, non-empty response of one of `types`. It may be async. */
  decode?: (response: HttpResponse, options: OptionsFor<Schema>) => unknown;
}

type Encoded = string | Uint8Array;

/** The part of a codec that the client uses wherever the layer stands. */
export interface Decoder {
  readonly accept: readonly string[];
  /** Returns a promise only where it has to, since most decoders are synchronous. */
  decode(response: HttpResponse, options: never): Promise<void> | undefined;
}

const DECODER: unique symbol = Symbol.for('scallion.decoder');
const DEFAULT_TYPE = 'application/json';

const mediaTypes = listOf(
  is((type) => isText(type) || kindOf(type) === 'RegExp', 'a media type or a regular expression'),
);
const SHAPE: Record<string, Check> = {
  name: someText,
  types: (types) =>
    Array.isArray(types) && types.length === 0 ? [{ message: 'expected at least one' }] : mediaTypes(types),
  accept: listOf(aString),
  kinds: listOf(aString),
  options: aSchema,
  encode: aFunction,
  decode: aFunction,
  encodesText: aBoolean,
};

/**
 * Makes a layer for a media type. A value that `encode` refuses is a `ConfigError`, and a 2xx body that `decode` refuses
 * a `DecodeError`. With any other status such a body stays text or bytes, so that the status is what gets reported.
 *
 * @example
 * const xml = codec({ name: 'xml', types: ['application/xml', '*+xml'], decode: (response) => parse(response.text()) });
 */
export function codec<const Name extends string, Schema extends StandardSchemaV1 | undefined = undefined>(
  definition: CodecDefinition<Name, Schema>,
): Layer<Name, InputOf<Schema>> {
  // An instance has fields of its own, whereas an unknown name in a literal is a slip.
  const loose = !isPlainObject(definition as unknown);
  parseSettings('codec()', settingsOf(SHAPE, { required: ['name', 'types'], loose }), definition);
  const { name, types, kinds = [], options, encodesText } = definition;
  const encode = definition.encode?.bind(definition);
  const decode = definition.decode?.bind(definition);
  const checksForItself = definition.encode === stringifyJson;
  const exactTypes = types.filter((type): type is string => typeof type === 'string' && !type.includes('*'));
  const isOwnType = matchMediaTypes(types);

  function encodeBody(request: HttpRequest, settings: OptionsFor<Schema>): Promise<void> | undefined {
    const value = peekBody(request);
    if (encode === undefined || !(needsEncoding(value) || (encodesText && typeof value === 'string'))) return undefined;
    const type = request.headers.get('content-type');
    if (!isOwnType(readContentType(type ?? DEFAULT_TYPE).mediaType)) return undefined;
    if (type === null) request.headers.set('content-type', DEFAULT_TYPE);
    try {
      const checkAllWasRead = checksForItself ? undefined : checkEncodable(value);
      const body = encode(value, request, settings);
      if (isThenable(body)) return awaitEncoding(request, body, checkAllWasRead);
      checkAllWasRead?.();
      request.body = body;
    } catch (cause) {
      refuseValue(request, cause);
    }
    return undefined;
  }

  async function awaitEncoding(request: HttpRequest, body: PromiseLike<unknown>, check?: () => void): Promise<void> {
    try {
      const encoded = await body;
      check?.();
      request.body = encoded;
    } catch (cause) {
      refuseValue(request, cause);
    }
  }

  function askForType(request: HttpRequest): never {
    const example = exactTypes[0] === undefined ? '' : `, such as ${exactTypes[0]}`;
    throw new ConfigError(`The body needs a \`content-type\` header that ${name}() encodes${example}`, { request });
  }

  function refuseValue(request: HttpRequest, cause: unknown): never {
    if (cause instanceof ScallionError) throw cause;
    throw new ConfigError(`${name}() cannot encode the body: ${reasonOf(cause)}`, { request, cause });
  }

  function decodeBody(response: HttpResponse, settings: OptionsFor<Schema>): Promise<void> | undefined {
    if (decode === undefined || response.isDecoded || response.bytes.length === 0) return undefined;
    if (!isOwnType(response.mediaType) || isCodedByChoice(response)) return undefined;
    try {
      const body = decode(response, settings);
      if (isThenable(body)) return awaitBody(response, body);
      response.body = body;
    } catch (cause) {
      refuseBody(response, cause);
    }
    return undefined;
  }

  async function awaitBody(response: HttpResponse, body: PromiseLike<unknown>): Promise<void> {
    try {
      response.body = await body;
    } catch (cause) {
      refuseBody(response, cause);
    }
  }

  function refuseBody(response: HttpResponse, cause: unknown): void {
    if (!response.ok) return;
    if (cause instanceof ScallionError) throw cause;
    throw new DecodeError(`${name}() cannot decode the ${response.status} response: ${reasonOf(cause)}`, {
      response,
      cause,
    });
  }

  const layer = defineMiddleware<Name, Schema, void>({
    name,
    kinds: ['codec', ...kinds],
    options,
    before: (ctx, settings) => encodeBody(ctx.request, settings),
    after(ctx, { outcome: { ok, response, error }, options: settings }) {
      if (!ok && encode !== undefined && isForNoType(error)) askForType(ctx.request);
      const isAnswered = ok || (error as ScallionError | undefined)?.code === 'HTTP';
      if (!isAnswered || response === undefined) return undefined;
      // The caller reads these bytes itself, even where a cache has answered with all of them at once.
      if (ctx.options.stream && ctx.options.streamsStatus(response.status)) return undefined;
      return decodeBody(response, settings);
    },
  });
  const accept = definition.accept ?? exactTypes;
  const decoder: Decoder = { accept: decode === undefined ? [] : accept, decode: decodeBody };
  return Object.freeze({ ...layer, [DECODER]: decoder });
}

export function decoderOf(layer: Layer): Decoder | undefined {
  return (layer as { [DECODER]?: Decoder })[DECODER];
}

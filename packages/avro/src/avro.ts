import { ConfigError, type Context, codec, isThenable, type Layer, parseSettings, ScallionError } from '@scallion/core';
import { rememberPlan } from './avro-records.js';
import { describe, Fault, toResponseError } from './fault.js';
import { decodeBody } from './framing/decode-body.js';
import { encodeBody } from './framing/encode-body.js';
import {
  type AvroOptions,
  type AvroSettings,
  adjust,
  type CheckedOptions,
  NO_PLAN,
  Options,
  Settings,
} from './settings.js';

const TYPES = ['avro/binary', 'application/avro', '*+avro'];

/**
 * Decodes Avro responses, and encodes value bodies whose `content-type` is Avro. Longs and decimals stay exact.
 * Container files need no settings, a bare datum needs `schema`, and a Confluent message needs `registry`.
 *
 * A request body of bytes is sent as it is: to encode it under a `bytes` or `fixed` schema, pass `{ bytes }`. A body of
 * `null` is no body, and an empty response is `undefined`. Outside 2xx, a body that cannot be decoded stays bytes. An
 * error names the value's path, and does not quote it.
 *
 * @example
 * createStack(json(), avro({ registry: schemaRegistry({ baseUrl }), readerSchema: Order }));
 */
export function avro<const Name extends string = 'avro'>(
  settings: AvroSettings<Name> = {},
): Layer<NoInfer<Name>, AvroOptions> {
  const { name, types, ...given } = parseSettings('avro()', Settings, settings);
  const own = adjust(NO_PLAN, given);

  const layer = codec({
    name: name as Name,
    kinds: ['avro'],
    types: [...TYPES, ...types],
    options: Options,
    encodesText: true,
    encode: (value, request, call) =>
      encodeBody(value, request, adjust(own, call)).catch((error: unknown) => {
        if (error instanceof ScallionError) throw error;
        const cause = error instanceof Fault ? error.cause : error;
        throw new ConfigError(`${name}() cannot encode the body: ${describe(error)}`, { request, cause });
      }),
    decode(response, call) {
      const refuse = (error: unknown): never => {
        throw toResponseError(name, error, response);
      };
      try {
        const body = decodeBody(response, adjust(own, call));
        return isThenable(body) ? body.then(undefined, refuse) : body;
      } catch (error) {
        return refuse(error);
      }
    },
  });

  return Object.freeze({
    ...layer,
    onAnswer(ctx: Context, call: CheckedOptions): undefined {
      if (ctx.options.stream) rememberPlan(ctx.response, adjust(own, call));
    },
  });
}

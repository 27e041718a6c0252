import {
  type Client,
  DecodeError,
  type HttpResponse,
  isStandardSchema,
  lazySchema,
  ValidationError,
} from '@scallion/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as z from 'zod';
import { parseJson } from './parse.js';
import { type JsonOptions, jsonSettings, OWN_OPTIONS } from './settings.js';

/** How the items of a stream are read. */
export interface ItemSettings<Item = unknown> extends Pick<JsonOptions, 'bigint' | 'fields'> {
  /** Checks and types each item: any Standard Schema, such as one from zod or valibot. */
  schema?: StandardSchemaV1<unknown, Item>;
  /** The most bytes that one item may have, after decompression. Default: 16 MiB. */
  maxItemBytes?: number;
}

/** Makes an item of its JSON, with a promise only where the schema is async. `ordinal` is for errors. */
export type ItemParser = (text: string, ordinal: number, response: HttpResponse) => unknown;

const BLANK = /^[ \t\r\n]*$/;

const DEFAULTS = { maxItemBytes: 16_777_216 };

/** The zod schema of `ItemSettings`, for stream formats that add settings of their own. */
export const itemSettings = lazySchema(
  () =>
    jsonSettings.pick({ bigint: true, fields: true }).extend({
      schema: z
        .custom<StandardSchemaV1>(isStandardSchema, 'expected a Standard Schema, such as one from zod or valibot')
        .optional(),
      maxItemBytes: z
        .union([z.int().positive(), z.literal(Number.POSITIVE_INFINITY)], 'expected a whole number of bytes above 0')
        .default(DEFAULTS.maxItemBytes),
    }),
  () => ({ ...DEFAULTS }),
);

/**
 * Parses the items of a stream as `json` parses a body. Where `settings` has no `bigint` or `fields`, they are those of
 * the stack's `json` for this request. Errors call an item by `noun` and its ordinal, and never quote it.
 */
export function itemParser(
  noun: string,
  settings: ItemSettings,
  call: { readonly client: Pick<Client, 'stack' | 'defaults'>; readonly request: object },
): ItemParser {
  const layer = call.client.stack.layers.find(({ kinds }) => kinds.includes('json'));
  const name = layer?.name ?? 'json';
  const ofLayer = (layer as { [OWN_OPTIONS]?: JsonOptions } | undefined)?.[OWN_OPTIONS];
  const [ofRequest, ofClient] = [call.request, call.client.defaults].map(
    (options) => (options as Record<string, JsonOptions | undefined>)[name],
  );
  const bigint = settings.bigint ?? ofRequest?.bigint ?? ofClient?.bigint ?? ofLayer?.bigint;
  const fields = settings.fields ?? ofRequest?.fields ?? ofClient?.fields ?? ofLayer?.fields;
  const { schema } = settings;

  function decode(text: string, ordinal: number, response: HttpResponse): unknown {
    try {
      return BLANK.test(text) ? undefined : parseJson(text, bigint, fields);
    } catch (cause) {
      throw new DecodeError(`${noun} ${ordinal} cannot be decoded: ${describeFault(cause)}`, { response, cause });
    }
  }

  function accept(result: StandardSchemaV1.Result<unknown>, ordinal: number, response: HttpResponse): unknown {
    if (!result.issues) return result.value;
    throw new ValidationError(`${noun} ${ordinal} does not fit the schema`, { response, issues: result.issues });
  }

  if (schema === undefined) return decode;
  return (text, ordinal, response) => {
    const result = schema['~standard'].validate(decode(text, ordinal, response));
    if ('then' in result) return Promise.resolve(result).then((settled) => accept(settled, ordinal, response));
    return accept(result, ordinal, response);
  };
}

/** The parser speaks of a body and its lines, which a reader would take for the stream and its lines. */
function describeFault(fault: unknown): string {
  const { message } = fault as Error;
  return fault instanceof SyntaxError ? message.replace(/ \(line .*?\)/, '').replace('the body', 'it') : message;
}

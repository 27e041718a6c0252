import { codec, type Layer, parseSettings, stringifyJson } from '@scallion/core';
import { parseJson } from './parse.js';
import { readText } from './read-text.js';
import { type JsonOptions, type JsonSettings, jsonSettings, Options, OWN_OPTIONS } from './settings.js';

const BLANK = /^[ \t\r\n]*$/;

/**
 * Sends value bodies as JSON and decodes JSON responses, errors too. Big integers stay exact, as bigints by default.
 *
 * It reads UTF-8, UTF-16, UTF-32 and any declared charset. A body of only white space or a byte-order mark is
 * `undefined`. A `DecodeError` gives the position of invalid JSON, and does not quote the body.
 *
 * @example
 * createStack(json({ fields: [[/amount$/, (_value, { source }) => new Decimal(source)]] }));
 */
export function json<const Name extends string = 'json'>(
  settings: JsonSettings<Name> = {},
): Layer<NoInfer<Name>, JsonOptions> {
  const { name, types, ...own } = parseSettings('json()', jsonSettings, settings);

  const layer = codec({
    name: name as Name,
    kinds: ['json'],
    types: ['application/json', '*+json', ...types],
    accept: ['application/json'],
    options: Options,
    encode: stringifyJson,
    decode(response, call) {
      const text = readText(response);
      if (BLANK.test(text)) return undefined;
      const custom = response.ok ? (call.decode ?? own.decode) : (call.decodeError ?? own.decodeError);
      if (custom !== undefined) return custom(text, response);
      return parseJson(text, call.bigint ?? own.bigint, call.fields ?? own.fields);
    },
  });
  return Object.freeze({ ...layer, [OWN_OPTIONS]: own });
}

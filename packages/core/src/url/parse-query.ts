import { aString, fields, is, isCount, oneOf, schemaOf } from '../errors/checks.js';
import { ConfigError, DecodeError, TooLargeError } from '../errors/errors.js';
import { parseSettings } from '../errors/parse-settings.js';
import { loadQs } from './load-qs.js';
import { MAX_DEPTH } from './query-codec.js';
import { QueryOutline } from './query-outline.js';

type ParsedValue = string | ParsedQuery | ParsedValue[];

/** What `parseQuery` returns. */
export interface ParsedQuery {
  [name: string]: ParsedValue;
}

/** How much `parseQuery` reads. More is a `TooLargeError`. */
export interface QueryLimits {
  /** The most characters in the text. Default: 1,048,576. */
  maxLength?: number;
  /** The most pairs of brackets in a name, up to 32. Default: 32. */
  maxDepth?: number;
}

const MAX_LENGTH = 1_048_576;
/** A scheme, a path, or a `?` after the start of the first name. Every codec would have escaped these. */
const URL_START = /^\s*(?:[a-z][a-z\d+.-]*:\/)?\/|^[^=&?]+\?/i;

let qs: ReturnType<typeof loadQs> | undefined;

/**
 * Reads a query or a URL-encoded form as a built-in codec writes it, by default `'nested'`. Values stay text. A name with
 * two shapes, as in `a=1&a[k]=2`, is a `DecodeError`. So are escapes that are not UTF-8. A repeated name is a list, and
 * `h[0]` an object's key. A whole URL or a path is a `ConfigError`.
 *
 * Some shapes do not come back as written. `'flat'` and `'comma'` turn a list of one into a plain value. Under
 * `'nested'` an item ends only where a key repeats, so `[{ k }, { j }]` comes back as one item, and `[[1, 2], [3]]` as
 * one list.
 *
 * @example
 * parseQuery('a[]=1&h[k]=2'); // { a: ['1'], h: { k: '2' } }
 */
export function parseQuery(
  text: string,
  codec: 'nested' | 'flat' | 'comma' = 'nested',
  limits: QueryLimits = {},
): ParsedQuery {
  checkArguments({ text, codec, limits });
  const { maxLength = MAX_LENGTH, maxDepth = MAX_DEPTH } = limits;
  if (text.length > maxLength) throw new TooLargeError(`The query is longer than maxLength, ${maxLength}`);
  if (URL_START.test(text))
    throw new ConfigError('parseQuery() takes a query, not a URL. Pass `new URL(url, base).search`');

  const outline = new QueryOutline(maxDepth);
  const pairs = (text.replace(/^\?/, '').match(/[^&]+/g) ?? []).map((pair) => {
    const [name = '', ...value] = pair.split('=');
    // qs would take a `]=` in the value for the end of the name.
    return `${outline.rename(unescapeText(name))}=${value.join('%3D')}`;
  });
  qs ??= loadQs();
  const parsed = qs.parse(pairs.join('&'), {
    comma: codec === 'comma',
    decoder: unescapeText,
    depth: maxDepth,
    arrayLimit: Number.POSITIVE_INFINITY,
    parameterLimit: Number.POSITIVE_INFINITY,
    // There are no gaps to close.
    allowSparse: true,
  });
  return outline.restore(parsed) as ParsedQuery;
}

function checkArguments(given: object): void {
  const limits = fields({
    maxLength: is((value) => isCount(value) || value === Number.POSITIVE_INFINITY, 'a count, or Infinity'),
    maxDepth: is((value) => isCount(value) && value <= MAX_DEPTH, `a count up to ${MAX_DEPTH}`),
  });
  const check = fields({ text: aString, codec: oneOf('nested', 'flat', 'comma'), limits }, { required: ['text'] });
  parseSettings('parseQuery()', schemaOf(check), given);
}

/** A `%` that begins no escape is text, as in a URL. qs's own decoder would then leave the whole value escaped. */
function unescapeText(text: string): string {
  try {
    return decodeURIComponent(text.replaceAll('+', ' ').replace(/%(?![\da-f]{2})/gi, '%25'));
  } catch (cause) {
    throw new DecodeError('The query has escapes that are not UTF-8', { cause });
  }
}

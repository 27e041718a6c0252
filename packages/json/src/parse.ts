import { hasBigInteger, quoteNumbers } from './numbers.js';
import { revive } from './revive.js';
import type { Field, JsonOptions } from './settings.js';
import { describeSyntaxError } from './syntax-error.js';

/** `JSON.parse` with exact integers and field converters. Where neither applies, it is one native parse. */
export function parseJson(
  text: string,
  bigint: JsonOptions['bigint'] = 'auto',
  fields: readonly Field[] = [],
): unknown {
  // json-with-bigint is not used: it has no source text on Node 20, and its marker strings can collide with data.
  const value = parseNatively(text);
  const integers = bigint === false ? 'off' : bigint;
  if (fields.length === 0 && (integers === 'off' || !hasBigInteger(text))) return value;
  return revive(value, JSON.parse(quoteNumbers(text)), integers, fields);
}

function parseNatively(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    if (/^\s*</.test(text)) throw new SyntaxError('Expected JSON at position 0, but the body looks like HTML or XML');
    // The native message quotes the body, which may hold secrets, and often has no position.
    throw new SyntaxError(describeSyntaxError(text, error));
  }
}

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
    // The native message quotes the body, which may hold secrets, and often has no position.
    throw error instanceof SyntaxError ? new SyntaxError(describeSyntaxError(text, error)) : error;
  }
}

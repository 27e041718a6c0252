import { isSecret, redactUrl } from '@scallion/core';
import { REDACTED, redactMarked } from './redact-text.js';

/** Whether `code` is a grant, as in a query, or an ordinary field. */
export type Place = 'query' | 'field';

/** A string, closed or not, with the colon that makes it a key; a bracket or comma; white space; or a bare value. */
const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[{}[\],]|\s+|[^"{}[\],\s]+/gs;
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\d\]-]|true|false|null))/;

/** Whether a text begins as JSON does, and not as GraphQL or a line of a log. */
export function startsAsJson(text: string): boolean {
  return JSON_START.test(text);
}

/**
 * JSON text with the values of secret keys hidden; it stops once it has more than `limit` characters.
 * It scans where it could parse, so that big numbers stay exact and broken JSON is redacted too.
 */
export function redactJson(
  text: string,
  secrets: readonly string[],
  place: Place,
  limit = Number.POSITIVE_INFINITY,
): string {
  let shown = '';
  /** How deep the scan is inside a hidden value, while it is in one. */
  let hiddenDepth: number | undefined;
  for (const [token, quoted, colon] of text.matchAll(JSON_TOKEN)) {
    if (hiddenDepth !== undefined) {
      const closes = token === '}' || token === ']';
      if (hiddenDepth > 0 || !(closes || token === ',')) {
        if (closes) hiddenDepth--;
        else if (token === '{' || token === '[') hiddenDepth++;
        continue;
      }
      hiddenDepth = undefined;
    }
    if (quoted === undefined) shown += redactUrl(token, secrets);
    else if (colon === undefined) shown += redactString(quoted, secrets);
    else if (!isSecret(unquote(quoted), secrets, place)) shown += token;
    else {
      shown += `${token}"${REDACTED}"`;
      hiddenDepth = 0;
    }
    if (shown.length > limit) break;
  }
  return shown;
}

/** URL-encoded text with the values of secret names hidden. */
export function redactForm(text: string, secrets: readonly string[], place: Place): string {
  return text.replace(/(?<=^|&)([^=&]*)=[^&]*/g, (pair, name: string) => {
    const [[field, value] = ['', '']] = new URLSearchParams(pair);
    if (isSecret(field, secrets, place) || redactValue(value, secrets) !== value) return `${name}=${REDACTED}`;
    return name + redactUrl(`?_${pair.slice(name.length)}`, secrets).slice(2);
  });
}

/** A value with a plain name may be a document with secrets of its own. */
function redactValue(value: string, secrets: readonly string[]): string {
  return startsAsJson(value) ? redactJson(value, secrets, 'field') : redactMarked(value, secrets);
}

function redactString(quoted: string, secrets: readonly string[]): string {
  const text = unquote(quoted);
  const redacted = redactUrl(redactValue(text, secrets), secrets);
  return redacted === text ? quoted : JSON.stringify(redacted);
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted;
  }
}

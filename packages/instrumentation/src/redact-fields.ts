import { isSecret, redactUrl } from '@scallion/core';

const REDACTED = 'REDACTED';
/** A string, closed or not, with the colon that makes it a key; a bracket or comma; white space; or a bare value. */
const JSON_TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*"?)(\s*:)?|[{}[\],]|\s+|[^"{}[\],\s]+/gs;

/**
 * JSON text with the values of secret keys hidden; it stops once it has more than `limit` characters.
 * It scans where it could parse, so that big numbers stay exact and broken JSON is redacted too.
 */
export function redactJson(text: string, secrets: readonly string[], limit = Number.POSITIVE_INFINITY): string {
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
    else if (!isSecret(unquote(quoted), secrets)) shown += token;
    else {
      shown += `${token}"${REDACTED}"`;
      hiddenDepth = 0;
    }
    if (shown.length > limit) break;
  }
  return shown;
}

/** URL-encoded text with the values of secret names hidden. */
export function redactForm(text: string, secrets: readonly string[]): string {
  return text.replace(/(?<=^|&)([^=&]*)=[^&]*/g, (pair, name: string) => {
    const [decodedName = ''] = new URLSearchParams(name).keys();
    return isSecret(decodedName, secrets) ? `${name}=${REDACTED}` : redactUrl(`?${pair}`, secrets).slice(1);
  });
}

function redactString(quoted: string, secrets: readonly string[]): string {
  const text = unquote(quoted);
  const redacted = redactUrl(text, secrets);
  return redacted === text ? quoted : JSON.stringify(redacted);
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted;
  }
}

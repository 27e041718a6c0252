const REDACTED = 'REDACTED';
const SECRET_PART = /authorization|cookie|token|secret|passw|passphrase|signature|credential|keys?(id)?(?![a-z])/;
const SECRET_WORD = /(?:^|[^a-z])(?:auth|authentication|jwt|pass|pwd|sig|session|j?sessionid)(?![a-z])/;
// The second form is for a URL that is invalid because its password holds an unescaped `/`, `?`, `#` or space.
const USERINFO = /:\/\/(?:[^/?#\s]*|[^/?#\s:[]*:(?!\d+(?:[/?#\s>]|$))[^@]{0,256})@/g;
const URL_HEADERS = new Set(['location', 'content-location', 'referer', 'link', 'refresh']);

/**
 * Whether a header or query name is a secret: one that looks like a credential, cookie, key, token, secret, password or
 * signature, or one of `secrets` (pass `request.secrets`). Case does not matter.
 */
export function isSecret(name: string, secrets: readonly string[] = []): boolean {
  const lower = name.toLowerCase();
  const words = lower === name ? name : `${lower} ${name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()}`;
  return SECRET_PART.test(words) || SECRET_WORD.test(words) || secrets.some((secret) => isNamed(lower, secret));
}

function isNamed(name: string, secret: string): boolean {
  const lower = secret.toLowerCase();
  return name === lower || name.startsWith(`${lower}[`) || name.includes(`[${lower}]`);
}

/** A URL, route or other text with URLs in it, with userinfo and the values of secret query names replaced. */
export function redactUrl(url: URL | string, secrets: readonly string[] = []): string {
  return String(url)
    .replace(USERINFO, `://${REDACTED}:${REDACTED}@`)
    .replace(/([?&#])([^=&#?]+)=([^&#>]*)/g, (_pair, separator: string, name: string, value: string) => {
      const shown = isSecret(readName(name), secrets) ? REDACTED : redactNestedUrl(value, secrets);
      return `${separator}${name}=${shown}`;
    });
}

/** A value such as `next=/login?token=…` is itself a URL, escaped or not. */
function redactNestedUrl(value: string, secrets: readonly string[]): string {
  if (!/[?@]|%3f|%40/i.test(value)) return value;
  const text = readName(value);
  const names = text.match(/(?<=[?&])[^=&?]+(?==)/g) ?? [];
  return /:\/\/[^/]*@/.test(text) || names.some((name) => isSecret(name, secrets)) ? REDACTED : value;
}

/** Headers as a plain object that is safe to print. */
export function redactHeaders(
  headers: Iterable<readonly [string, string]>,
  secrets: readonly string[] = [],
): Record<string, string> {
  return Object.fromEntries(
    Array.from(headers, ([name, value]) => {
      if (isSecret(name, secrets)) return [name, REDACTED];
      return [name, URL_HEADERS.has(name.toLowerCase()) ? redactUrl(value, secrets) : value];
    }),
  );
}

/** Decodes a piece of a query, or leaves it alone where its escapes are broken. */
export function readName(escaped: string): string {
  try {
    return decodeURIComponent(escaped.replaceAll('+', ' '));
  } catch {
    return escaped;
  }
}

/** Someone else's text, cut short and kept on one line, so that it cannot forge a line of a log. */
export function printable(text: string, limit = 200): string {
  const short = text.length > limit ? `${text.slice(0, limit)}…` : text;
  return short.replace(
    /[\p{Cc}\u2028\u2029]/gu,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Node's hook for `util.inspect` and `console.log`. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

import { replaceParams } from './secret-params.js';

export const REDACTED = 'REDACTED';
const SECRET_PART = /authorization|cookie|token|secret|passw|passphrase|signature|credential|keys?(id)?(?![a-z])/;
const SECRET_WORD = /(?:^|[^a-z])(?:auth|authentication|jwt|pass|pwd|sig|session|j?sessionid)(?![a-z])/;
/** The grants of OAuth, SAML, WS-Federation and CAS, one-time passwords, and a page's `_csrf`. */
const SECRET_FIELD =
  /(?:^|[^a-z])(?:(?:code|oauth|pkce)[_-]?verifier|(?:client[_-]?)?assertion|(?:device|user|auth|mfa|otp|oob|recovery|verification|authorized)[_-]?code|saml[_-]?(?:response|request|art|assertion)|wresult|t?otp|[cx]srf)(?:$|[[\]])/;
/** In a body these are mostly an error's code or a helpdesk's ticket. */
const SECRET_IN_QUERY = /^(?:code|ticket)$/;
// The second form is for a URL that is invalid because its password holds an unescaped `/`, `?`, `#` or space.
const USERINFO = /:\/\/(?:[^/?#\s]*|[^/?#\s:[]*:(?!\d+(?:[/?#\s>]|$))[^@]{0,256})@/g;
/** As in `/cart;jsessionid=…`. */
const MATRIX_PAIR = /;([\w.-]+)=[^/;?#&>\s"]+/g;
/** A quoted key, as in JSON, or the name before a quoted value, as in GraphQL or OData. */
const INNER_NAME = /(?<=["'])[^"']+(?=["']\s*:)|(?<![\w.-])[\w.-]+(?=\s*[:=]\s*["'])/g;
const URL_HEADERS = new Set(['location', 'content-location', 'referer', 'link', 'refresh']);

/**
 * Whether a name is a secret: one that looks like a credential, cookie, key, token, secret, password or signature, or one
 * of `secrets` (pass `request.secrets`). Case does not matter.
 *
 * `place` is where the name stands. A `'field'`, of a body or a URL template, is also a secret if it is a grant such as
 * `code_verifier` or `SAMLResponse`. In a `'query'` or a form, so are `code` and `ticket`. Default: `'header'`.
 */
export function isSecret(
  name: string,
  secrets: readonly string[] = [],
  place: 'header' | 'field' | 'query' = 'header',
): boolean {
  const lower = name.toLowerCase();
  if (place === 'query' && SECRET_IN_QUERY.test(lower)) return true;
  if (place !== 'header' && SECRET_FIELD.test(lower)) return true;
  const words = lower === name ? name : `${lower} ${name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase()}`;
  return SECRET_PART.test(words) || SECRET_WORD.test(words) || secrets.some((secret) => isNamed(lower, secret));
}

function isNamed(name: string, secret: string): boolean {
  const lower = secret.toLowerCase();
  return name === lower || name.startsWith(`${lower}[`) || name.includes(`[${lower}]`);
}

/**
 * A URL, route or other text with URLs in it, with userinfo and the values of secret query names replaced. Given
 * `request.secrets` itself, not a copy, it also replaces the values of that call's secret path parameters.
 */
export function redactUrl(url: URL | string, secrets: readonly string[] = []): string {
  return replaceParams(String(url), secrets, () => REDACTED)
    .replace(USERINFO, `://${REDACTED}:${REDACTED}@`)
    .replace(MATRIX_PAIR, (pair, name: string) => (isSecret(name, secrets, 'field') ? `;${name}=${REDACTED}` : pair))
    .replace(/([?&#])([^=&#?]+)=([^&#>]*)/g, (_pair, separator: string, name: string, value: string) => {
      const isHidden = isSecret(readName(name), secrets, 'query') || holdsSecret(value, secrets);
      return `${separator}${name}=${isHidden ? REDACTED : value}`;
    });
}

/** A value may be a URL, as in `next=/login?token=…`, or a document, as in `filter={"password":…}`, escaped or not. */
function holdsSecret(value: string, secrets: readonly string[]): boolean {
  if (!/[?@"']|%(?:3f|40|2[27])/i.test(value)) return false;
  const text = readName(value);
  if (hasSecretField(text, secrets)) return true;
  const names = text.match(/(?<=[?&])[^=&?]+(?==)/g) ?? [];
  return /:\/\/[^/]*@/.test(text) || names.some((name) => isSecret(name, secrets, 'query'));
}

function hasSecretField(text: string, secrets: readonly string[]): boolean {
  // JSON inside JSON has its quotes escaped.
  const names = /["']/.test(text) ? text.replaceAll('\\', '').match(INNER_NAME) : null;
  return names?.some((name) => isSecret(name, secrets, 'field')) === true;
}

/** Headers as a plain object that is safe to print. */
export function redactHeaders(
  headers: Iterable<readonly [string, string]>,
  secrets: readonly string[] = [],
): Record<string, string> {
  return Object.fromEntries(
    Array.from(headers, ([name, value]) => {
      if (isSecret(name, secrets)) return [name, REDACTED];
      const holdsUrl = URL_HEADERS.has(name.toLowerCase()) || /^(?:https?:\/)?\//i.test(value);
      if (holdsUrl) return [name, redactUrl(value, secrets)];
      return [name, hasSecretField(value, secrets) ? REDACTED : value];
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

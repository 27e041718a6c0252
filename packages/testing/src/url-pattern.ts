import { ConfigError } from '@scallion/core';
import { isA } from './is-a.js';

/** How a URL fits a pattern. */
export interface UrlMatch {
  /** The values of the template's variables, or of a regular expression's named groups. */
  readonly params: Record<string, string>;
  /** How many leading segments of the path the pattern leaves out. */
  readonly skipped: number;
}

/** The URL of a stub, ready to be tried. */
export interface UrlPattern {
  /** Without userinfo or query. */
  readonly label: string;
  readonly search: string;
  /** Of two patterns that fit a URL, the one with fewer variables says more about it. */
  readonly variables: number;
  readonly origin: string | undefined;
  match(url: URL): UrlMatch | undefined;
}

const EXPRESSION = /^\{([+./;]?)([\w.%]+(?:\*|:\d+)?(?:,[\w.%]+(?:\*|:\d+)?)*)\}$/;

export function compileUrl(url: string | URL | RegExp): UrlPattern {
  if (isA(url, 'RegExp')) return fromRegExp(url);
  const text = String(url)
    .replace(/^\s+(https?:.*\S)\s*$|^(https?:.*\S)\s+$/is, '$1$2')
    .replace(/\{[?&#][^{}]*\}/g, '');
  const [, start, given = '', search = ''] = /^(https?:\/\/[^/?#{]*)?([^?#]*)(\?[^#]*)?/i.exec(text) ?? [];
  if (start !== undefined && !URL.canParse(start)) throw new ConfigError("A stub's URL must have a valid, fixed host");
  const origin = start === undefined ? undefined : new URL(start).origin;
  const path = /^\{?\//.test(given) ? given : `/${given}`;
  const names: string[] = [];
  const pieces = isA(url, 'URL') ? [path] : path.split(/(\{[^{}]*\})/);
  const source = pieces.map((piece, index) => (index % 2 === 0 ? literal(piece) : expression(piece, names))).join('');
  const pattern = new RegExp(`${origin === undefined ? '' : '^'}${source}$`, 's');

  return {
    label: `${origin ?? ''}${path}`,
    // A pair whose value is a variable asks for nothing.
    search: search.replace(/[^?&]*=\{[^{}&]*\}(?=&|$)/g, ''),
    variables: names.length,
    origin,
    match({ origin: actual, pathname }) {
      const found = (origin ?? actual) === actual ? pattern.exec(normalize(pathname)) : null;
      if (found === null) return undefined;
      return {
        params: Object.fromEntries(names.map((name, index) => [name, decode(found[index + 1] ?? '')])),
        skipped: found.input.slice(0, found.index).split('/').length - 1,
      };
    },
  };
}

function fromRegExp(given: RegExp): UrlPattern {
  // These flags would make each match start where the last one ended.
  const pattern = new RegExp(given, given.flags.replace(/[gy]/g, ''));
  return {
    label: String(given),
    search: '',
    variables: Infinity,
    origin: undefined,
    match({ origin, pathname, search }) {
      const texts = [pathname, pathname + search, origin + pathname, origin + pathname + search];
      const found = texts.map((text) => pattern.exec(text)).find((result) => result !== null);
      if (found === undefined) return undefined;
      const groups = Object.entries(found.groups ?? {}).map(([name, value]) => [name, decode(value ?? '')]);
      return { params: Object.fromEntries(groups), skipped: Infinity };
    },
  };
}

function literal(text: string): string {
  if (/[{}]/.test(text)) throw new ConfigError("A stub's URL has an unpaired brace");
  return normalize(text).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** The template library only expands, so the way back is written here. */
function expression(text: string, names: string[]): string {
  const [, operator, list] = EXPRESSION.exec(text) ?? [];
  if (list === undefined) throw new ConfigError(`A stub's URL has an invalid expression, ${JSON.stringify(text)}`);
  const sources = list.split(',').map((variable) => {
    const name = variable.replace(/[*:].*/, '');
    names.push(name);
    if (operator === '+') return '(.+)';
    if (operator === '/') return variable.endsWith('*') ? '/(.+)' : '/([^/]+)';
    if (operator === ';') return `;(?:${literal(name)}=)?([^/]+)`;
    return operator === '.' ? '\\.([^/]+)' : '([^/]+)';
  });
  return sources.join(operator === '' || operator === '+' ? ',' : '');
}

/** Undoes every escape but those of `/` and `%`, so that two spellings of one path are equal. */
function normalize(path: string): string {
  return path.replace(/(?:%(?!2f|25)[\da-f]{2})+/gi, decode).replaceAll('%2f', '%2F');
}

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

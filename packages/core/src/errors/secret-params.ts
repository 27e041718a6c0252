/** The value of a template's variable that has a secret's name, and its place in the URL. */
export interface SecretParam {
  readonly name: string;
  /** Escaped, as it stands in the URL. */
  readonly value: string;
  /** The path up to the value, or in a query its pair up to the value. */
  readonly before: string;
  /** The character after the value, if any. */
  readonly after: string;
}

const PARAMS: unique symbol = Symbol.for('scallion.secretParams');
/** From this length on, a value does not turn up in a text by chance. */
export const DISTINCT_LENGTH = 8;
const WORD = /[^\s"<>]+/g;
const ORIGIN = /^[^/?#]*:\/\/[^/?#]*/;

/** A copy of a list of secret names that also knows `params`. They are behind a function, so that nothing prints them. */
export function withParams(secrets: readonly string[], params: readonly SecretParam[] | undefined): readonly string[] {
  return params === undefined ? secrets : Object.defineProperty([...secrets], PARAMS, { value: () => params });
}

/** Replaces the values of the parameters in `secrets`, in each URL of a text, with what `replace` makes of them. */
export function replaceParams(
  text: string,
  secrets: readonly string[] & { [PARAMS]?: () => readonly SecretParam[] },
  replace: (name: string, value: string) => string,
): string {
  const params = secrets[PARAMS]?.();
  if (!params?.length) return text;
  return text.replace(WORD, (word) => {
    const origin = ORIGIN.exec(word)?.[0] ?? '';
    // Last first, since a value's place is told by the values before it.
    return origin + params.reduceRight((rest, param) => replaceParam(rest, param, replace), word.slice(origin.length));
  });
}

function replaceParam(
  url: string,
  { name, value, before, after }: SecretParam,
  replace: (name: string, value: string) => string,
): string {
  const isTemplate = url.match(/\{[^{}]*\}/g)?.some((expression) => expression.includes(name));
  if (isTemplate) return url;
  const hide = (_all: string, lead: string, found: string): string => lead + replace(name, found);
  const spelled = `(${anySpelling(value)})`;
  const end = after === '' ? '(?![\\w%~-])' : `(?:(?![\\w%~-])|(?=${literal(after)}))`;
  const start = before.startsWith('/') ? '' : '[?&#]';
  const inPlace = new RegExp(`(${start}${literal(before)})${spelled}${end}`);
  // A redirect may have moved the value's segment, or put the whole URL into a query.
  const segment = anySpelling(before.slice(before.lastIndexOf('/') + 1));
  const moved = new RegExp(`((?:[/?&=]|%2[Ff])${segment})${spelled}(?:${end}|(?=%2[Ff]|%3[Ff]))`, 'g');
  if (value.length >= DISTINCT_LENGTH) return url.replace(new RegExp(`()${spelled}`, 'g'), hide);
  return url.replace(inPlace.test(url) ? inPlace : moved, hide);
}

/** A pattern for escaped text, in which a server may have undone an escape, or escaped it again. */
function anySpelling(escaped: string): string {
  return escaped.replace(/%([\da-f]{2})|[^a-z\d]/gi, (found, hex: string | undefined) => {
    const code = hex === undefined ? found.charCodeAt(0) : Number.parseInt(hex, 16);
    const digits = code.toString(16).padStart(2, '0');
    return `(?:%(?:25)?(?:${digits}|${digits.toUpperCase()})|\\x${digits})`;
  });
}

export function literal(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

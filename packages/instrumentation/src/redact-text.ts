import { isSecret, redactUrl } from '@scallion/core';

export const REDACTED = 'REDACTED';
const OPENING_TAG = /<((?:[\w.-]+:)?([\w.-]+))(?:\s[^<>]*)?(?<!\/)>/g;
const NAMED_TAG = /<(?:input|meta)\s[^<>]*>?/gi;
const TAG_NAME = /\sname\s*=\s*["']?([^\s"'>]+)/i;
const TAG_VALUE = /(\s(?:value|content)\s*=\s*["']?)(?:(?<=")[^"]*|(?<=')[^']*|[^\s"'>]+)/i;
const BEFORE_QUOTE = /(?<![\w.-])([\w.-]+)["']?[ \t]*[:=][ \t]*(?=["'])/g;
const BEFORE_BARE_VALUE = /(?<![\w.?&#/-])([\w.-]+)[ \t]*[:=][ \t]*(?=[^\s"'])/g;
const QUOTED = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^']*'?/sy;
const REST_OF_LINE = /[^\r\n<]*/y;

/** Text that is neither JSON nor a form, such as XML, YAML or GraphQL, with the values of secret names hidden. */
export function redactText(text: string, secrets: readonly string[]): string {
  const bare = hideValues(redactMarked(text, secrets), BEFORE_BARE_VALUE, REST_OF_LINE, secrets);
  return bare.replace(/[^\s"<]+/g, (word) => redactUrl(word, secrets));
}

/** Hides the values whose ends are marked: the likes of `password: "…"`, `<token>…</token>` and a page's `<input>`. */
export function redactMarked(text: string, secrets: readonly string[]): string {
  return hideValues(hideElements(hideInTags(text, secrets), secrets), BEFORE_QUOTE, QUOTED, secrets);
}

/** A page hands out its CSRF token as `<input name value>` or `<meta name content>`. */
function hideInTags(text: string, secrets: readonly string[]): string {
  return text.replace(NAMED_TAG, (tag) =>
    isSecret(TAG_NAME.exec(tag)?.[1] ?? '', secrets, 'field') ? tag.replace(TAG_VALUE, `$1${REDACTED}`) : tag,
  );
}

function hideValues(text: string, label: RegExp, value: RegExp, secrets: readonly string[]): string {
  return hideAfter(text, label, ([, name = ''], start) => {
    if (!isSecret(name, secrets, 'field')) return undefined;
    value.lastIndex = start;
    return start + (value.exec(text)?.[0].length ?? 0);
  });
}

function hideElements(text: string, secrets: readonly string[]): string {
  return hideAfter(text, OPENING_TAG, ([, tag, localName = ''], start) => {
    if (!isSecret(localName, secrets, 'field')) return undefined;
    const closing = new RegExp(`</${tag}\\s*>|$`, 'g');
    closing.lastIndex = start;
    return closing.exec(text)?.index;
  });
}

/** Replaces what follows each `label`, up to `endOf` it, where that gives an end. */
function hideAfter(
  text: string,
  label: RegExp,
  endOf: (match: RegExpExecArray, start: number) => number | undefined,
): string {
  let shown = '';
  let done = 0;
  for (const match of text.matchAll(label)) {
    const start = match.index + match[0].length;
    const end = match.index < done ? undefined : endOf(match, start);
    if (end === undefined) continue;
    const quote = /["']/.test(text.charAt(start)) ? text.charAt(start) : '';
    shown += text.slice(done, start) + quote + REDACTED + quote;
    done = end;
  }
  return shown + text.slice(done);
}

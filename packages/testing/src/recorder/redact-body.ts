import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { boundaryOf, fieldOf, type Message } from './exchange.js';
import { type Place, type Secrets, unescapeText } from './secrets.js';

/** A string with the colon that makes it a key, a bracket or comma, or a number. */
const JSON_TOKEN = /("[^"\\\n]*(?:\\.[^"\\\n]*)*")(\s*:)?|[{}[\],]|-?\d[\d.e+-]*/gi;
const ELEMENT = /(<(?:[\w.-]+:)?([\w.-]+)(?:\s[^<>]*)?>)(<!\[CDATA\[.*?\]\]>|[^<]+)(?=<\/)/gs;
const QUOTED_VALUE = /(?<![\w.-])(([\w.-]+)["']?[ \t]*[:=][ \t]*(["']))((?:(?!\3)[^\\\n]|\\.){1,8192})(?=\3)/g;
const URL_IN_TEXT = /https?:\/\/[^\s"'<>]+/g;
const NAMED_TAG = /<(?:input|meta)\s[^<>]*>/gi;
const TAG_NAME = /\sname\s*=\s*["']?([^\s"'>]+)/i;
const TAG_VALUE = /(\s(?:value|content)\s*=\s*["']?)((?<=")[^"]*|(?<=')[^']*|[^\s"'>]+)/i;
const FORM = /^[\w.%[\]-]+=[^\s&]*(?:&[^\s&]*)*$/;
const JSON_START = /^\s*(?:\{\s*["}]|\[\s*(?:[[{"\d\]-]|true|false|null))/;
const QUANTITY = /tokens|count|expir|ttl|length|limit|[_-]at$/i;
const GRANT = /"(?:grant_?type|client_?secret|redirect_?uri|code_?verifier)"\s*:/i;
const TEXTUAL = /^text\/|json|xml|urlencoded/i;

/** A body without secrets. All else stays byte for byte, which is why it is scanned and not parsed. */
export function redactBody(message: Message, secrets: Secrets): Buffer {
  const { body } = message;
  if (body.length === 0) return body;
  const coded = uncompress(message);
  if (coded !== undefined) {
    const headers = message.headers.filter(([name]) => name !== 'content-encoding');
    const redacted = redactBody({ headers, body: coded.plain }, secrets);
    return redacted.equals(coded.plain) ? body : coded.compress(redacted);
  }
  const boundary = boundaryOf(message);
  if (boundary !== undefined) {
    const parts = body.toString('latin1').split(`\r\n--${boundary}`);
    return Buffer.from(parts.map((part) => redactPart(part, secrets)).join(`\r\n--${boundary}`), 'latin1');
  }
  const type = fieldOf(message, 'content-type') ?? '';
  const encoding = isUtf8(body) ? 'utf8' : 'latin1';
  const text = body.toString(encoding);
  if (encoding === 'utf8' || TEXTUAL.test(type)) return Buffer.from(redactText(text, type, secrets), encoding);
  // A binary format may count its bytes.
  return Buffer.from(
    secrets.scrub(text, (value) => '*'.repeat(value.length)),
    encoding,
  );
}

/**
 * A URL without secrets. Where a log hides the whole of a document in the query, such as a GraphQL GET's `variables`, this
 * keeps the rest of it, which tells requests apart.
 */
export function redactAddress(url: string, secrets: Secrets): string {
  const scanned = url.replace(/([?&#][^=&#?]+=)([^&#>]*)/g, (pair, lead: string, escaped: string) => {
    const value = unescapeText(escaped.replaceAll('+', ' '));
    const shown = /["']/.test(value) ? redactDocument(value, secrets) : value;
    return shown === value ? pair : lead + encodeURIComponent(shown);
  });
  return secrets.url(scanned);
}

/** A header with a plain name may hold URLs, or a document. */
export function redactHeaderValue(value: string, secrets: Secrets): string {
  return JSON_START.test(value) ? redactJson(value, secrets) : redactAddress(redactDocument(value, secrets), secrets);
}

function uncompress(message: Message): { plain: Buffer; compress(plain: Buffer): Buffer } | undefined {
  const coding = fieldOf(message, 'content-encoding')?.toLowerCase();
  if (coding !== 'gzip' && coding !== 'deflate' && coding !== 'br') return undefined;
  // Loaded here, since few bodies are still compressed.
  const zlib: typeof import('node:zlib') = createRequire(process.execPath)('node:zlib');
  const compress = { gzip: zlib.gzipSync, deflate: zlib.deflateSync, br: zlib.brotliCompressSync }[coding];
  try {
    return { plain: (coding === 'br' ? zlib.brotliDecompressSync : zlib.unzipSync)(message.body), compress };
  } catch {
    return undefined;
  }
}

function redactPart(part: string, secrets: Secrets): string {
  const [head] = /^.*?\r\n\r\n/s.exec(part) ?? [];
  if (head === undefined) return part;
  const content = part.slice(head.length);
  if (secrets.isSecret(/; *name="([^"]*)"/i.exec(head)?.[1] ?? '', 'field')) {
    return head + secrets.hide(Buffer.from(content, 'latin1').toString());
  }
  return head + redactBody({ headers: [], body: Buffer.from(content, 'latin1') }, secrets).toString('latin1');
}

function redactText(text: string, type: string, secrets: Secrets): string {
  if (JSON_START.test(text)) return redactJson(text, secrets);
  if (/event-stream/i.test(type)) {
    return secrets.scrub(text.replace(/(?<=^data:).*/gm, (data) => redactText(data, '', secrets)));
  }
  if (/urlencoded/i.test(type) || FORM.test(text)) return redactForm(text, secrets);
  return secrets.scrub(redactDocument(text, secrets).replace(URL_IN_TEXT, (url) => redactAddress(url, secrets)));
}

/** Hides what has a secret's name in JSON, markup, or the likes of GraphQL. */
function redactDocument(text: string, secrets: Secrets): string {
  if (JSON_START.test(text)) return redactJson(text, secrets);
  return text
    .replace(NAMED_TAG, (tag) => redactTag(tag, secrets))
    .replace(ELEMENT, (all, tag, name, value) => (secrets.isSecret(name, 'field') ? tag + secrets.hide(value) : all))
    .replace(QUOTED_VALUE, (all, lead, name, _quote, value) =>
      secrets.isSecret(name, 'field') ? lead + secrets.hide(value) : all,
    );
}

/** A page hands out its CSRF token as `<input name value>` or `<meta name content>`. */
function redactTag(tag: string, secrets: Secrets): string {
  const name = TAG_NAME.exec(tag)?.[1] ?? '';
  if (!secrets.isSecret(name, 'field')) return tag;
  return tag.replace(TAG_VALUE, (_all, lead: string, value: string) => lead + secrets.hide(value));
}

function redactForm(text: string, secrets: Secrets): string {
  return text.replace(/(?<=^|&)(?:([^=&]*)=)?([^&]*)/g, (pair, name: string | undefined, escaped: string) => {
    if (name === undefined) return secrets.scrub(pair);
    const value = unescapeText(escaped.replaceAll('+', ' '));
    const shown = secrets.isSecret(unescapeText(name), 'query') ? secrets.hide(value) : redactValue(value, secrets);
    return shown === value ? pair : `${name}=${encodeURIComponent(shown)}`;
  });
}

/** A value with a plain name may be a URL or a document with secrets of its own. */
function redactValue(value: string, secrets: Secrets): string {
  if (/^(?:\w+:\/)?\/\S*$/.test(value)) return redactAddress(value, secrets);
  return /["'<]|https?:/.test(value) && !FORM.test(value) ? redactText(value, '', secrets) : secrets.scrub(value);
}

/** Keeps the shape and the types, so that a replay passes the caller's schema. */
function redactJson(text: string, secrets: Secrets): string {
  const place = (name: string): Place => (name === 'code' && GRANT.test(text) ? 'query' : 'field');
  const outer: { name: string; isHidden: boolean }[] = [];
  let field = { name: '', isHidden: false };
  const redacted = text.replace(JSON_TOKEN, (token, quoted: string | undefined, colon: string | undefined) => {
    if (token === '{' || token === '[') outer.push(field);
    else if (token === '}' || token === ']') field = outer.pop() ?? field;
    else if (token === ',') field = outer.at(-1) ?? field;
    else if (quoted === undefined) return field.isHidden && !QUANTITY.test(field.name) ? '0' : token;
    else if (colon !== undefined) {
      const name = unquote(quoted);
      const inherits = outer.at(-1)?.isHidden === true && !secrets.isPlain(name, 'header');
      field = { name, isHidden: inherits || secrets.isSecret(name, place(name)) };
    } else {
      const value = unquote(quoted);
      const shown = field.isHidden ? secrets.hide(value) : redactValue(value, secrets);
      return shown === value ? token : JSON.stringify(shown);
    }
    return token;
  });
  // What is left over where the text only began as JSON, or was cut short.
  return redacted.replace(/("[^"\\\n]*(?:\\.[^"\\\n]*)*")|[^"]+/g, (all, quoted) => quoted ?? secrets.scrub(all));
}

function unquote(quoted: string): string {
  try {
    return JSON.parse(quoted);
  } catch {
    return quoted.slice(1, -1);
  }
}

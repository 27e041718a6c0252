import { ConfigError } from '@scallion/core';
import { escaperFor } from './query.js';
import type { StyleOf } from './settings.js';
import { checkNames, writeBare, writePairs } from './styles.js';
import { type Entry, entriesOf, escapeText, itemsOf, kindOf, refuse, textOf } from './values.js';

/** A call's headers as pairs of text. A value of `undefined` stays, since it removes the client's default. */
export function writeHeaders(headers: readonly Entry[], styleOf: StyleOf): Entry[] {
  return headers.map(([name, value]) => [name, writeHeader(name, value, styleOf)]);
}

export function pairsOf(headers: unknown): Entry[] {
  if (typeof headers === 'object' && headers !== null && Symbol.iterator in headers) {
    const pairs = [...(headers as Iterable<Entry>)];
    if (pairs.every((pair) => Array.isArray(pair) && typeof pair[0] === 'string')) return pairs;
  } else if (kindOf(headers) === 'Object') {
    return Object.entries(headers as object);
  }
  throw new ConfigError('`headers` must be an object, or pairs of a name and a value');
}

function writeHeader(name: string, value: unknown, styleOf: StyleOf): string | undefined {
  if (value === undefined) return undefined;
  if (name.toLowerCase() === 'cookie') {
    const cookies = entriesOf(value);
    if (cookies !== undefined) return writeCookies(cookies, styleOf);
    return textOf(value, name) ?? refuse(name, 'must be text, or an object of cookies');
  }
  const style = styleOf('header', name);
  if (style.style === 'json') return writeBare(name, value, style, ',', toAscii);
  // Nothing in a header is unescaped by its reader.
  const isList = textOf(value, name) === undefined;
  const delimiters = style.explode && itemsOf(value) === undefined ? /[,=]/ : /,/;
  const check = (text: string): string =>
    isList && delimiters.test(text) ? refuse(name, 'has a member with a delimiter in it') : text;
  const text = writeBare(name, value, style, ',', check);
  return text === '' && value !== null && isList ? undefined : text;
}

function toAscii(json: string): string {
  return json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

function writeCookies(cookies: readonly Entry[], styleOf: StyleOf): string | undefined {
  const names = cookies.map(([name]) => name);
  const written = cookies.flatMap(([name, value]) => {
    const style = styleOf('cookie', name);
    const delimiters = style.explode || textOf(value, name) !== undefined ? /;/ : /[;,]/;
    const check = (text: string): string => (delimiters.test(text) ? refuse(name, 'holds a delimiter') : text);
    const pairs = writePairs(name, value, style, style.style === 'cookie' ? check : escaperFor(name, style));
    checkNames(name, pairs, names);
    return pairs.map(([key, text]) => `${/^[\w!#$%&'*+.^`|~-]+$/.test(key) ? key : escapeText(key, name)}=${text}`);
  });
  return written.join('; ') || undefined;
}

import type { Style, StyleOf } from './settings.js';
import { checkNames, type Escape, writePairs } from './styles.js';
import { type Entry, escapeText } from './values.js';

/** Leaves out `#&+;=[]`, which would end a value or change its meaning. */
const HARMLESS_RESERVED = /%(?:2[14789ACF]|3[AF]|40)|%25(?=[\dA-Fa-f]{2})/g;

/** A query, or a URL-encoded form. */
export function writeQuery(entries: readonly Entry[], styleFor: (name: string, value: unknown) => Style): string {
  const names = entries.map(([name]) => name);
  return entries
    .flatMap(([name, value]) => {
      const style = styleFor(name, value);
      const pairs = writePairs(name, value, style, escaperFor(name, style));
      checkNames(name, pairs, names);
      return pairs.map(([key, text]) => `${escapeText(key, name)}=${text}`);
    })
    .join('&');
}

/** As a codec, it leaves to core how a call's query merges with its client's. */
export function queryCodec(styleOf: StyleOf): (query: Record<string, unknown>) => string {
  return (query) => writeQuery(Object.entries(query), (name) => styleOf('query', name));
}

export function escaperFor(name: string, { allowReserved, explode }: Style): Escape {
  if (!allowReserved) return (text) => escapeText(text, name);
  const restore = (escaped: string): string => (escaped === '%2C' && !explode ? escaped : decodeURIComponent(escaped));
  return (text) => escapeText(text, name).replace(HARMLESS_RESERVED, restore);
}

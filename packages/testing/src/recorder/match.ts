import { type Asked, boundaryOf, fieldOf } from './exchange.js';

const PARTS = ['origin', 'path', 'method', 'query', 'range', 'body'] as const;
const EXCERPT = 40;

/** What two requests must share to be equal. The body is its bytes, as Latin-1. */
export type Key = Readonly<Record<(typeof PARTS)[number], string>>;

export function keyOf(request: Asked): Key {
  const { origin, pathname, search } = new URL(request.url);
  const nameOf = (pair: string): string => pair.replace(/=.*/, '');
  // Not `URLSearchParams`, which reads all escapes that are not UTF-8 as one character.
  const pairs = search.slice(1).replaceAll('+', '%20').split('&').map(respell);
  const query = pairs.sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b))).join('&');
  const boundary = boundaryOf(request);
  const bytes = request.body.toString('latin1');
  const body = boundary === undefined ? bytes : bytes.replaceAll(`--${boundary}`, '--').trimEnd();
  return { method: request.method, origin, path: pathname, query, range: fieldOf(request, 'range') ?? '', body };
}

/** A browser leaves bare what a query codec escapes. */
function respell(pair: string): string {
  return pair.replace(/%(?:2[14789acf]|3[abf]|40|5[bd]|7[bcde])/gi, decodeURIComponent);
}

export function isSame(a: Key, b: Key): boolean {
  return PARTS.every((part) => a[part] === b[part]);
}

/** Shows the nearest entry, and where it differs. */
export function explainMiss(entries: readonly Key[], asked: Key): string {
  const equals = entries.filter((entry) => isSame(entry, asked)).length;
  if (equals > 0) return `It was recorded ${equals === 1 ? 'once' : `${equals} times`}, and replayed as often`;
  const [nearest] = entries
    .map((entry) => ({ entry, likeness: likeness(entry, asked) }))
    .sort((a, b) => b.likeness - a.likeness)
    .map(({ entry }) => entry);
  if (nearest === undefined) return 'It has no entries';
  const differences = PARTS.filter((part) => nearest[part] !== asked[part]).map((part) => {
    const from = Math.max(0, sharedLength(nearest[part], asked[part]) - EXCERPT);
    const show = (text: string): string =>
      JSON.stringify(Buffer.from(text.slice(from, from + 2 * EXCERPT), 'latin1').toString());
    return `its ${part} has ${show(nearest[part])} in place of ${show(asked[part])}`;
  });
  const { method, origin, path, query } = nearest;
  return `The nearest is ${method} ${origin}${path}${query && `?${query}`}: ${differences.join(', and ')}`;
}

function likeness(a: Key, b: Key): number {
  const share = (x: string, y: string): number => (x === y ? 1 : sharedLength(x, y) / Math.max(x.length, y.length));
  return PARTS.reduce((sum, part) => sum + share(a[part], b[part]) * (part === 'path' ? 4 : 1), 0);
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

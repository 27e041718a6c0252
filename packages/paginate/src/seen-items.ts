import { isFields } from './field-path.js';
import { fingerprint, textOf } from './fingerprint.js';

const ID_MARK = '#';

/** How much of a page was given before. */
export interface Repetition {
  /** It has nothing new. Items are known by their ids where they have any, since other fields may change between requests. */
  readonly isFruitless: boolean;
  /** How many of its first items are the last ones over again, alike in id and in all else. */
  readonly overlap: number;
}

/** Remembers a hash of each page, and the items of the last two. */
export class SeenItems {
  readonly #pages = new Set<string>();
  #recent: readonly { items: readonly unknown[]; keys: readonly string[] }[] = [];

  note(items: readonly unknown[]): Repetition {
    if (items.length === 0) return { isFruitless: true, overlap: 0 };
    const keys = items.map(keyOf);
    const page = fingerprint([...keys].sort().join('\n'));
    const shared = overlapOf(
      this.#recent.flatMap((recent) => recent.keys),
      keys,
    );
    const tail = shared === 0 ? [] : this.#recent.flatMap((recent) => recent.items).slice(-shared);
    // Rows of a join share an id, and without an id an equal neighbour may be an item of its own.
    const isAlike = textOf(tail) === textOf(items.slice(0, shared));
    const isFruitless = this.#pages.has(page) || (isAlike && shared === items.length);
    this.#pages.add(page);
    this.#recent = [...this.#recent.slice(-1), { items, keys }];
    return { isFruitless, overlap: isAlike && keys[0]?.startsWith(ID_MARK) ? shared : 0 };
  }
}

function keyOf(item: unknown): string {
  const id = isFields(item) ? (item.id ?? item._id) : undefined;
  return id === undefined || id === null ? `=${textOf(item)}` : `${ID_MARK}${textOf(id)}`;
}

/** The length of the longest end of `earlier` that `later` starts with. */
function overlapOf(earlier: readonly string[], later: readonly string[]): number {
  for (let length = Math.min(earlier.length, later.length); length > 0; length--) {
    const start = earlier.length - length;
    if (earlier.at(-1) !== later[length - 1]) continue;
    if (later.every((key, index) => index >= length || key === earlier[start + index])) return length;
  }
  return 0;
}

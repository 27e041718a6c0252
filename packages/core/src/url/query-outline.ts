import { DecodeError, TooLargeError } from '../errors/errors.js';
import { printable } from '../errors/redaction.js';

type Shape = 'value' | 'list' | 'object';

/** A place in a query. A list holds only its latest item, under the key `''`. */
interface Place {
  readonly alias: string;
  readonly key: string;
  readonly shape: Shape;
  inside?: Map<string, Place>;
}

/**
 * Gives each place in a query an alias for qs to nest. Given the names themselves, qs would merge the items of
 * `a[][k]=1&a[][k]=2`, renumber `year[2024]`, and drop `__proto__`, an empty name and the end of `a[b]c`.
 */
export class QueryOutline {
  readonly #root: Place = { alias: '', key: '', shape: 'object' };
  readonly #byAlias = new Map<string, Place>();
  readonly #maxDepth: number;

  constructor(maxDepth: number) {
    this.#maxDepth = maxDepth;
  }

  /** The name to give qs for the next pair. */
  rename(name: string): string {
    const keys = keysOf(name);
    if (keys.length - 1 > this.#maxDepth)
      throw new TooLargeError(`The query's \`${printable(name, 80)}\` is deeper than maxDepth, ${this.#maxDepth}`);
    let parent = this.#root;
    let renamed = '';
    for (const [at, key] of keys.entries()) {
      const shape = shapeAt(keys, at);
      let place = parent.inside?.get(key);
      if (place === undefined || (parent.shape === 'list' && !hasRoom(place, keys, at))) {
        place = { alias: `p${this.#byAlias.size}`, key, shape };
        parent.inside ??= new Map();
        parent.inside.set(key, place);
        this.#byAlias.set(place.alias, place);
      } else if (place.shape !== shape) {
        throw new DecodeError(`The query's \`${printable(name, 80)}\` mixes two shapes: ${place.shape} and ${shape}`);
      }
      renamed += at === 0 ? place.alias : `[${place.alias}]`;
      parent = place;
    }
    return renamed;
  }

  /** What qs made of the aliases, with the real keys and lists. */
  restore(parsed: unknown, shape: Shape = 'object'): unknown {
    if (shape === 'value') return parsed;
    const entries = Object.entries(parsed as object).map(([alias, inner]) => {
      const place = this.#byAlias.get(alias) as Place;
      return [place.key, this.restore(inner, place.shape)] as const;
    });
    return shape === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }
}

/** `a[k][]` gives `a`, `k` and `''`. A name whose brackets do not pair up is one key. */
function keysOf(name: string): string[] {
  const [first = '', ...rest] = name.split('[');
  const isPath = rest.every((part) => part !== '' && part.indexOf(']') === part.length - 1);
  return isPath ? [first, ...rest.map((part) => part.slice(0, -1))] : [name];
}

function shapeAt(keys: readonly string[], at: number): Shape {
  if (at === keys.length - 1) return 'value';
  return keys[at + 1] === '' ? 'list' : 'object';
}

/** Whether a list's latest item takes the rest of `keys` without a key repeating. If not, the next item begins. */
function hasRoom(place: Place | undefined, keys: readonly string[], at: number): boolean {
  if (place === undefined) return true;
  if (place.shape === 'value' || place.shape !== shapeAt(keys, at)) return false;
  return place.shape === 'list' || hasRoom(place.inside?.get(keys[at + 1] as string), keys, at + 1);
}

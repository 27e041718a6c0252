import { ConfigError } from '../errors/errors.js';
import { INSPECT } from '../errors/redaction.js';
import type { Layer, Middleware } from './layer.js';
import { checkOrder } from './order.js';

/** What a stack is made of: plain layers, named layers and other stacks. */
export type StackEntry = Middleware | Layer | Stack;

export type NoLayers = Record<never, never>;

type OptionsOfEntry<Entry> = Entry extends { readonly optionTypes?: infer Options; readonly layers: unknown }
  ? Options
  : Entry extends Layer<infer Name, infer Options>
    ? string extends Name
      ? NoLayers
      : { [Key in Name]: Options }
    : NoLayers;
type Intersect<Union> = (Union extends unknown ? (all: Union) => void : never) extends (all: infer All) => void
  ? All
  : never;
/** With `& unknown` a hover lists the layers, and not each step that led to them. */
type Flatten<Type> = { [Key in keyof Type]: Type[Key] } & unknown;

/** The options of a stack's layers by name, once `Entries` have joined it. */
export type WithLayers<Options, Entries extends readonly StackEntry[]> = Flatten<
  Options & Intersect<OptionsOfEntry<Entries[number]>>
>;

/** An immutable list of layers, outermost first. `Options` maps their names to the options they take. */
export interface Stack<Options = NoLayers> {
  /** A plain layer is listed by its function's name, or as `anonymous`. */
  readonly names: readonly string[];
  readonly layers: readonly Layer[];
  /** Carries `Options` for the type checker, and is never set. */
  readonly optionTypes?: Options;
  /** Adds layers on the inside. */
  use<Entries extends readonly StackEntry[]>(...layers: Entries): Stack<WithLayers<Options, Entries>>;
  /** Adds layers just outside the named one. */
  insertBefore<Entries extends readonly StackEntry[]>(
    name: string,
    ...layers: Entries
  ): Stack<WithLayers<Options, Entries>>;
  /** Adds layers just inside the named one. */
  insertAfter<Entries extends readonly StackEntry[]>(
    name: string,
    ...layers: Entries
  ): Stack<WithLayers<Options, Entries>>;
  replace<Name extends string, Entries extends readonly StackEntry[]>(
    name: Name,
    ...layers: Entries
  ): Stack<WithLayers<Omit<Options, Name>, Entries>>;
  remove<Name extends string>(name: Name): Stack<WithLayers<Omit<Options, Name>, []>>;
}

/** A function's name is a label that its author did not choose for the stack, so it need not be unique. */
const IS_PLAIN = Symbol.for('scallion.plainLayer');

class LayerList {
  readonly layers: readonly Layer[];
  readonly names: readonly string[];

  constructor(entries: readonly StackEntry[]) {
    this.layers = Object.freeze(entries.flatMap(toLayers));
    this.names = Object.freeze(this.layers.map(({ name }) => name));
    const chosen = this.layers.filter((layer) => !(IS_PLAIN in layer)).map(({ name }) => name);
    const repeated = chosen.find((name, index) => chosen.indexOf(name) !== index);
    if (repeated !== undefined) {
      throw new ConfigError(
        `The stack has two layers named "${repeated}". Give one another \`name\`, or use replace()`,
      );
    }
    checkOrder(this.layers);
    Object.freeze(this);
  }

  use(...entries: StackEntry[]): LayerList {
    return new LayerList([...this.layers, ...entries]);
  }

  insertBefore(name: string, ...entries: StackEntry[]): LayerList {
    return this.#splice(this.#indexOf(name), 0, entries);
  }

  insertAfter(name: string, ...entries: StackEntry[]): LayerList {
    return this.#splice(this.#indexOf(name) + 1, 0, entries);
  }

  replace(name: string, ...entries: StackEntry[]): LayerList {
    return this.#splice(this.#indexOf(name), 1, entries);
  }

  remove(name: string): LayerList {
    return this.replace(name);
  }

  toJSON(): object {
    return { names: this.names };
  }

  [INSPECT](): string {
    return `Stack [${this.names.join(', ')}]`;
  }

  #splice(start: number, count: number, entries: StackEntry[]): LayerList {
    return new LayerList([...this.layers.slice(0, start), ...entries, ...this.layers.slice(start + count)]);
  }

  #indexOf(name: string): number {
    const index = this.names.indexOf(name);
    if (index === -1)
      throw new ConfigError(`The stack has no layer named "${name}". It has: ${this.names.join(', ') || 'none'}`);
    if (index !== this.names.lastIndexOf(name)) throw new ConfigError(`The stack has several layers named "${name}"`);
    return index;
  }
}

/** Makes a stack, with the first layer outermost. A repeated name or a broken order rule is a `ConfigError`. */
export function createStack<Entries extends readonly StackEntry[]>(
  ...layers: Entries
): Stack<WithLayers<NoLayers, Entries>> {
  return new LayerList(layers) as unknown as Stack<WithLayers<NoLayers, Entries>>;
}

export function isStack(value: unknown): value is Stack {
  return Array.isArray((value as Partial<Stack> | null | undefined)?.layers);
}

function toLayers(entry: StackEntry, index: number): readonly Layer[] {
  if (isStack(entry)) return entry.layers;
  if (typeof entry === 'function') {
    const layer = { name: entry.name || 'anonymous', kinds: [], outside: [], inside: [], handle: entry };
    return [Object.freeze({ ...layer, [IS_PLAIN]: true }) as unknown as Layer];
  }
  if (typeof (entry?.handle ?? entry?.before ?? entry?.after) === 'function' && Array.isArray(entry.kinds))
    return [entry];
  throw new ConfigError(`Layer ${index + 1} is not a function, a stack or the result of defineMiddleware()`);
}

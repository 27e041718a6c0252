import type { Context, Outcome } from '@scallion/core';
import { digest } from '../storage/keys.js';
import type { Change } from './identity.js';

/** What the layers further in were last seen to do. One that has signed a call in may do so again at any time. */
type Conduct = 'leaves alone' | 'changes' | 'signs in';
type Step = Context['layers'][number];

/** Ours, which never change who is asking. */
const NEUTRAL = new Set([
  ...['errorMapping', 'retry', 'hedge', 'circuitBreaker', 'limit', 'balance'],
  ...['logger', 'monitor', 'openTelemetry', 'cache', 'httpCache', 'dedupe'],
]);
const MOST_STACKS = 1000;
const MOST_URLS = 10_000;

const ids = new WeakMap<object, number>();
let lastId = 0;

/**
 * The strangers' layers between a cache and the adapter, for one call. A hit never reaches them, so it may answer only
 * where they are known to leave the request as it is.
 */
export class InnerLayers {
  /** Equal for the very same layers with equal options. */
  readonly id: string;
  /** Equal for layers that look alike, in any process. Empty where there are none. */
  readonly print: string;
  readonly #seen: Seen;

  constructor(steps: readonly Step[], seen: Seen) {
    const options = steps.map(({ options }) => printOptions(options));
    this.id = steps.map(({ layer }, at) => `${idOf(layer)} ${options[at]}`).join();
    this.print = steps.map(({ layer }, at) => digest(`${layer.name} ${sourceOf(layer)} ${options[at]}`)).join();
    this.#seen = seen;
  }

  /** Whether an answer that came through the layers `through` may stand for one to `url` that would come through these. */
  allow(url: URL, through?: string): boolean {
    if (this.id === '') return true;
    const conduct = this.#seen.conducts.get(this.id);
    // Another process vouches for them, unless this one has met others that look the same.
    if (conduct === undefined) return through === this.print && !this.#seen.prints.has(this.print);
    if (conduct !== 'leaves alone') return false;
    // A layer may sign in for some URLs only, so what it did with another says nothing of other layers' answer to this.
    return through === undefined || through === this.print || this.#seen.leftAlone.has(this.#at(url));
  }

  get haveSignedIn(): boolean {
    return this.#seen.conducts.get(this.id) === 'signs in';
  }

  /** Learns from a request of this call's own, and says whether it is known to have gone as it was asked for. */
  observe(ctx: Context, { response }: Outcome, change: Change | undefined): boolean {
    // It was turned away, perhaps before it met them.
    if (change === undefined && response === undefined && ctx.sent.length === 0) return false;
    const { conducts, prints, leftAlone } = this.#seen;
    if (this.id !== '' && !this.haveSignedIn) {
      if (conducts.size >= MOST_STACKS) for (const known of [conducts, prints]) known.clear();
      conducts.set(this.id, change === undefined ? 'leaves alone' : change.signsIn ? 'signs in' : 'changes');
      prints.add(this.print);
      if (leftAlone.size >= MOST_URLS) leftAlone.clear();
      if (change === undefined) leftAlone.add(this.#at(ctx.request.url));
      else leftAlone.delete(this.#at(ctx.request.url));
    }
    return change === undefined;
  }

  #at(url: URL): string {
    return digest(`${this.id} ${url.href}`);
  }
}

interface Seen {
  readonly conducts: Map<string, Conduct>;
  readonly prints: Set<string>;
  /** The pairs of layers and URL whose last request went as it was asked for. */
  readonly leftAlone: Set<string>;
}

/** For the layer of this name: finds a call's inner layers, and remembers their conduct from call to call. */
export function innerLayersOf(name: string): (ctx: Context) => InnerLayers {
  const seen: Seen = { conducts: new Map(), prints: new Set(), leftAlone: new Set() };
  const known = new WeakMap<Context['layers'], InnerLayers>();
  return ({ layers }) => {
    let inner = known.get(layers);
    if (inner === undefined) {
      const steps = layers.slice(layers.findIndex(({ layer }) => layer.name === name) + 1);
      inner = new InnerLayers(steps.filter(isForeign), seen);
      known.set(layers, inner);
    }
    return inner;
  };
}

/** Equal for calls that chose the same stores, for the caches on either side of the layer that asks. */
export function chosenStores(layers: Context['layers']): string {
  let chosen = '';
  for (const { layer, options } of layers) {
    const store = (options as { store?: object } | undefined)?.store;
    if (store && typeof store === 'object' && layer.kinds.some((kind) => kind === 'cache' || kind === 'httpCache'))
      chosen += ` ${layer.name} ${idOf(store)}`;
  }
  return chosen;
}

function isForeign({ layer: { name, kinds } }: Step): boolean {
  return !kinds.some((kind) => NEUTRAL.has(kind)) && name !== 'redirects' && name !== 'toFetch.gather';
}

function idOf(thing: object): number {
  const id = ids.get(thing) ?? ++lastId;
  ids.set(thing, id);
  return id;
}

/** A plain layer may have no name, and then only its code tells it from another. */
function sourceOf(layer: Step['layer']): string {
  return layer.name === 'anonymous' ? String((layer as { handle?: unknown }).handle) : '';
}

function printOptions(options: unknown): string {
  try {
    return JSON.stringify(options, (_key, value) => (typeof value === 'function' ? idOf(value) : value)) ?? '';
  } catch {
    return String(Object(options) === options ? idOf(options as object) : options);
  }
}

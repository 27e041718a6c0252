import type { Layer } from '@scallion/core';
import type { Clock } from './fakes/clock.js';
import type { Random } from './fakes/random.js';
import type { Ledger } from './model/ledger.js';
import type { Tokens } from './model/tokens.js';
import type { Product } from './product.js';
import type { Scenario } from './scenario.js';

/** A read that was answered with a record, as far as that bears on how old the record may be. */
export interface Read {
  /** Whether the caller was told that it is stale. */
  readonly isStale: boolean;
  /** Whether the caller said `no-cache`. */
  readonly noCache: boolean;
  /** What the service said. */
  readonly cacheControl: string;
}

/** How a layer joins the simulation, and what its manual lets it do. Times are milliseconds. */
export interface LayerRow<Settings extends object = object> {
  /** Draws settings, as plain data. */
  pick(random: Random): Settings;
  /** Makes the layer for `user`, or none to leave it out of that user's stack. */
  build(settings: Settings, world: World, user: string): Layer | undefined;
  /** Whether the first release lacks the layer, or these settings. Default: no. */
  isRecent?(settings: Settings): boolean;
  /** Users for whom this is equal share one layer. Default: all do. */
  owner?(settings: Settings, user: string): string;
  /** Whether it tells the service who is asking, so that the call need not. Default: no. */
  namesUser?(settings: Settings): boolean;
  /** How much older it may make an answer. Default: 0. */
  addsAge?(settings: Settings, read: Read): number;
  /** For how long an answer that has passed through it must stand in for a 5xx. Default: 0. */
  standsInFor?(settings: Settings): number;
  /** Whether a cache may rightly take one user's calls through it for different users'. Default: no. */
  readonly hidesSameness?: boolean;
  /** Whether it may store a `set-cookie`, and hand it to the same user's later calls. Default: no. */
  keepsCookies?(settings: Settings): boolean;
  /** Whether it goes on with a download that is cut, of which its runs then get more. Default: no. */
  resumes?(settings: Settings): boolean;
  /** How long its work may outlast the last call. Default: 0. */
  readonly lingers?: number;
  /** Whether a call through it may be refused with a `ConfigError`. Default: no. */
  readonly mayBeRefused?: boolean;
  /** Of two layers that have a rank, the lower goes outside. Default: it goes anywhere. */
  readonly rank?: number;
  /** It is left out of a stack that has this layer. */
  readonly yieldsTo?: string;
  /** It is drawn this many times less often. Default: 1. */
  readonly rarity?: number;
}

/** In the recommended order, outermost first. */
export type LayerTable = Readonly<Record<string, LayerRow>>;

/** Types a row's functions by what its `pick` returns. */
export function row<Settings extends object>(definition: LayerRow<Settings>): LayerRow {
  return definition;
}

/** The stack's layers, each with its row. */
export function rowsOf({ scenario, table }: World): { row: LayerRow; settings: object }[] {
  return scenario.stack.map(({ layer, settings }) => {
    const found = table[layer];
    if (found === undefined) throw new Error(`The table of layers has no "${layer}"`);
    return { row: found, settings };
  });
}

/** What is under test: a build, and the layers that a stack may take from it. */
export interface Subject {
  readonly product: Product;
  readonly table: LayerTable;
}

/** What the parts of one run share. */
export interface World extends Subject {
  readonly scenario: Scenario;
  readonly clock: Clock;
  readonly ledger: Ledger;
  readonly tokens: Tokens;
  /** Run when the run ends. */
  readonly cleanUps: (() => void)[];
}

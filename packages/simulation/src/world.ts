import type { Clock } from './fakes/clock.js';
import type { LayerTable } from './layer-row.js';
import type { Ledger } from './model/ledger.js';
import type { Tokens } from './model/tokens.js';
import type { Product } from './product.js';
import type { Scenario } from './scenario.js';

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

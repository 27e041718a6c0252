import { generate } from './generate.js';
import { run } from './run.js';
import type { Subject } from './world.js';

/** Seeds from `from`, and below `to`. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Tally {
  calls: number;
  requests: number;
  failures: { seed: number; invariant: string }[];
}

/** Runs each seed of a range. */
export async function sweep(subject: Subject, { from, to }: Range): Promise<Tally> {
  const tally: Tally = { calls: 0, requests: 0, failures: [] };
  for (let seed = from; seed < to; seed++) {
    const { ledger, violations } = await run(subject, generate(seed, subject.table));
    tally.calls += ledger.calls.size;
    tally.requests += ledger.exchanges.length;
    tally.failures.push(...violations.map(({ invariant }) => ({ seed, invariant })));
  }
  return tally;
}

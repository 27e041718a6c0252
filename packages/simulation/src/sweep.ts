import { generate } from './generate.js';
import { isFirstRelease } from './product.js';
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

/** Runs each seed of a range whose stack the build under test can make. */
export async function sweep(subject: Subject, { from, to }: Range): Promise<Tally> {
  const tally: Tally = { calls: 0, requests: 0, failures: [] };
  for (let seed = from; seed < to; seed++) {
    const scenario = generate(seed, subject.table);
    const isRecent = scenario.stack.some(({ layer, settings }) => subject.table[layer]?.isRecent?.(settings));
    if (isRecent && isFirstRelease(subject.product)) continue;
    const { ledger, violations } = await run(subject, scenario);
    tally.calls += ledger.calls.size;
    tally.requests += ledger.exchanges.length;
    tally.failures.push(...violations.map(({ invariant }) => ({ seed, invariant })));
  }
  return tally;
}

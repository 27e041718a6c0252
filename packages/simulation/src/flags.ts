import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { INVARIANT_NAMES } from './invariants/index.js';
import type { Range } from './sweep.js';

const SEEDS = 100_000;
/** A seed is 32 bits. */
const LARGEST = 2 ** 32 - 1;

export interface Flags {
  readonly range: Range;
  readonly jobs: number;
  /** How many failing seeds to shrink for each invariant. */
  readonly show: number;
  readonly only: string | undefined;
  readonly against: string | undefined;
}

/** Reads the command line, and throws an error that names the flag where it is wrong. */
export function readFlags(args: string[]): Flags {
  const text = { type: 'string' } as const;
  const options = { seed: text, seeds: text, count: text, jobs: text, show: text, only: text, against: text };
  const { seed, seeds, count, jobs, show, only, against } = parseArgs({ args, options }).values;
  if ([seed, seeds, count].filter((given) => given !== undefined).length > 1) {
    throw new Error('Give one of --seed, --seeds and --count');
  }
  if (only !== undefined && !INVARIANT_NAMES.includes(only)) {
    throw new Error(`--only takes one of ${INVARIANT_NAMES.join(', ')}`);
  }

  let range: Range = { from: 0, to: whole('--count', count ?? SEEDS, 1) };
  if (seed !== undefined) range = { from: whole('--seed', seed, 0), to: Number(seed) + 1 };
  if (seeds !== undefined) {
    const [, first, last] = /^(\d+)-(\d+)$/.exec(seeds) ?? [];
    if (first === undefined || last === undefined) throw new Error('--seeds takes a range, such as 100-199');
    range = { from: whole('--seeds', first, 0), to: whole('The end of --seeds', last, Number(first)) + 1 };
  }
  return {
    range,
    jobs: whole('--jobs', jobs ?? availableParallelism(), 1),
    show: whole('--show', show ?? 1, 0),
    only,
    against,
  };
}

function whole(flag: string, given: string | number, least: number): number {
  if (/^\d+$/.test(String(given)) && Number(given) >= least && Number(given) <= LARGEST) return Number(given);
  throw new Error(`${flag} takes a whole number from ${least} to ${LARGEST}, not "${given}"`);
}

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Flags, readFlags } from './flags.js';
import { generate } from './generate.js';
import { INVARIANT_NAMES } from './invariants/index.js';
import { LAYERS } from './layers.js';
import { loadBuild } from './product.js';
import { describe, explain } from './report.js';
import { run } from './run.js';
import { spread } from './spread.js';
import type { Tally } from './sweep.js';

const PROGRESS_EVERY = 10_000;

/** Resolves to whether every seed passed. */
async function simulate({ range, jobs, show, only, against }: Flags): Promise<boolean> {
  const checkout =
    against === undefined ? resolve(import.meta.dirname, '../../..') : resolve(process.env.INIT_CWD ?? '', against);
  if (!existsSync(join(checkout, 'dist/core.js'))) throw new Error(`${checkout} has no build. Run npm run build there`);
  const subject = { product: await loadBuild(checkout), table: LAYERS };

  const startedAt = performance.now();
  const total: Tally = { calls: 0, requests: 0, failures: [] };
  let seeds = 0;
  await spread(checkout, range, jobs, ({ calls, requests, failures }, count) => {
    total.calls += calls;
    total.requests += requests;
    total.failures.push(...failures.filter(({ invariant }) => only === undefined || invariant === only));
    seeds += count;
    if (seeds % PROGRESS_EVERY < count) console.log(`${seeds} seeds, ${total.failures.length} failures`);
  });
  const seconds = ((performance.now() - startedAt) / 1000).toFixed(1);

  const summary: string[] = [];
  for (const name of INVARIANT_NAMES) {
    const failing = total.failures
      .flatMap(({ seed, invariant }) => (invariant === name ? seed : []))
      .sort((a, b) => a - b);
    for (const seed of failing.slice(0, show)) {
      console.log(`${await explain(subject, seed, name, against === undefined ? '' : ` --against ${checkout}`)}\n`);
    }
    if (failing.length > 0)
      summary.push(`"${name}" is broken by ${failing.length}, first ${failing.slice(0, 8).join(', ')}`);
  }
  if (seeds === 1 && summary.length === 0) {
    const scenario = generate(range.from, LAYERS);
    console.log(describe(scenario, (await run(subject, scenario)).ledger).join('\n'));
  }
  console.log(`${seeds} seeds, ${total.calls} calls and ${total.requests} requests in ${seconds} s`);
  console.log(summary.join('\n') || 'All passed');
  return summary.length === 0;
}

try {
  process.exitCode = (await simulate(readFlags(process.argv.slice(2)))) ? 0 : 1;
} catch (error) {
  console.error(String(error));
  process.exitCode = 2;
}

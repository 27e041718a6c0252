import { describe, expect, test } from 'vitest';
import { subject } from '../test/subject.js';
import { readFlags } from './flags.js';
import { generate } from './generate.js';
import { describe as describeRun, explain } from './report.js';
import { run } from './run.js';
import { sweep } from './sweep.js';

test('the first 300 seeds break no invariant', { timeout: 120_000 }, async () => {
  const { failures, requests } = await sweep(subject, { from: 0, to: 300 });
  const [first] = failures;

  expect(failures, first && (await explain(subject, first.seed, first.invariant))).toEqual([]);
  expect(requests).toBeGreaterThan(1500);
});

test('a seed repeats exactly, whatever ran before it', { timeout: 60_000 }, async () => {
  const seeds = Array.from({ length: 60 }, (_, seed) => seed);
  async function transcripts(order) {
    const bySeed = {};
    for (const seed of order) {
      const scenario = generate(seed, subject.table);
      const { ledger } = await run(subject, scenario);
      bySeed[seed] = [...describeRun(scenario, ledger), ...ledger.outputs.map(({ text }) => text)].join('\n');
    }
    return bySeed;
  }
  const first = await transcripts(seeds);

  expect(await transcripts(seeds.toReversed())).toEqual(first);
  expect(new Set(Object.values(first)).size).toBe(seeds.length);
});

test('cut downloads are read whole, or refused where the record has changed', { timeout: 60_000 }, async () => {
  const ends = new Set();
  for (let seed = 0; seed < 2000 && ends.size < 3; seed++) {
    const scenario = generate(seed, subject.table);
    if (!scenario.stack.some(({ settings }) => settings.resume)) continue;
    const { ledger } = await run(subject, scenario);
    for (const { call, status } of ledger.exchanges) {
      if (status === 206 && call.seen?.body !== undefined) ends.add('whole');
      for (const why of call.error?.text.match(/has changed|ignored the range/) ?? []) ends.add(why);
    }
  }

  expect(ends).toEqual(new Set(['whole', 'has changed', 'ignored the range']));
});

test('a run gives the clock and chance back', async () => {
  const globals = () => [Date, Date.now, performance.now, setTimeout, setImmediate, Math.random, crypto.randomUUID];
  const before = globals();
  await run(subject, generate(1, subject.table));

  expect(globals()).toEqual(before);
});

test('seeds use every layer, and each pair in both orders unless a rule forbids it', () => {
  const { table } = subject;
  const met = new Set();
  for (let seed = 0; seed < 2000; seed++) {
    const names = generate(seed, table).stack.map(({ layer }) => layer);
    for (const [index, outer] of names.entries())
      for (const inner of names.slice(index + 1)) met.add(`${outer} ${inner}`);
  }
  const rows = Object.entries(table);
  const legal = rows.flatMap(([outer, a]) =>
    rows
      .filter(([inner, b]) => outer !== inner && a.yieldsTo !== inner && b.yieldsTo !== outer && !(a.rank > b.rank))
      .map(([inner]) => `${outer} ${inner}`),
  );

  expect(met).toEqual(new Set(legal));
});

describe('flags', () => {
  test.each([
    [[], { from: 0, to: 100_000 }],
    [['--seed', '7'], { from: 7, to: 8 }],
    [['--seeds', '10-19'], { from: 10, to: 20 }],
    [['--count', '50'], { from: 0, to: 50 }],
  ])('%j picks its seeds', (args, range) => expect(readFlags(args).range).toEqual(range));

  test.each([
    ['--seed', 'x'],
    ['--seeds', '9-3'],
    ['--count', '0'],
    ['--jobs', '1.5'],
    ['--only', 'nothing'],
  ])('%s %s is refused by name', (flag, value) => expect(() => readFlags([flag, value])).toThrow(flag));
});

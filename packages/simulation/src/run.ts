import { Callers } from './callers.js';
import { ambientCall, Clock } from './fakes/clock.js';
import { fakeGlobals } from './fakes/globals.js';
import { Random } from './fakes/random.js';
import { findViolations, type Violation } from './invariants/index.js';
import { Ledger } from './model/ledger.js';
import { Tokens } from './model/tokens.js';
import type { Scenario } from './scenario.js';
import type { Subject, World } from './world.js';
import { rowsOf } from './world.js';

/** Longer than any workload takes, even one job at a time. */
const PATIENCE = 600_000;
/** Longer than any incident, open circuit or rate's window lasts. */
const RECOVERY = 10_000;

export interface Result {
  readonly ledger: Ledger;
  readonly violations: Violation[];
}

/** Plays a scenario and judges it. It takes over the process's clock meanwhile, so runs cannot overlap. */
export async function run(subject: Subject, scenario: Scenario): Promise<Result> {
  const ledger = new Ledger(scenario.setting.tracksContext);
  const onCrash = (error: unknown): void => void ledger.crashes.push(String(error));
  const clock = new Clock(onCrash);
  const world: World = { ...subject, scenario, clock, ledger, tokens: new Tokens(scenario, clock), cleanUps: [] };
  world.cleanUps.push(fakeGlobals(clock, new Random(~scenario.seed)));
  process.on('unhandledRejection', onCrash);
  try {
    await play(world);
  } finally {
    process.off('unhandledRejection', onCrash);
    ambientCall.disable();
    for (const cleanUp of world.cleanUps) cleanUp();
  }
  return { ledger, violations: findViolations(world) };
}

async function play(world: World): Promise<void> {
  const { scenario, clock, ledger } = world;
  const callers = new Callers(world);
  const haveFinished = (): boolean => callers.finished === ledger.calls.size;
  for (const operation of scenario.operations) callers.plan(operation);
  await clock.run(PATIENCE, haveFinished);

  await clock.run(rowsOf(world).reduce((sum, { row }) => sum + (row.lingers ?? 0), 0));
  ledger.leftovers.push(
    ...clock.productTimers.map(({ kind, delay }) => `the product's ${kind} of ${delay} ms`),
    ...ledger.exchanges.filter(({ endedAt }) => endedAt === undefined).map(({ serial }) => `request ${serial}`),
    ...callers.leftovers(),
  );

  const at = Math.max(clock.now, ...scenario.incidents.map(({ until }) => until)) + RECOVERY;
  const usual = { method: 'GET', tenant: 'acme', user: 'ann', timeout: 5000, latency: 1 } as const;
  ledger.lastCall = callers.plan({ ...usual, id: -1, at, record: -1, faults: [] });
  await clock.run(PATIENCE, haveFinished);
}

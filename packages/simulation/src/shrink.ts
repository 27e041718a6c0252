import { run } from './run.js';
import type { Operation, Scenario, Setting } from './scenario.js';
import type { Subject } from './world.js';

const OPTIONAL = ['attemptTimeout', 'abortAfter', 'isQueued', 'stream', 'redirect', 'noCache', 'hasOwnKey'] as const;
const APART = 1000;
const PLAIN: Partial<Setting> = {
  userBy: 'x-api-key',
  tenantBy: 'x-tenant-id',
  cacheControl: '',
  hasEtags: false,
  hasLengths: true,
  setsCookies: false,
  tokenLife: 60_000,
  tokenLatency: 5,
  storeLatency: 0,
  tracksContext: false,
};

/** Takes away whatever a scenario does not need to break `invariant`, until no one thing more can go. */
export async function shrink(subject: Subject, failing: Scenario, invariant: string): Promise<Scenario> {
  let smallest = failing;
  for (let hasShrunk = true; hasShrunk; ) {
    hasShrunk = false;
    // After a success the same place holds the next candidate.
    for (let place = 0, candidates = [...simpler(smallest)]; place < candidates.length; ) {
      const candidate = candidates[place] as Scenario;
      const { violations } = await run(subject, candidate);
      if (violations.some((violation) => violation.invariant === invariant)) {
        smallest = candidate;
        candidates = [...simpler(smallest)];
        hasShrunk = true;
      } else place++;
    }
  }
  return smallest;
}

function* simpler(scenario: Scenario): Iterable<Scenario> {
  const { operations, stack, incidents, setting } = scenario;
  for (const fewer of withoutOne(operations)) yield { ...scenario, operations: fewer };
  for (const fewer of withoutOne(stack)) yield { ...scenario, stack: fewer };
  for (const fewer of withoutOne(incidents)) yield { ...scenario, incidents: fewer };
  for (const [index, operation] of operations.entries()) {
    for (const plainer of plainerOperations(operation))
      yield { ...scenario, operations: operations.with(index, plainer) };
  }
  // A call may be needed only because it holds another one back.
  const spread = operations.map((operation) => ({ ...operation, at: operation.id * APART }));
  if (operations.some(({ id, at }) => at !== id * APART)) yield { ...scenario, operations: spread };
  for (const [name, value] of Object.entries(PLAIN)) {
    if (setting[name as keyof Setting] !== value) yield { ...scenario, setting: { ...setting, [name]: value } };
  }
}

function* plainerOperations(operation: Operation): Iterable<Operation> {
  for (const faults of withoutOne(operation.faults)) yield { ...operation, faults };
  for (const name of OPTIONAL) {
    const { [name]: removed, ...rest } = operation;
    if (removed !== undefined) yield rest;
  }
}

function withoutOne<Item>(items: readonly Item[]): Item[][] {
  return items.map((_item, index) => items.toSpliced(index, 1)).reverse();
}

import { Random } from './fakes/random.js';
import { GUEST } from './model/credentials.js';
import {
  FAULTS,
  type Fault,
  INCIDENTS,
  type Incident,
  type Operation,
  RANGE_FAULTS,
  type Scenario,
  type Setting,
} from './scenario.js';
import type { LayerTable } from './world.js';

/** The scenario of a seed. It does not depend on the build under test. */
export function generate(seed: number, table: LayerTable): Scenario {
  const random = new Random(seed);
  const stack = pickOrder(random, table).map(([layer, row]) => ({ layer, settings: row.pick(random) }));
  const setting = pickSetting(random);
  const isHealthy = random.chance(0.25);
  const operations = pickOperations(random, isHealthy);
  const resumes = stack.some(({ layer, settings }) => table[layer]?.resumes?.(settings));
  if (resumes && !isHealthy && random.chance(0.7)) cutDownloads(random, setting, operations);
  const span = (operations.at(-1)?.at ?? 0) + 1;
  const incidents = Array.from({ length: random.below(5) }, (): Incident => {
    const at = random.below(span);
    const kind = random.pick('remove', 'outage', ...INCIDENTS);
    return { kind, at, until: at + random.pick(200, 1000, 4000), record: random.below(2) };
  });
  return {
    seed,
    stack,
    setting,
    operations,
    incidents: incidents.filter(({ kind }) => !isHealthy || kind !== 'outage'),
  };
}

/** A download is at risk only once it is cut, and then from whatever meets the requests for its rest. */
function cutDownloads(random: Random, setting: Setting, operations: Operation[]): void {
  setting.hasEtags = true;
  for (const operation of operations) {
    if (operation.method !== 'GET' || random.chance(0.3)) continue;
    const cut = (): Fault => random.pick('cut the body', 'cut, then change');
    const later = (): Fault => random.pick('none', 'revoke the token', cut(), ...RANGE_FAULTS, random.pick(...FAULTS));
    operation.faults = [cut(), later(), later()];
    if (random.chance(0.5)) operation.stream = 'read';
  }
}

function pickOrder(random: Random, table: LayerTable): [string, LayerTable[string]][] {
  const density = random.pick(0.25, 0.45, 0.7);
  const drawn = Object.entries(table).filter(([, { rarity = 1 }]) => random.chance(density / rarity));
  const chosen = drawn.filter(([, row]) => !drawn.some(([name]) => name === row.yieldsTo));
  if (random.chance(0.4)) return chosen;

  // Layers with a rank keep the places that the shuffle gave them, and trade those among themselves.
  const shuffled = random.shuffled(chosen);
  const ranked = shuffled.filter(([, { rank }]) => rank).sort(([, a], [, b]) => (a.rank ?? 0) - (b.rank ?? 0));
  return shuffled.map((entry) => (entry[1].rank ? (ranked.shift() ?? entry) : entry));
}

function pickSetting(random: Random): Setting {
  const tokenLife = random.pick(1000, 2000, 60_000, 60_000);
  const lifetime = `max-age=${random.pick(0, 1, 3, 60)}`;
  const staleness = random.pick('', '', ', must-revalidate', ', stale-while-revalidate=2', ', stale-if-error=4');
  return {
    userBy: random.pick('authorization', 'cookie', 'x-api-key', 'impersonate-user', 'query', 'path'),
    tenantBy: random.pick('x-tenant-id', 'x-tenant-id', 'baggage', 'query'),
    cacheControl: random.chance(0.25)
      ? random.pick('', 'no-store', 'no-cache', 'private, no-cache')
      : `${random.pick('private, ', 'private, ', 'public, ', '')}${lifetime}${staleness}`,
    hasEtags: random.chance(0.5),
    hasLengths: random.chance(0.6),
    setsCookies: random.chance(0.3),
    tokenLife,
    tokenLatency: random.pick(5, 100, tokenLife > 1400 ? 1400 : 5),
    storeLatency: random.pick(0, 0, 0, 2, 20),
    queue: { concurrency: random.pick(1, 3, 200), memoize: random.chance(0.8) },
    tracksContext: random.chance(0.2),
  };
}

/** Each run leans its own way, since a few things done often meet each other more than all things done evenly. */
function pickOperations(random: Random, isHealthy: boolean): Operation[] {
  const users = random.pick(['ann'], ['ann', 'bob'], ['ann', 'bob', GUEST]);
  const tenants = random.pick(['acme'], ['acme', 'zeta']);
  const records = random.pick(1, 1, 2);
  const pace = random.pick(5, 100, 600, 2000);
  const [writes = 0, queued = 0, streamed = 0, aborted = 0, moved = 0, reloads = 0] = Array.from({ length: 6 }, () =>
    random.pick(0, 0, 0.15, 0.5),
  );
  const faultRate = isHealthy ? 0 : random.pick(0.1, 0.3, 0.6);
  const faults = random.shuffled(FAULTS).slice(0, random.pick(2, 4, FAULTS.length));
  const usualLatency = random.pick(10, 80, 300);
  const usualTimeout = random.pick(850, 2000, 5000);
  const attemptTimeout = random.pick(undefined, 400);

  let at = 0;
  return Array.from({ length: 3 + random.below(13) }, (_, id): Operation => {
    at += random.chance(0.3) ? 0 : random.below(pace);
    const method = random.chance(writes + 0.05)
      ? random.pick('POST', 'POST', 'POST', 'PUT', 'DELETE', 'DELETE')
      : random.pick('HEAD', ...Array<'GET'>(11).fill('GET'));
    const operation: Operation = {
      id,
      at,
      method,
      tenant: random.pick(...tenants),
      user: random.pick(...users),
      record: random.below(records),
      timeout: isHealthy || random.chance(0.8) ? usualTimeout : random.pick(50, 300, 5000),
      latency: random.chance(0.7) ? usualLatency : 1 + random.below(isHealthy ? usualLatency : 900),
      faults: random.chance(faultRate) ? Array.from({ length: 1 + random.below(3) }, () => random.pick(...faults)) : [],
    };
    if (method === 'POST' && !isHealthy && random.chance(0.5)) {
      // A charge is at risk only once an answer is lost, and then from whatever has it sent again.
      operation.faults = [random.pick('act, then 504', 'act, then reset'), random.pick('revoke the token', ...faults)];
    }
    if (attemptTimeout) operation.attemptTimeout = attemptTimeout;
    if (random.chance(aborted / 2)) operation.abortAfter = random.below(2 * usualLatency);
    if (random.chance(queued * 1.6)) operation.isQueued = true;
    if (method === 'GET' && random.chance(streamed)) operation.stream = random.pick('read', 'read', 'cancel');
    if (method === 'GET' && random.chance(reloads / 2)) operation.noCache = true;
    if (method === 'GET' && random.chance(moved)) operation.redirect = random.pick(307, 308);
    if (method === 'POST' && random.chance(moved)) operation.redirect = random.pick(303, 307);
    if (method === 'POST' && random.chance(0.25)) operation.hasOwnKey = true;
    return operation;
  });
}

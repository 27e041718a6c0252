import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { modelled } from '../test/rig.js';

const ALL = ['a', 'b', 'c', 'd', 'e'].map((name) => `${name}.test:1`);
const conducts = fc.constantFrom({}, { ms: 300 }, { status: 503 }, { status: 429 }, { refuses: true }, { ms: 9000 });
const step = fc.oneof(
  fc.record({ endpoint: fc.constantFrom(...ALL), becomes: conducts }),
  fc.record({ calls: fc.integer({ min: 1, max: 12 }), isAborted: fc.boolean() }),
  fc.record({ wait: fc.constantFrom(1, 50, 700, 3000) }),
  fc.record({ list: fc.subarray(ALL) }),
);
const steps = fc.array(step, { minLength: 10, maxLength: 30 });

it('whatever happens, enough replicas stay, pauses are bounded, the books balance and all come back', async () => {
  const property = fc.asyncProperty(steps, fc.constantFrom(0, 0.5, 1), fc.nat(), async (plan, panicThreshold, seed) => {
    let list = ALL;
    const settings = { endpoints: () => list, refresh: 100, ejectAfter: 2, ejectFor: 200, maxEjectFor: 1000 };
    const { client, conduct, replicas, finish, run, visits } = modelled({ ...settings, panicThreshold }, seed);
    const calls = [];
    for (const each of plan) {
      if (each.becomes) conduct[each.endpoint] = each.becomes;
      list = each.list ?? list;
      const controller = new AbortController();
      for (let count = 0; count < (each.calls ?? 0); count++) {
        calls.push(client.safe.post('/', { timeout: 1000, signal: controller.signal }));
      }
      await vi.advanceTimersByTimeAsync(each.wait ?? 1);
      if (each.isAborted) controller.abort();
      const states = replicas.states();
      const serving = states.filter(({ ejectedUntil }) => ejectedUntil === undefined).length;
      if (states.length > 0) expect(serving).toBeGreaterThanOrEqual(Math.max(1, states.length * panicThreshold));
      for (const { ejectedUntil = 0, pending, latency } of states) {
        expect(ejectedUntil).toBeLessThanOrEqual(Date.now() + 1000);
        expect(Math.min(pending, latency)).toBeGreaterThanOrEqual(0);
      }
    }
    await finish(Promise.all(calls));
    expect(replicas.states().filter(({ pending }) => pending !== 0)).toEqual([]);

    list = ALL;
    for (const endpoint of ALL) conduct[endpoint] = {};
    await vi.advanceTimersByTimeAsync(60_000);
    visits.length = 0;
    await run(80);
    expect([...new Set(visits)].sort()).toEqual(ALL);
    vi.useRealTimers();
  });
  await fc.assert(property, { seed: 15, numRuns: 25 });
});

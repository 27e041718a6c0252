import { circuitBreaker } from '@scallion/circuit-breaker';
import { createClient, createResponse, createStack } from '@scallion/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fakeClock } from '../test/rig.js';

const ORIGIN = 'http://service.test';
const settle = () => new Promise((resolve) => setImmediate(resolve));

type Ending = 200 | 404 | 503 | 'abort';
type Flight = { era: object };

/** The rules as the README gives them, with a full history in place of counters. */
class Model {
  now = 0;
  state = 'closed';
  isForced = false;
  era = { since: 0, history: [] as { at: number; failed: boolean }[] };
  probe: { flight: Flight; at: number } | undefined;
  changes: string[] = [];

  enter(state: string, isForced = false) {
    if (state !== this.state) this.changes.push(state);
    Object.assign(this, { state, isForced, probe: undefined, era: { since: this.now, history: [] } });
  }

  tick(ms: number) {
    this.now += ms;
    if (this.state === 'open' && !this.isForced && this.now - this.era.since >= 5000) this.enter('half-open');
  }

  start(): Flight | undefined {
    if (this.state === 'open' || (this.probe && this.now - this.probe.at < 30_000)) return undefined;
    const flight = { era: this.era };
    if (this.state === 'half-open') this.probe = { flight, at: this.now };
    return flight;
  }

  end(flight: Flight, ending: Ending) {
    if (this.probe?.flight === flight) this.probe = undefined;
    if (flight.era !== this.era || ending === 'abort') return;
    if (this.state === 'half-open') return this.enter(ending === 503 ? 'open' : 'closed');
    const { history } = this.era;
    history.push({ at: this.now, failed: ending === 503 });
    const recent = history.filter(({ at }) => this.now - at < 30_000);
    const isStreak = history.length >= 3 && history.slice(-3).every(({ failed }) => failed);
    const isRate = recent.length >= 4 && recent.filter(({ failed }) => failed).length * 2 >= recent.length;
    if (isStreak || isRate) this.enter('open');
  }
}

const ending = fc.constantFrom<Ending>(200, 404, 503, 503, 503, 'abort');
const step = fc.oneof(
  { weight: 16, arbitrary: fc.constant({ do: 'start' as const }) },
  { weight: 14, arbitrary: fc.record({ do: fc.constant('end' as const), which: fc.nat(), ending }) },
  { weight: 6, arbitrary: fc.record({ do: fc.constant('tick' as const), ms: fc.constantFrom(1000, 4000, 25_000) }) },
  {
    weight: 1,
    arbitrary: fc.constantFrom({ do: 'force' as const }, { do: 'reset' as const }, { do: 'reset' as const }),
  },
);

test('follows the model through interleaved calls, clock ticks and controls', { timeout: 30_000 }, async () => {
  const tick = fakeClock();
  const reasons = new Set<string>();
  const property = fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 120, size: 'max' }), async (steps) => {
    const model = new Model();
    const changes: string[] = [];
    const breaker = circuitBreaker({
      failureThreshold: 3,
      failureRate: { minimumCalls: 4 },
      resetTimeout: 5000,
      onStateChange: ({ to, reason }) => [changes.push(to), reasons.add(reason)],
    });
    const arrivals: ((status: number) => void)[] = [];
    const client = createClient({
      stack: createStack(breaker),
      timeout: false,
      adapter: () => new Promise((resolve) => arrivals.push((status) => resolve(createResponse({ status })))),
    });
    const flights: ((ending: Ending) => Promise<unknown>)[] = [];

    for (const step of steps) {
      if (step.do === 'start') {
        const controller = new AbortController();
        const result = client.safe.get(ORIGIN, { signal: controller.signal });
        await settle();
        const [flight, answer] = [model.start(), arrivals.pop()];
        expect(answer !== undefined).toBe(flight !== undefined);
        if (!flight) expect(await result).toMatchObject({ error: { code: 'CIRCUIT_OPEN' } });
        else {
          flights.push((ending) => {
            model.end(flight, ending);
            if (ending === 'abort') controller.abort();
            else answer?.(ending);
            return result;
          });
        }
      } else if (step.do === 'end') {
        await flights.splice(step.which % (flights.length || 1), 1)[0]?.(step.ending);
      } else if (step.do === 'tick') {
        tick(step.ms);
        model.tick(step.ms);
      } else if (step.do === 'force') {
        breaker.forceOpen(ORIGIN);
        model.enter('open', true);
      } else {
        breaker.reset(ORIGIN);
        model.enter('closed');
      }
      expect(breaker.state(ORIGIN)).toBe(model.state);
    }
    expect(changes).toEqual(model.changes);
    for (const end of flights) await end('abort');
  });
  await fc.assert(property, { seed: 3, numRuns: 100 });
  expect([...reasons].sort()).toEqual(['failureRate', 'failureThreshold', 'forced', 'probe', 'reset', 'resetTimeout']);
});

import { createClient, createResponse, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { ending, fakeClock } from '../test/rig.js';

/** The rules, as plainly as they can be written: lists, and a clock that moves a millisecond at a time. */
class Model {
  now = 0;
  calls = [];
  constructor(settings) {
    this.settings = settings;
  }

  where(state, key) {
    return this.calls.filter((call) => call.state === state && (key === undefined || call.key === key));
  }

  hasRoom(key) {
    const { concurrency = Infinity, rate = { calls: Infinity, per: 0 } } = this.settings;
    const recent = this.calls.filter((call) => call.key === key && call.startedAt > this.now - rate.per);
    return this.where('running', key).length < concurrency && recent.length < rate.calls;
  }

  arrive(key, timeout) {
    const isFull = !this.hasRoom(key) && this.where('waiting', key).length >= this.settings.maxWaiting;
    this.calls.push({ key, state: isFull ? 'LIMIT' : 'waiting', deadline: this.now + (timeout || Infinity) });
  }

  settle() {
    for (const call of [...this.where('waiting'), ...this.where('running')]) {
      if (call.deadline <= this.now) call.state = 'TIMEOUT';
    }
    for (const call of this.where('waiting')) {
      if (this.hasRoom(call.key)) Object.assign(call, { state: 'running', startedAt: this.now });
    }
  }
}

const rate = fc.record({ calls: fc.integer({ min: 1, max: 4 }), per: fc.integer({ min: 1, max: 12 }) });
const concurrency = fc.integer({ min: 1, max: 3 });
const maxWaiting = fc.integer({ min: 0, max: 6 });
const anySettings = fc.oneof(
  fc.record({ concurrency, maxWaiting }),
  fc.record({ rate, maxWaiting }),
  fc.record({ concurrency, rate, maxWaiting }),
);
const anyStep = fc.oneof(
  {
    weight: 4,
    arbitrary: fc.record({ key: fc.constantFrom('a', 'a', 'b'), timeout: fc.constantFrom(false, false, 3, 10) }),
  },
  { weight: 2, arbitrary: fc.record({ finish: fc.nat() }) },
  { weight: 1, arbitrary: fc.record({ abort: fc.nat() }) },
  { weight: 2, arbitrary: fc.record({ wait: fc.integer({ min: 1, max: 8 }) }) },
);

test('every call starts, waits or fails exactly when the model says', { timeout: 60_000 }, async () => {
  fakeClock();
  const property = fc.asyncProperty(
    anySettings,
    fc.array(anyStep, { minLength: 20, maxLength: 60 }),
    async (settings, steps) => {
      const model = new Model(settings);
      const zero = performance.now();
      const real = [];
      const adapter = (request) =>
        new Promise((resolve) => {
          const finish = () => resolve(createResponse());
          Object.assign(real[request.url.pathname.slice(1)], {
            state: 'running',
            startedAt: performance.now() - zero,
            finish,
          });
        });
      const client = createClient({ adapter, stack: createStack(limit(settings)) });
      const pick = (calls, index) => model.calls.indexOf(calls[index % calls.length]);
      const view = (calls) => calls.map(({ state, startedAt }) => `${state} ${startedAt}`).join();

      for (const step of steps) {
        if ('key' in step) {
          const call = { state: 'waiting', controller: new AbortController() };
          const url = `http://${step.key}.test/${real.push(call) - 1}`;
          void ending(client.get(url, { timeout: step.timeout, signal: call.controller.signal })).then((state) => {
            call.state = state;
          });
          model.arrive(step.key, step.timeout);
        } else if ('finish' in step) {
          const index = pick(model.where('running'), step.finish);
          real[index]?.finish();
          if (index >= 0) model.calls[index].state = 200;
        } else if ('abort' in step) {
          const index = pick([...model.where('waiting'), ...model.where('running')], step.abort);
          real[index]?.controller.abort();
          if (index >= 0) model.calls[index].state = 'ABORTED';
        }
        model.settle();
        for (let left = step.wait ?? 0; left > 0; left--) {
          model.now++;
          model.settle();
        }
        await vi.advanceTimersByTimeAsync(step.wait ?? 0);
        expect(view(real)).toBe(view(model.calls));
      }

      for (const { controller } of real) controller.abort();
      await vi.advanceTimersByTimeAsync(0);
      expect(vi.getTimerCount()).toBe(0);
    },
  );
  await fc.assert(property, { seed: 8, numRuns: 200 });
});

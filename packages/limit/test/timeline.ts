import { createClient, createResponse, createStack } from '@scallion/core';
import { vi } from 'vitest';
import { ending, fakeClock } from './rig.js';

export const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** The start of every timeline: a whole second. */
export const EPOCH = Date.UTC(2030, 0, 1);

/** The layers in front of a model service, on a fake clock. `answer` gets each request's number, and the request. */
export function timeline(layers, answer, options = {}) {
  vi.useRealTimers();
  fakeClock();
  vi.setSystemTime(EPOCH);
  const starts: number[] = [];
  const adapter = async (request, call) =>
    createResponse(await answer(starts.push(Date.now() - EPOCH) - 1, request, call));
  const stack = createStack(...layers);
  const client = createClient({ baseUrl: 'http://a.test', adapter, timeout: false, stack, ...options });
  const call = (path = '/', own = {}) => ending(client.get(path, own));

  /** Runs the clock until `work` is done. */
  async function run(work) {
    let isDone = false;
    const done = work.finally(() => {
      isDone = true;
    });
    await vi.advanceTimersByTimeAsync(0);
    while (!isDone) await vi.advanceTimersToNextTimerAsync();
    return done;
  }

  /** Makes `total` calls, `atOnce` at a time, and gives how each ended. */
  async function crowd(total: number, atOnce = total, own = {}) {
    const endings: unknown[] = [];
    let left = total;
    async function work() {
      while (left-- > 0) endings.push(await call('/', own));
    }
    await run(Promise.all(Array.from({ length: atOnce }, work)));
    return endings;
  }
  return { starts, call, run, crowd };
}

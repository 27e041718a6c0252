import { ConfigError, ConnectionError } from '@scallion/core';
import { expect, it, vi } from 'vitest';
import { A, B, modelled } from '../test/rig.js';

it('calls share a lookup, follow a new list, and leave no timer', async () => {
  const endpoints = vi.fn().mockResolvedValueOnce([A]).mockResolvedValue([B]);
  const { run, visits, events } = modelled({ endpoints, refresh: 1000 });
  await run(3, undefined, 3);
  expect(vi.getTimerCount()).toBe(0);
  await vi.advanceTimersByTimeAsync(60_000);
  await run(2, undefined, 2);
  expect([visits, endpoints.mock.calls.length]).toEqual([[A, A, A, B, B], 2]);
  expect(events.at(-1)).toEqual({ type: 'discovered', added: [B], removed: [A] });
});

const faults = {
  fails: () => Promise.reject(new Error('Down')),
  'is empty': () => [],
  'is malformed': () => [B, 'b.test'],
  hangs: () => new Promise(() => {}),
};

it.for(Object.keys(faults))('the last list stays when a lookup %s', async (fault) => {
  const endpoints = vi.fn().mockResolvedValueOnce([A]).mockImplementation(faults[fault]);
  const { run, visits, events } = modelled({ endpoints, refresh: 1000 });
  for (let round = 0; round < 3; round++) {
    await run(1);
    await vi.advanceTimersByTimeAsync(6000);
  }
  expect([visits, events.at(-1).type]).toEqual([[A, A, A], 'discoveryFailed']);
  expect(endpoints.mock.lastCall[0].signal.aborted).toBe(fault === 'hangs');
});

it.for(Object.keys(faults))('a call fails unsent when the first lookup %s, and the next asks again', async (fault) => {
  const { client, run, visits } = modelled({
    endpoints: vi.fn().mockImplementationOnce(faults[fault]).mockReturnValue([A]),
  });
  const [first, second] = await run(2, () => client.get('/').catch((error) => error));
  expect(first).toBeInstanceOf(fault === 'is malformed' ? ConfigError : ConnectionError);
  expect([second.status, visits]).toEqual([200, [A]]);
});

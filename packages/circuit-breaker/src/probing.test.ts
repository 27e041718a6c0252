import { expect, test } from 'vitest';
import { rig } from '../test/rig.js';

async function halfOpen(settings = {}) {
  const parts = await rig({ failureThreshold: 1, ...settings });
  await parts.call(500);
  parts.tick(10_000);
  return parts;
}

test('of 20 calls at half-open one is the probe, and its 404 closes the circuit', async () => {
  const { call, seen, changes } = await halfOpen();
  const results = await Promise.all(Array.from({ length: 20 }, () => call(404)));
  expect(results).toEqual([404, ...Array(19).fill('CIRCUIT_OPEN')]);
  expect(seen).toHaveLength(2);
  expect(changes.map(({ to }) => to)).toEqual(['open', 'half-open', 'closed']);
});

test('an aborted probe frees the slot', async () => {
  const { hold, call, state } = await halfOpen();
  const controller = new AbortController();
  const probe = await hold({ signal: controller.signal });
  controller.abort();
  expect([await probe.result, state(), await call(200), state()]).toEqual(['ABORTED', 'half-open', 200, 'closed']);
});

test('a probe without a deadline loses its slot after 30 s', async () => {
  const { hold, call, tick, state } = await halfOpen();
  const probe = await hold({ timeout: false });
  tick(29_999);
  expect(await call(200)).toBe('CIRCUIT_OPEN');
  tick(1);
  expect([await call(200), await probe.answer(500), state()]).toEqual([200, 500, 'closed']);
});

test('a failure that lands after the circuit has changed state is ignored', async () => {
  const { hold, call, tick, state } = await rig({ failureThreshold: 1 });
  const late = await hold();
  await call(500);
  tick(10_000);
  await call(200);
  expect([await late.answer(500), state()]).toEqual([500, 'closed']);
});

test('an isFailure that throws fails its call and frees the slot', async () => {
  const isFailure = ({ response }: { response: { status: number } }) => {
    if (response.status === 418) throw new Error('bug');
    return response.status === 500;
  };
  const { call } = await halfOpen({ isFailure });
  expect([await call(418), await call(200)]).toEqual(['bug', 200]);
});

test('a clock that is set back does not prolong the wait', async () => {
  const { call, tick } = await rig({ failureThreshold: 1 });
  await call(500);
  tick(-3_600_000);
  expect(await call(200)).toBe('CIRCUIT_OPEN');
  tick(10_000);
  expect(await call(200)).toBe(200);
});

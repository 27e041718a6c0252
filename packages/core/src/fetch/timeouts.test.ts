import { createClient, toFetch } from '@scallion/core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../../test/serve.js';

it.each([
  ['gives way to a caller with a signal', undefined, true, 200],
  ['applies to a caller without one', undefined, false, 'total'],
  ['applies where it was chosen, though it is the same', 30_000, true, 'total'],
  ['gives way beside a longer one that was chosen', 120_000, true, 200],
  ['applies to silence where that was chosen', { idle: 60_000 }, true, 'idle'],
])('the default timeout %s', async (_rule, timeout, hasSignal, expected) => {
  const arrived = {};
  const held = new Promise((resolve) => {
    arrived.resolve = resolve;
  });
  const server = await serve((_request, response) => arrived.resolve(response));
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());

  const signal = hasSignal ? new AbortController().signal : undefined;
  const result = toFetch(createClient({ timeout }))(server.url, { signal }).then(
    ({ status }) => status,
    ({ cause }) => cause.phase,
  );
  const response = await held;
  await vi.advanceTimersByTimeAsync(90_000);
  response.end();
  expect(await result).toBe(expected);
});

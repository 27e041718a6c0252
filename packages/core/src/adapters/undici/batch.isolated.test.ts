import { syncBuiltinESMExports } from 'node:module';
import timers from 'node:timers';
import { createClient } from '@scallion/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../../../test/serve.js';

test('a fake clock that replaces the exports of node:timers holds no response back', async () => {
  const held = [];
  const server = await serve((_request, response) => {
    if (held.push(response) === 3) for (const each of held) each.end();
  });
  const fake = vi.spyOn(timers, 'setImmediate').mockImplementation(() => undefined);
  syncBuiltinESMExports();
  onTestFinished(() => {
    fake.mockRestore();
    syncBuiltinESMExports();
  });
  const client = createClient({ baseUrl: server.url, proxy: false, timeout: 5000 });
  expect(await Promise.all([client.get('/'), client.get('/'), client.get('/')])).toMatchObject(
    Array(3).fill({ status: 200 }),
  );
});

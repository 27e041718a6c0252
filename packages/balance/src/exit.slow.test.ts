import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { serve } from '../test/rig.js';

it('a process exits by itself, with idle connections and a lookup under way', { timeout: 60_000 }, async () => {
  const keptOpen = (request, response) => {
    request.socket.server.keepAliveTimeout = 600_000;
    response.setHeader('connection', 'keep-alive').end();
  };
  const { endpoints } = await serve(keptOpen, keptOpen);
  const script = fileURLToPath(new URL('../test/idle-process.ts', import.meta.url));
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const args = ['--import', 'tsx', script, ...endpoints];
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, timeout: 50_000 });
  // Had it waited for them, the connections would be closed, and the lookup would have failed.
  expect(JSON.parse(stdout)).toEqual({ isIdle: true, events: ['discovered'] });
});

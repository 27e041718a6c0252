import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it('survives a short soak', { timeout: 120_000 }, async () => {
  const script = fileURLToPath(new URL('soak.ts', import.meta.url));
  const { error, stdout, stderr } = await new Promise((resolve) => {
    const args = ['--import', 'tsx', script, '--calls', '20000', '--seed', '3'];
    execFile(process.execPath, args, (error, stdout, stderr) => resolve({ error, stdout, stderr }));
  });
  expect(stdout.match(/^ok/gm), `${stdout}${error}`).toHaveLength(5);
  expect([error, stderr]).toEqual([null, '']);
  expect(stdout).not.toMatch(/":0\b/);
});

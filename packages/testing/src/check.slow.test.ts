import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { rejection } from '../../core/test/serve.js';

test('the suites run under node:test, which reports a broken rule and then exits by itself', async () => {
  const script = fileURLToPath(new URL('../test/under-node-test.ts', import.meta.url));
  const cwd = fileURLToPath(new URL('../../..', import.meta.url));
  const flags = ['--import', 'tsx', '--test-reporter', 'tap', script];
  const { code, stdout } = await rejection(promisify(execFile)(process.execPath, flags, { cwd, timeout: 80_000 }));

  expect(stdout.match(/^not ok.*/gm)).toEqual([expect.stringContaining('a broken layer')]);
  expect(stdout).toContain('Broken rule: a request reaches the service');
  expect(stdout.match(/^ok /gm).length).toBeGreaterThan(40);
  expect(code).toBe(1);
}, 90_000);

import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';

test('damaged and oversized bodies end in a value or a typed error, under a 256 MB heap', async () => {
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--max-old-space-size=256', '--import', 'tsx', 'packages/avro/test/mutate.ts'],
    { cwd: fileURLToPath(new URL('../../..', import.meta.url)), timeout: 170_000 },
  );
  const { mutated, oversized } = JSON.parse(stdout);
  expect(Object.keys(mutated).filter((end) => !['DECODE', 'TOO_LARGE', 'value'].includes(end))).toEqual([]);
  expect(mutated.DECODE).toBeGreaterThan(1000);
  expect(Object.entries(oversized).filter(([, code]) => code !== 'TOO_LARGE')).toEqual([]);
}, 180_000);

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectFiles, root } from './workspace.js';

const read = (file: string) => readFileSync(join(root, file), 'utf8');

test('the manual gives a cause and a cure for every error code, and for no other', () => {
  const declared = projectFiles()
    .filter((file) => /^packages\/[^/]+\/src\/.*(?<!\.test|\.test-d|\.check)\.ts$/.test(file))
    .flatMap((file) => [...read(file).matchAll(/readonly code\b[^=;\n]*= '(\w+)'/g)].map(([, code]) => code));
  const rows = read('docs/errors.md').matchAll(/^\| `([A-Z_]+)` \|(?: [^|]+ \|){3}$/gm);

  expect(declared).toContain('TIMEOUT');
  expect([...rows].map(([, code]) => code).sort()).toEqual([...new Set(declared)].sort());
});

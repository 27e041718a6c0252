import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';
import { run } from '../run.js';

const project = await neighbourhood('mocks');

// Each script ends with an error where one of its assertions fails.
test.each([
  ["importing and calling change no global, and leave the application's fetch working", 'globals.js'],
  ['nock answers while it is active', 'nock.js'],
  ['msw answers while it listens', 'msw.js'],
  ['a global MockAgent answers while it is active', 'mock-agent.js'],
  ['what a tracer patches, or an ordinary global Agent, is not taken for a mock', 'tracer.js'],
])('%s', async (_rule, script) => {
  await expect(project.node(script)).resolves.toBeTypeOf('string');
});

test.each([
  ['esm', 'mjs'],
  ['cjs', 'cjs'],
])('a bundle for Node runs as %s, far from any node_modules, and reads euc-kr', async (format, extension) => {
  const folder = mkdtempSync(join(tmpdir(), 'scallion-bundle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const bundle = join(folder, `bundle.${extension}`);
  const flags = ['--bundle', '--platform=node', `--format=${format}`, `--outfile=${bundle}`];
  await run(project.folder, ['npx', '--no', '--', 'esbuild', 'bundled.js', ...flags]);
  await expect(run(folder, [process.execPath, bundle])).resolves.toBe('');
});

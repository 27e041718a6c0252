import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { readManifest } from '../../../build/packages.js';
import { followPage } from './follow-page.js';
import { packBuild } from './pack.js';
import { Project } from './project.js';
import { run } from './run.js';
import { root } from './workspace.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scallion-publishing-')));
const service = new Project(join(folder, 'service'));
let printed: string;

beforeAll(async () => {
  await packBuild(folder);
  printed = await followPage('docs/publishing.md', folder);
  await followPage('docs/presets.md', folder);
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test("packing the layer runs its own test and the conformance suite's", () => {
  expect(Number(/ pass (\d+)/.exec(printed)?.[1])).toBeGreaterThan(1);
  expect(printed).toMatch(/ fail 0\b/);
});

test.each(['tenant', 'http'])('@acme/%s ships its build alone, with this scallion as its peer', async (name) => {
  const files = await run(folder, ['tar', '-tzf', `acme-${name}-1.0.0.tgz`]);
  expect(files.split('\n').sort()).toEqual([
    'package/dist/index.d.ts',
    'package/dist/index.js',
    'package/package.json',
  ]);
  const { peerDependencies } = readManifest(join(service.folder, 'node_modules/@acme', name));
  expect(peerDependencies).toEqual({ scallion: `^${readManifest(root).version}` });
});

test('a service gets the layer and its types through the preset, as ESM and as CJS', async () => {
  symlinkSync(join(folder, 'preset/node_modules/@types'), join(service.folder, 'node_modules/@types'));
  const rules = readFileSync(join(import.meta.dirname, '../consumer/preset-rules.ts'), 'utf8');
  service.write('rules.mts', rules);
  service.write('rules.cts', rules.replace('./clients.js', './clients.cjs'));
  cpSync(join(service.folder, 'clients.ts'), join(service.folder, 'clients.cts'));
  await service.compile('nodenext', ['rules.mts', 'rules.cts']);
  for (const file of ['rules.mjs', 'rules.cjs']) expect(await service.node(file), file).toMatch(/ pass 6\b/);
});

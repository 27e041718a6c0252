import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { type Manifest, readManifest } from '../../../build/packages.js';
import { packages, root } from './workspace.js';

const rootManifest = readManifest(root);

const outsiders = (ranges: Manifest['dependencies'] = {}) =>
  Object.entries(ranges)
    .filter(([name]) => !name.startsWith('@scallion/'))
    .map(([name, range]) => `${name}@${range}`);

test.each(['dependencies', 'peerDependencies'] as const)("the root's %s are those of all the packages", (field) => {
  const union = new Set(packages.flatMap(({ manifest }) => outsiders(manifest[field])));
  expect(outsiders(rootManifest[field]).sort()).toEqual([...union].sort());
});

test.each(packages)('the build of $manifest.name imports what it depends on, and no more', ({ folder, manifest }) => {
  const imported = readdirSync(join(folder, 'dist'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file !== 'web')
    .flatMap((file) => ts.preProcessFile(readFileSync(join(folder, 'dist', file), 'utf8'), true, true).importedFiles)
    .filter(({ fileName }) => !/^(?:node:|\.)/.test(fileName))
    .map(({ fileName }) => /^(@[^/]+\/)?[^/]+/.exec(fileName)?.[0]);
  const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
  expect([...new Set(imported)].sort()).toEqual(declared.sort());
});

test('every peer but core is optional', () => {
  const required = [rootManifest, ...packages.map(({ manifest }) => manifest)].flatMap((manifest) =>
    Object.keys(manifest.peerDependencies ?? {})
      .filter((peer) => peer !== '@scallion/core' && !manifest.peerDependenciesMeta?.[peer]?.optional)
      .map((peer) => `${peer} in ${manifest.name}`),
  );
  expect(required).toEqual([]);
});

test('the root needs no workspace package, which an install from git could not find', () => {
  const { dependencies, devDependencies, peerDependencies } = rootManifest;
  expect(JSON.stringify([dependencies, devDependencies, peerDependencies])).not.toMatch(/workspace:|@scallion\//);
});

test('the root exports what the packages do, and nothing else', () => {
  const subpaths = packages.flatMap(({ folder, manifest }) =>
    Object.keys(manifest.exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => `./${basename(folder)}${subpath.slice(1)}`),
  );
  expect(Object.keys(rootManifest.exports).sort()).toEqual(['.', './package.json', ...subpaths].sort());
});

test('every package has the version of the root, and takes that core as a peer', () => {
  for (const { manifest } of packages) {
    expect(manifest.version, manifest.name).toBe(rootManifest.version);
    if (manifest.name === '@scallion/core') continue;
    expect(manifest.peerDependencies?.['@scallion/core'], manifest.name).toBe(`^${rootManifest.version}`);
  }
});

test('the lockfile ties no package to a registry', () => {
  expect(readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8').match(/tarball: .*/g)).toBeNull();
});

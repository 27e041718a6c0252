import { cpSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from '../../../build/packages.js';
import { run } from './run.js';
import { packages, projectFiles, root } from './workspace.js';

export interface Packed {
  gitUrl: string;
  /** The path of the tarball of `scallion`, or of an `@scallion/*` package. */
  tarball(name: string): string;
}

/** Commits the working tree to a new repository in `folder`, and packs everything there as in a fresh clone. */
export async function pack(folder: string): Promise<Packed> {
  const clone = join(folder, 'clone');
  const tarballs = join(folder, 'tarballs');
  mkdirSync(tarballs);
  for (const file of projectFiles()) cpSync(join(root, file), join(clone, file));
  const author = ['-c', 'user.name=check', '-c', 'user.email=check@localhost', '-c', 'commit.gpgsign=false'];
  await run(clone, ['git', 'init']);
  await run(clone, ['git', 'add', '.']);
  await run(clone, ['git', ...author, 'commit', '--no-verify', '--message', 'Copy the working tree']);

  await run(clone, ['npm', 'pack', '--pack-destination', tarballs]);
  // That has built every package, so their own scripts need not.
  const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
  const pnpmPack = [...filters, '--config.ignore-scripts=true', 'pack', '--pack-destination', tarballs];
  await run(clone, ['npm', 'run', 'pnpm', '--', ...pnpmPack]);

  const { version } = readManifest(root);
  return {
    gitUrl: `git+${pathToFileURL(clone)}`,
    tarball: (name) => join(tarballs, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
  };
}

/** Packs `scallion` into `folder` as it is built now, without the manual, and gives the tarball's path. */
export async function packBuild(folder: string): Promise<string> {
  // npm would run `prepare` in the checkout, and so build again under the checks that are reading the build.
  const staged = join(folder, 'staged');
  for (const file of ['package.json', 'dist']) cpSync(join(root, file), join(staged, file), { recursive: true });
  await run(staged, ['npm', 'pkg', 'delete', 'scripts']);
  return join(folder, await run(staged, ['npm', 'pack', '--silent', '--pack-destination', folder]));
}

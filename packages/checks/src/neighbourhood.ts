import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { Project } from './project.js';
import { run } from './run.js';
import { root } from './workspace.js';

/**
 * A copy of `neighbours/<name>` outside the checkout, with its dependencies and the tarball of `scallion` as it is built
 * now. Call it at the top of a file; it is removed after that file's tests.
 */
export async function neighbourhood(name: string): Promise<Project> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `scallion-${name}-`)));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  // npm would run `prepare` in the checkout, and so build again under the checks that are reading the build.
  const staged = join(folder, 'staged');
  for (const file of ['package.json', 'dist']) cpSync(join(root, file), join(staged, file), { recursive: true });
  await run(staged, ['npm', 'pkg', 'delete', 'scripts']);
  const tarball = await run(staged, ['npm', 'pack', '--silent']);

  const project = new Project(join(folder, 'project'));
  cpSync(join(import.meta.dirname, '../neighbours', name), project.folder, { recursive: true });
  await project.install([join(staged, tarball)]);
  return project;
}

import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { packBuild } from './pack.js';
import { Project } from './project.js';

/**
 * A copy of `neighbours/<name>` outside the checkout, with its dependencies and the tarball of `scallion` as it is built
 * now. Call it at the top of a file; it is removed after that file's tests.
 */
export async function neighbourhood(name: string): Promise<Project> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), `scallion-${name}-`)));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const project = new Project(join(folder, 'project'));
  cpSync(join(import.meta.dirname, '../neighbours', name), project.folder, { recursive: true });
  await project.install([await packBuild(folder)]);
  return project;
}

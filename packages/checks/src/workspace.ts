import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publishedPackages } from '../../../build/packages.js';

export const root = resolve(import.meta.dirname, '../../..');
export const packages = publishedPackages(root);

/** What a commit of the working tree would hold, relative to the root. */
export function projectFiles(): string[] {
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  return execFileSync('git', listing, { cwd: root, encoding: 'utf8' })
    .split('\0')
    .filter((file) => file !== '' && existsSync(join(root, file)));
}

import { join, relative } from 'node:path';
import { packages, projectFiles, root } from './workspace.js';

/** What the tarball of `scallion` carries for people to read, relative to the root. */
export const manual = [
  'README.md',
  'LICENSE',
  ...projectFiles().filter((file) => file.startsWith('docs/')),
  ...packages.map(({ folder }) => relative(root, join(folder, 'README.md'))),
];

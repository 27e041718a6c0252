import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { manual } from './manual.js';
import { type Page, readPage } from './markdown.js';
import { sampleErrors } from './sample-errors.js';
import { projectFiles, root } from './workspace.js';

const pages = projectFiles()
  .filter((file) => file.endsWith('.md'))
  .map(readPage);
const errorsIn = sampleErrors(pages);

/** An install has the manual and no other file of the checkout, and shows no README for a folder. */
function isInReach(page: Page, file: string): boolean {
  return manual.includes(page.file) ? manual.includes(file) : !file.startsWith('..') && existsSync(join(root, file));
}

function leadsNowhere(page: Page, link: string): boolean {
  if (URL.canParse(link)) return false;
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const file = path ? join(dirname(page.file), path) : page.file;
  if (!isInReach(page, file)) return true;
  if (anchor === undefined) return false;
  const target = pages.find((other) => other.file === file || other.file === join(file, 'README.md'));
  return !target?.anchors.includes(anchor);
}

test.each(pages.filter(({ samples }) => samples.length > 0))('the samples of $file type-check', (page) => {
  expect(errorsIn(page)).toEqual([]);
});

test.each(pages.filter(({ links }) => links.length > 0))('the relative links of $file resolve', (page) => {
  const dead = page.links.filter((link) => leadsNowhere(page, link));
  expect(dead, 'The manual links only to its own files, and names others in code font').toEqual([]);
});

import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { type Page, readPage } from './markdown.js';
import { sampleErrors } from './sample-errors.js';
import { projectFiles, root } from './workspace.js';

const pages = projectFiles()
  .filter((file) => file.endsWith('.md'))
  .map(readPage);
const errorsIn = sampleErrors(pages);

function leadsNowhere(page: Page, link: string): boolean {
  if (URL.canParse(link)) return false;
  const [path, anchor] = link.split('#').map(decodeURIComponent);
  const file = path ? join(dirname(page.file), path) : page.file;
  if (file.startsWith('..') || !existsSync(join(root, file))) return true;
  if (anchor === undefined) return false;
  const target = pages.find((other) => other.file === file || other.file === join(file, 'README.md'));
  return !target?.anchors.includes(anchor);
}

test.each(pages.filter(({ samples }) => samples.length > 0))('the samples of $file type-check', (page) => {
  expect(errorsIn(page)).toEqual([]);
});

test.each(pages.filter(({ links }) => links.length > 0))('the relative links of $file resolve', (page) => {
  expect(page.links.filter((link) => leadsNowhere(page, link))).toEqual([]);
});

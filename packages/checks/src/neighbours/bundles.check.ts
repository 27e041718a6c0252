import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';
import { run } from '../run.js';

const BROWSER_BUDGET_BYTES = 70_000;
const project = await neighbourhood('bundles');

/** The bundle goes beside the project, where it can find no package. */
async function bundle(entry: string, name: string, ...flags: string[]): Promise<{ file: string; code: string }> {
  const file = join(dirname(project.folder), name);
  await run(project.folder, ['npx', 'esbuild', entry, '--bundle', '--minify', `--outfile=${file}`, ...flags]);
  return { file, code: readFileSync(file, 'utf8') };
}

test('a browser bundle of scallion and scallion/standard keeps to its budget, and imports nothing', async () => {
  const { code } = await bundle('app.js', 'browser.js', '--platform=browser', '--format=esm');
  const bytes = gzipSync(code).length;
  console.log(`The browser bundle is ${bytes} bytes, gzipped`);
  expect(bytes).toBeLessThanOrEqual(BROWSER_BUDGET_BYTES);
  expect(code).not.toMatch(/(?:from|import|require)\s*\(?["']node:/);
});

test('on the web, settings are checked without zod, and their exported schemas compose with it', async () => {
  const { file } = await bundle('settings.js', 'settings.mjs', '--platform=browser', '--format=esm');
  expect(JSON.parse(await run(dirname(file), [process.execPath, file]))).toEqual({
    refused: 'Bad settings for retry(): limit: Too small: expected number to be >=0',
    parsed: { limit: 2, shared: false },
    described: 'How many retries may follow the first attempt.',
  });
});

test.each([
  ['esm', 'node.mjs'],
  ['cjs', 'node.cjs'],
])('a bundle for Node runs as %s, with one locale of zod', async (format, name) => {
  const server = createServer((_request, response) => {
    response.setHeader('content-type', 'text/plain; charset=euc-kr').end(Uint8Array.of(0x8c, 0x63));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const { file, code } = await bundle('app.js', name, '--platform=node', `--format=${format}`);
  console.log(`The ${format} bundle for Node is ${gzipSync(code).length} bytes, gzipped`);
  expect(await run(dirname(file), [process.execPath, file, url])).toBe('똠');
  // Each locale has one message for this code.
  expect(code.match(/case\s*"not_multiple_of"/g)).toHaveLength(1);
});

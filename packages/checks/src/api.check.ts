import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { apiReport, linesWithAny } from './api-report.js';
import { packages } from './workspace.js';

describe.each(packages)('$manifest.name', (published) => {
  test('has the API that its api.txt reports. If a change is meant, run `npm run update:api`', async () => {
    await expect(apiReport(published)).toMatchFileSnapshot(join(published.folder, 'api.txt'));
  });

  test('has no `any` in its API', () => {
    expect(linesWithAny(apiReport(published))).toEqual([]);
  });
});

import { readFileSync } from 'node:fs';
import openapiTypescript, { astToString } from 'openapi-typescript';
import { expect, it } from 'vitest';
import { outputOf } from './output-of.js';

it('openapi prints a search, a new book, an upload and a typed error', async () => {
  expect((await outputOf('openapi')).split('\n')).toEqual([
    '?id=3&id=4&tags=novel%7Cpoems finds Emma and Ariel',
    'Kim is book 6',
    '/books/{book-id}/cover answers 204',
    'Book 99: it is not on our shelves',
  ]);
});

it("the example's types are those that its document generates", async () => {
  const generated = astToString(await openapiTypescript(new URL('library/openapi.yaml', import.meta.url)));
  const unformatted = (code) => code.replace(/[\s'"]/g, '');
  expect(unformatted(readFileSync(new URL('library/paths.ts', import.meta.url), 'utf8'))).toContain(
    unformatted(generated),
  );
});

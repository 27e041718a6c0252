import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sharedData } from '../../core/test/shared-data.js';
import { echo } from '../test/echo.js';

const folder = sharedData('json-test-suite');
const EXPECTED: Record<string, unknown> = {
  'i_number_too_big_neg_int.json': [-123123123123123123123123123123n],
  'i_number_too_big_pos_int.json': [100000000000000000000n],
  'i_number_very_big_negative_int.json': [-237462374673276894279832749832423479823246327846n],
  'i_string_UTF-16LE_with_BOM.json': ['é'],
  'i_string_utf16BE_no_BOM.json': ['é'],
  'i_string_utf16LE_no_BOM.json': ['é'],
  'i_structure_UTF-8_BOM_empty_object.json': {},
};

test.skipIf(folder === undefined).each([
  ['without fields', []],
  ['with fields', [[/(?:)/, (value: unknown) => value]]],
] as const)('reads JSONTestSuite %s', async (_name, fields) => {
  const files: Record<string, string> = JSON.parse(readFileSync(`${folder}/test_parsing.json`, 'utf8'));
  const { read } = await echo({ fields });
  expect(Object.keys(files).length).toBeGreaterThan(100);
  for (const [name, base64] of Object.entries(files)) {
    const bytes = Buffer.from(base64, 'base64');
    if (name === 'i_string_iso_latin_1.json') await expect(read(bytes)).rejects.toMatchObject({ code: 'DECODE' });
    else expect(await read(bytes), name).toEqual(EXPECTED[name] ?? JSON.parse(String(bytes)));
  }
});

import { parse } from 'content-type';
import { expect, it } from 'vitest';
import { parseType } from './parse-type.web.js';

const PIECES = ['A/b', ';', ',', ' \t', '; CharSet=', 'charset', '=', '"', '\\', '\xa0'];

function* headersOf(length: number): Generator<string> {
  yield '';
  if (length > 0) for (const rest of headersOf(length - 1)) for (const piece of PIECES) yield piece + rest;
}

it('reads every short header on the web as the content-type package does on Node', () => {
  const misread = [...headersOf(5)]
    .flatMap((header) => [header, `a/b;x=${header};charset=last`])
    .filter((header) => {
      const [own, theirs] = [parseType(header), parse(header, { comma: true })];
      return own.type !== theirs.type || own.parameters.charset !== theirs.parameters.charset;
    });
  expect(misread).toEqual([]);
});

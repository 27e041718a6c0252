// The content-type package is CommonJS, so a bundle would hold all of it. A test holds this to the same readings.
import { trim } from './headers.js';

const PARAMETER = /;([^;,=]*)(?:=[ \t]*(?:"((?:\\.|[^"\\])*)("?))?([^;,]*))?/gsy;

/** The first media type in a header, and its first `charset`. */
export function parseType(header: string): { type: string; parameters: { charset?: string } } {
  const [start = ''] = header.split(/[;,]/, 1);
  const type = trim(start).toLowerCase();
  for (const [, name = '', quoted, closing, bare] of header.slice(start.length).matchAll(PARAMETER)) {
    if (trim(name).toLowerCase() !== 'charset' || bare === undefined || closing === '') continue;
    return { type, parameters: { charset: quoted?.replace(/\\(.)/gs, '$1') ?? trim(bare) } };
  }
  return { type, parameters: {} };
}

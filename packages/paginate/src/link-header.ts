// http-link-header 1.1.4 is not used: it loses the `rel` after a parameter without a value, and throws on an empty element.

/** One element of a Link header (RFC 8288). */
export interface Link {
  /** `undefined` where the element has none in angle brackets. */
  readonly target: string | undefined;
  /** By lower-case name. Of a repeated parameter, the first counts. */
  readonly params: ReadonlyMap<string, string>;
}

const TARGET = /[ \t,]*(?:<([^<>]*)>)?/y;
const PARAM = /[ \t;]*([^=;,]*)(?:=[ \t]*(?:"((?:[^"\\]|\\.)*)"[^;,]*|([^;,]*)))?/y;

/** Reads any text in linear time, and never throws: a broken element does not hide the others. */
export function parseLinkHeader(header: string): Link[] {
  const links: Link[] = [];
  let position = 0;
  const take = (pattern: RegExp): (string | undefined)[] => {
    pattern.lastIndex = position;
    const [whole, ...groups] = pattern.exec(header) as RegExpExecArray;
    position += whole.length;
    return groups;
  };
  while (position < header.length) {
    const [target] = take(TARGET);
    const params = new Map<string, string>();
    while (position < header.length && header[position] !== ',') {
      const [given = '', quoted, bare = ''] = take(PARAM);
      const name = given.trim().toLowerCase();
      if (!params.has(name)) params.set(name, quoted?.replace(/\\(.)/g, '$1') ?? bare.trim());
    }
    links.push({ target, params });
  }
  return links;
}

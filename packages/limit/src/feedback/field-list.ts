/** One member of a structured list or dictionary: `head;name=value;…`. */
export interface Member {
  readonly head: string;
  readonly parameters: ReadonlyMap<string, string>;
}

const MAX_LENGTH = 2048;
const MEMBERS = /(?:"(?:[^"\\]|\\.)*"|[^,"])+/g;
const PARTS = /(?:"(?:[^"\\]|\\.)*"|[^;"])+/g;

/** Splits a field into its members. structured-headers is not used: it refuses a whole field for one stray space. */
export function readMembers(field: string | null | undefined): Member[] {
  if (!field || field.length > MAX_LENGTH) return [];
  return (field.match(MEMBERS) ?? []).map((member) => {
    const [head = '', ...parameters] = member.match(PARTS) ?? [];
    return { head: unquote(head), parameters: new Map(parameters.map(readPair)) };
  });
}

/** Splits `name=value`. */
export function readPair(text: string): [name: string, value: string] {
  const [name = '', ...value] = text.split('=');
  return [name.trim().toLowerCase(), unquote(value.join('='))];
}

function unquote(text: string): string {
  return text.trim().replace(/^"(.*)"$/, '$1');
}

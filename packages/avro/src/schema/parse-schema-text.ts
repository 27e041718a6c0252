const MANY_DIGITS = /\d{16}/;
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;
const LONG = /^-?\d{16,19}$/;

/** `JSON.parse`, except that an integer which a long can hold and a number cannot becomes a bigint. */
export function parseSchemaText(text: string): unknown {
  const rounded: unknown = JSON.parse(text);
  if (!MANY_DIGITS.test(text)) return rounded;
  // Node 20 gives a reviver no source text, so the digits come from a second parse with those integers quoted.
  const quoted = text.replace(STRING_OR_NUMBER, (token) => (isBigLong(token) ? `"${token}"` : token));
  return restoreLongs(rounded, JSON.parse(quoted));
}

function isBigLong(token: string): boolean {
  return LONG.test(token) && !Number.isSafeInteger(Number(token)) && BigInt.asIntN(64, BigInt(token)) === BigInt(token);
}

function restoreLongs(rounded: unknown, quoted: unknown): unknown {
  if (typeof rounded === 'number' && typeof quoted === 'string') return BigInt(quoted);
  if (typeof rounded !== 'object' || rounded === null) return rounded;
  const members = rounded as Record<string, unknown>;
  for (const key of Object.keys(members)) {
    members[key] = restoreLongs(members[key], (quoted as Record<string, unknown>)[key]);
  }
  return members;
}

/** The members of a comma-separated field, trimmed, without the empty ones. A quoted string may hold commas. */
export function splitList(value: string): string[] {
  const members: string[] = [];
  let start = 0;
  let isQuoted = false;
  for (let index = 0; index < value.length; index++) {
    const char = value[index];
    if (char === '"') isQuoted = !isQuoted;
    else if (isQuoted && char === '\\') index++;
    else if (!isQuoted && char === ',') {
      members.push(value.slice(start, index));
      start = index + 1;
    }
  }
  // A quote that never closes must not hide what follows it, which may be `no-store`.
  const rest = value.slice(start);
  return members
    .concat(isQuoted ? rest.split(',') : rest)
    .map((member) => member.trim())
    .filter((member) => member !== '');
}

/** The names in a list of field names, in lower case. */
export function fieldNames(value: string | null): string[] {
  return value ? splitList(value.toLowerCase()) : [];
}

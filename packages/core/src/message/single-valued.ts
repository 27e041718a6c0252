/** Response headers that are no lists. A proxy that adds one which the origin has set already makes it come twice. */
export const SINGLE_VALUED: ReadonlySet<string> = new Set([
  'access-control-allow-origin',
  'age',
  'content-disposition',
  'content-length',
  'content-location',
  'content-range',
  'content-type',
  'date',
  'etag',
  'expires',
  'last-modified',
  'location',
  'ratelimit-limit',
  'ratelimit-remaining',
  'ratelimit-reset',
  'retry-after',
  'server',
  'x-ratelimit-limit',
  'x-ratelimit-remaining',
  'x-ratelimit-reset',
  'x-request-id',
]);

/** The headers that came with differing locations. Once joined, those look like one URL with a comma in it. */
export const withRivalLocations: WeakSet<object> = new WeakSet();

/** The one value that two lines of a header agree on, if it is single-valued and they do. */
export function agreedValue(name: string, first: string, second: string): string | undefined {
  if (!SINGLE_VALUED.has(name)) return undefined;
  if (first === second) return first;
  if (name !== 'content-type') return undefined;
  // One line may only add parameters, such as the charset.
  const [short, long] = first.length < second.length ? [first, second] : [second, first];
  return `${long};`.toLowerCase().startsWith(`${short};`.toLowerCase()) ? long : undefined;
}

/** The lines that `fetch` may have joined into a value. Dates, file names and careless URLs have commas of their own. */
export function linesOf(name: string, joined: string): string[] {
  const parts = joined.split(', ');
  for (let size = 1; size <= parts.length / 2; size++) {
    const isRepeated = parts.length % size === 0 && parts.every((part, at) => part === parts[at % size]);
    if (isRepeated) return [parts.slice(0, size).join(', ')];
  }
  if (name === 'location') return joined.split(/, (?=\/|https?:\/\/)/i);
  return name === 'content-type' ? parts : [joined];
}

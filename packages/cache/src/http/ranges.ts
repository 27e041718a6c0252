/** One range of bytes as a request gives it: from a position, up to another or the end; or the last so many. */
export type RangeRequest = { readonly first: number; readonly last: number } | { readonly suffix: number };

/** The bytes from `first` to `last`, both included, of a representation of `total` bytes. */
export interface Span {
  readonly first: number;
  readonly last: number;
  readonly total: number;
}

/** Reads a `range` field. Several ranges, another unit or a malformed one give `undefined`. */
export function parseRange(field: string): RangeRequest | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/i.exec(field) ?? [];
  if (!from) return to ? { suffix: Number(to) } : undefined;
  const first = Number(from);
  const last = to ? Number(to) : Number.POSITIVE_INFINITY;
  return first <= last ? { first, last } : undefined;
}

/** The bytes that a range selects, or `undefined` where it cannot be satisfied (RFC 9110 §14.1.2). */
export function resolveRange(range: RangeRequest, total: number): Span | undefined {
  const first = 'suffix' in range ? Math.max(0, total - range.suffix) : range.first;
  const last = 'suffix' in range ? total - 1 : Math.min(range.last, total - 1);
  return first <= last ? { first, last, total } : undefined;
}

/** Reads a `content-range` field that gives a valid range of bytes and the total. */
export function parseContentRange(field: string | null): Span | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/i.exec(field ?? '');
  if (match === null) return undefined;
  const [first, last, total] = [Number(match[1]), Number(match[2]), Number(match[3])];
  return first <= last && last < total && Number.isSafeInteger(total) ? { first, last, total } : undefined;
}

export function formatContentRange({ first, last, total }: Span): string {
  return `bytes ${first}-${last}/${total}`;
}

export function lengthOf({ first, last }: Span): number {
  return last - first + 1;
}

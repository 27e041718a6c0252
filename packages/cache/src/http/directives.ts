import type { HttpHeaders } from '@scallion/core';
import { fieldNames, splitList } from './field-list.js';

/** What a `cache-control` field says, of a request or a response. Durations are in milliseconds. */
export interface Directives {
  readonly maxAge: number | undefined;
  readonly sharedMaxAge: number | undefined;
  readonly maxStale: number | undefined;
  readonly minFresh: number | undefined;
  readonly staleWhileRevalidate: number | undefined;
  readonly staleIfError: number | undefined;
  /** Set by the form without field names only, as is `private`. */
  readonly noCache: boolean;
  readonly noCacheFields: readonly string[];
  readonly private: boolean;
  readonly privateFields: readonly string[];
  readonly public: boolean;
  readonly noStore: boolean;
  readonly onlyIfCached: boolean;
  readonly mustRevalidate: boolean;
  readonly proxyRevalidate: boolean;
  readonly mustUnderstand: boolean;
  readonly immutable: boolean;
}

/** RFC 9111 §1.2.2 has anything greater read as this. */
const MOST_SECONDS = 2 ** 31;
const NONE = read('');
const NO_CACHE = read('no-cache');

/** Reads a whole number of seconds as milliseconds. */
export function parseSeconds(text: string | undefined): number | undefined {
  return text !== undefined && /^\d+$/.test(text) ? Math.min(Number(text), MOST_SECONDS) * 1000 : undefined;
}

export function responseDirectives(headers: HttpHeaders): Directives {
  const field = headers.get('cache-control');
  return field === null ? NONE : read(field);
}

/** `pragma: no-cache` is how older code asks for a validation. */
export function requestDirectives(headers: HttpHeaders): Directives {
  const field = headers.get('cache-control');
  if (field !== null) return read(field);
  const pragma = headers.get('pragma');
  return pragma !== null && fieldNames(pragma).includes('no-cache') ? NO_CACHE : NONE;
}

// No library: the rules for repeated, quoted and malformed directives decide what is safe, so they are ours to keep.
function read(field: string): Directives {
  const found = argumentsByName(field);
  // The first of two counts, and a malformed one allows nothing (§4.2.1).
  const duration = (name: string): number | undefined =>
    found.has(name) ? (parseSeconds(found.get(name)?.[0]) ?? 0) : undefined;
  const fieldLists = (name: string): string[][] => found.get(name)?.map((names) => fieldNames(names ?? null)) ?? [];
  const noCache = fieldLists('no-cache');
  const privately = fieldLists('private');
  const isAnyStalenessFine = found.has('max-stale') && found.get('max-stale')?.[0] === undefined;

  return {
    maxAge: duration('max-age'),
    sharedMaxAge: duration('s-maxage'),
    maxStale: isAnyStalenessFine ? Number.POSITIVE_INFINITY : duration('max-stale'),
    minFresh: duration('min-fresh'),
    staleWhileRevalidate: duration('stale-while-revalidate'),
    staleIfError: duration('stale-if-error'),
    noCache: noCache.some(namesNoField),
    noCacheFields: noCache.flat(),
    private: privately.some(namesNoField),
    privateFields: privately.flat(),
    public: found.has('public'),
    noStore: found.has('no-store'),
    onlyIfCached: found.has('only-if-cached'),
    mustRevalidate: found.has('must-revalidate'),
    proxyRevalidate: found.has('proxy-revalidate'),
    mustUnderstand: found.has('must-understand'),
    immutable: found.has('immutable'),
  };
}

/** A list that cannot be read restricts the whole response. */
function namesNoField(names: readonly string[]): boolean {
  return names.length === 0 || names.some((name) => !/^[\w!#$%&'*+.^`|~-]+$/.test(name));
}

function argumentsByName(field: string): Map<string, (string | undefined)[]> {
  const found = new Map<string, (string | undefined)[]>();
  for (const member of splitList(field)) {
    const nameEnd = member.search(/[=\s;]|$/);
    const name = member.slice(0, nameEnd).toLowerCase();
    const values = found.get(name) ?? [];
    values.push(readArgument(member.slice(nameEnd)));
    found.set(name, values);
  }
  return found;
}

/** `rest` is what follows a directive's name. Where it is malformed, the argument is empty. */
function readArgument(rest: string): string | undefined {
  if (rest === '') return undefined;
  if (!rest.startsWith('=')) return '';
  const isQuoted = rest.length > 2 && rest[1] === '"' && rest.endsWith('"');
  return isQuoted ? rest.slice(2, -1).replace(/\\(.)/g, '$1') : rest.slice(1);
}

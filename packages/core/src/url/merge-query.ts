import { readName } from '../errors/redaction.js';
import { encodeQuery, type QueryCodec, type QueryEntries } from './query-codec.js';

/** The parts of a call's query, weakest first. `base` and `own` are text that is escaped already. */
export interface QuerySources {
  base: string;
  defaults: QueryEntries;
  own: string;
  call: QueryEntries;
}

/** Merges by key. Ready-made text keeps its bytes, because signed URLs depend on them. */
export function mergeQuery({ base, defaults, own, call }: QuerySources, codec: QueryCodec): string {
  if (base === '' && own === '' && defaults.length === 0) return call.length === 0 ? '' : encodeQuery(call, codec);
  const ownNames = own === '' ? [] : own.split('&').map(nameOf);
  const keptDefaults = defaults.filter(([key]) => !ownNames.some((name) => isUnder(name, key)));
  const entries = mergeEntries(keptDefaults, call);
  const parts = [
    without(base, (name) => ownNames.includes(name) || isSetBy(entries, name)),
    without(own, (name) => isSetBy(call, name)),
    encodeQuery(entries, codec),
  ];
  return parts.filter((part) => part !== '').join('&');
}

export function mergeEntries(weaker: QueryEntries, stronger: QueryEntries): QueryEntries {
  return [...new Map([...weaker, ...stronger])];
}

function without(query: string, isReplaced: (name: string) => boolean): string {
  return query
    .split('&')
    .filter((pair) => pair === '' || !isReplaced(nameOf(pair)))
    .join('&');
}

function nameOf(pair: string): string {
  return readName(pair.split('=', 1)[0] as string);
}

function isSetBy(entries: QueryEntries, name: string): boolean {
  return entries.some(([key]) => isUnder(name, key));
}

function isUnder(name: string, key: string): boolean {
  return name === key || name.startsWith(`${key}[`);
}

import { HttpHeaders, type HttpRequest, redactUrl, secretsIn } from '@scallion/core';
import { randomId } from '../platform/random-id.js';
import type { Entry } from './entry.js';

/** A shorter value is looked for only where it is all of a query's value. */
const DISTINCTIVE_LENGTH = 8;
const QUERY_VALUE = /(?<=[?&][^=&#?]*=)[^&#>;]+/g;
const QUERY_PAIR = /[?&#][^&#]*/g;

/**
 * The entry with a random mark wherever its URL or headers repeat a secret of the request. Only a caller with the same
 * secrets can find the entry, so `reveal` has them at hand. Any other secret in the URL is redacted for good.
 */
export function conceal(entry: Entry, request: HttpRequest): Entry {
  const secrets = secretsByName(request);
  if (secrets.size === 0 && entry.url === undefined) return entry;
  const marks = new Map<string, string>();
  const markFor = (name: string): string => {
    const mark = marks.get(name) ?? randomId();
    marks.set(name, mark);
    return mark;
  };
  const hide = (text: string): string => {
    let hidden = text;
    for (const [name, secret] of secrets) {
      // The server may have escaped it in its own way.
      hidden = hidden.replace(QUERY_VALUE, (value) => (decode(value) === decode(secret) ? markFor(name) : value));
      if (secret.length >= DISTINCTIVE_LENGTH) hidden = hidden.replaceAll(secret, () => markFor(name));
    }
    return hidden;
  };
  const redactRest = (pair: string): string =>
    [...marks.values()].some((mark) => pair.includes(mark)) ? pair : redactUrl(pair, request.secrets);

  const headers = new HttpHeaders([...entry.headers].map(([name, value]) => [name, hide(value)] as const));
  const url = entry.url && hide(entry.url).replace(QUERY_PAIR, redactRest);
  return {
    ...entry,
    headers,
    url,
    marks: marks.size === 0 ? undefined : Array.from(marks, ([name, mark]) => [mark, name]),
  };
}

export function reveal(entry: Entry, request: HttpRequest): Entry {
  const { marks } = entry;
  if (marks === undefined) return entry;
  const secrets = secretsByName(request);
  const show = (text: string): string =>
    marks.reduce((shown, [mark, name]) => shown.replaceAll(mark, () => secrets.get(name) ?? 'REDACTED'), text);
  const headers = new HttpHeaders([...entry.headers].map(([name, value]) => [name, show(value)] as const));
  return { ...entry, headers, url: entry.url && show(entry.url), marks: undefined };
}

/** Whether a concealed entry sends its reader on with a secret that only the entry would hold. */
export function redirectsWithSecret({ status, headers, marks = [] }: Entry, request: HttpRequest): boolean {
  const pairs = status >= 300 ? (headers.get('location')?.match(QUERY_PAIR) ?? []) : [];
  return pairs.some(
    (pair) => !marks.some(([mark]) => pair.includes(mark)) && redactUrl(pair, request.secrets) !== pair,
  );
}

function secretsByName(request: HttpRequest): Map<string, string> {
  const secrets = new Map<string, string>();
  for (const [name, value] of secretsIn(request)) {
    let unique = name;
    while (secrets.has(unique)) unique += '+';
    if (value !== '') secrets.set(unique, value);
  }
  return secrets;
}

function decode(escaped: string): string | null {
  return new URLSearchParams(`=${escaped.replaceAll('&', '%26')}`).get('');
}

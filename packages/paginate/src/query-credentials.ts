import { type Client, isSecret } from '@scallion/core';

const CURSOR =
  /(?:^|[^a-z])(?:page|paging|pagination|next|prev|previous|continu[a-z]+|cursor|skip|sync|delta|scroll|resum[a-z]+|marker|start|end|after|before|since|from|last|offset)(?:token|key)?(?![a-z])/;
const CREDENTIAL = /access|api|auth|secret|passw/;

/** Cursors such as `page_token` are secrets by name too, but belong to one page. */
function isCredential(name: string, secrets: readonly string[]): boolean {
  const words = name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  return isSecret(name, secrets, 'query') && (CREDENTIAL.test(words) || !CURSOR.test(words));
}

/** The credentials in the query of a walk's first request, which links leave out. */
export class QueryCredentials {
  /** The pairs as they were sent, by name. */
  readonly #pairs = new Map<string, string[]>();
  readonly #first: URLSearchParams;
  readonly #defaults: Set<string>;

  constructor({ defaults }: Client, first: URL, secrets: readonly string[]) {
    const ofBase = defaults.baseUrl === undefined ? [] : new URL(defaults.baseUrl).searchParams.keys();
    this.#defaults = new Set([...ofBase, ...Object.keys(defaults.query ?? {})]);
    this.#first = first.searchParams;
    for (const pair of first.search.slice(1).split('&')) {
      const [name = ''] = new URLSearchParams(pair).keys();
      if (isCredential(name, secrets)) this.#pairs.set(name, [...(this.#pairs.get(name) ?? []), pair]);
    }
  }

  /** Adds those that `link` lacks, and leaves the rest of its query as it is written. */
  addTo(link: URL): void {
    for (const [name, pairs] of this.#pairs) {
      const given = link.searchParams.get(name);
      if (given === null) link.search = [link.search.slice(1), ...pairs].filter(Boolean).join('&');
      // What the service moves on from link to link was a cursor after all.
      else if (given !== this.#first.get(name) && !this.#defaults.has(name)) this.#pairs.delete(name);
    }
  }
}

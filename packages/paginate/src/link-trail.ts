import type { Client, HttpResponse } from '@scallion/core';
import { isA } from './is-a.js';
import type { PageRequest, Planned } from './page-request.js';
import { PaginationError } from './pagination-error.js';
import { QueryCredentials } from './query-credentials.js';

const AUTHORITY_WITH_USERINFO = /^https?:\/\/(?=[^/?#]*@)/i;

/** Follows the links of one walk as if they were a chain of redirects. */
export class LinkTrail {
  readonly #client: Client;
  readonly #first: PageRequest;
  /** The first origin, and the first other one: enough to tell that the chain has crossed. */
  readonly #origins = new Set<string>();
  readonly #firstUrl: URL;
  #credentials: QueryCredentials | undefined;

  constructor(client: Client, first: Planned) {
    this.#client = client;
    this.#first = first.request;
    this.#firstUrl = first.url;
  }

  /** The request for `link`, which the `response` to `asked` named. */
  follow(link: string | URL, asked: Planned, response: HttpResponse): PageRequest {
    const url = resolve(link, response);
    const { linkedFrom } = this.#first;
    // A stored response need not remember the redirects that led to it.
    const start = response.source === 'network' ? undefined : asked.url;
    for (const passed of [linkedFrom, start, ...response.via.map((hop) => hop.url), response.url]) {
      if (passed !== undefined && this.#origins.size < 2) this.#origins.add(passed.origin);
    }
    // Core strips credentials where `linkedFrom` is another origin. Naming one keeps them off after a crossing.
    const otherOrigin = [...this.#origins].find((origin) => origin !== url.origin);
    const own = otherOrigin === undefined ? this.#ownUserinfo() : undefined;
    url.username = own?.username ?? '';
    url.password = own?.password ?? '';
    const { secrets } = response.request;
    this.#credentials ??= new QueryCredentials(this.#client, this.#firstUrl, secrets);
    if (otherOrigin === undefined && url.origin === this.#firstUrl.origin) this.#credentials.addTo(url);

    const { params: _params, query: _query, ...request } = asked.request;
    const becameGet = response.via.length > 0 && response.request.method === 'GET' && response.via[0]?.method !== 'GET';
    return {
      ...request,
      ...(becameGet && { method: 'GET', body: undefined, form: undefined }),
      url,
      linkedFrom: new URL(otherOrigin ?? url.origin),
    };
  }

  /** The userinfo of the first URL is the caller's, and lasts as `auth` would. A link's is the server's, and is dropped. */
  #ownUserinfo(): URL | undefined {
    const { url, params } = this.#first;
    if (isA(url, 'URL')) return url;
    if (typeof url !== 'string' || !AUTHORITY_WITH_USERINFO.test(url)) return undefined;
    // The client expands a template but hides userinfo, so it is shown the authority as a path. Nothing is sent.
    const asPath = url.replace(AUTHORITY_WITH_USERINFO, 'http://template.invalid/');
    return new URL(`http:/${this.#client.url(asPath, { params, sameOrigin: false }).pathname}`);
  }
}

function resolve(link: string | URL, response: HttpResponse): URL {
  const url = URL.canParse(String(link), response.url.href) ? new URL(link, response.url) : undefined;
  if (url?.protocol === 'http:' || url?.protocol === 'https:') return url;
  throw new PaginationError('link', 'The link to the next page is not an HTTP URL', response);
}

import { type HttpResponse, lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import { isA } from '../is-a.js';
import { type Link, parseLinkHeader } from '../link-header.js';
import { PaginationError } from '../pagination-error.js';
import { isAbsent, readSource, type Source, source } from '../source.js';
import { refuseFalseEnd } from './signs-of-more.js';
import type { Strategy } from './strategy.js';

/** What `byLink` takes. */
export interface LinkSettings<Body = unknown> {
  /** The relation to follow in the `Link` header. Default: `'next'`. */
  rel?: string;
  /** Where the URL is, for a service that does not use the `Link` header. */
  from?: Source<Body>;
}

const PAGING_RELS = ['first', 'prev', 'previous', 'next', 'last'];

const linkSettings = lazySchema(
  () =>
    z
      .strictObject({ rel: z.string().regex(/^\S+$/, 'must be one relation').optional(), from: source().optional() })
      .refine(({ rel, from }) => rel === undefined || from === undefined, 'give `rel` or `from`, not both'),
  () => ({}),
);

/**
 * Follows each page's link to the next, until a page has none. This is the default strategy.
 *
 * A link is resolved against the URL that answered, with no template expanded and its userinfo dropped. One whose
 * `anchor` names something else is ignored. Of the first request's query it gets only the credentials that it lacks,
 * and not cursors such as `page_token`. Once a link or redirect has crossed origins, the rest of the walk carries only
 * harmless headers and `forwardHeaders`.
 */
export function byLink<Body = unknown>(settings: LinkSettings<Body> = {}): Strategy<Body> {
  const { rel = 'next', from } = parseSettings('byLink', linkSettings, settings);
  const find = (response: HttpResponse): Promise<string | URL | undefined> | string | undefined =>
    from === undefined ? findInHeader(rel.toLowerCase(), response) : findAt(from, response);
  return {
    begin(first) {
      let pages = 0;
      return {
        async next(page) {
          const link = await find(page.response);
          if (++pages === 1 && !link && rel.toLowerCase() === 'next' && lacksLinks(from, page.response)) {
            refuseFalseEnd('link', page, first);
          }
          return link;
        },
      };
    },
  };
}

/** A `Link` header that leads to other pages, like a field that is `null`, does say that there is no next page. */
function lacksLinks(from: Source | undefined, response: HttpResponse): boolean {
  if (from !== undefined) return typeof from !== 'function' && isAbsent(from, readSource(from, response));
  const links = parseLinkHeader(response.headers.get('link') ?? '');
  return !links.some((link) => PAGING_RELS.some((rel) => hasRel(link, rel)));
}

function findInHeader(rel: string, response: HttpResponse): string | undefined {
  // Header values are read as Latin-1, so escaping the high bytes keeps a UTF-8 link intact.
  const header = response.headers
    .get('link')
    ?.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const links = parseLinkHeader(header ?? '').filter((link) => hasRel(link, rel) && isAbout(link, response.url));
  if (links.length === 0) return undefined;
  const target = links.find((link) => link.target !== undefined)?.target;
  if (target === undefined) throw new PaginationError('link', `The Link header's "${rel}" has no <URL>`, response);
  // `<>` names the page itself, and must not read as the end.
  return target || response.url.href;
}

function hasRel({ params }: Link, rel: string): boolean {
  // Single quotes and unclosed ones are not RFC 8288, but missing the link would cut the list short in silence.
  return (params.get('rel') ?? '')
    .toLowerCase()
    .split(/[\s'",]+/)
    .includes(rel);
}

/** An `anchor` can make it the link of another resource, or of a part of this one. */
function isAbout({ params }: Link, url: URL): boolean {
  const anchor = params.get('anchor');
  if (anchor === undefined) return true;
  return URL.canParse(anchor, url.href) && new URL(anchor, url).href === url.href.split('#', 1)[0];
}

async function findAt(from: Source, response: HttpResponse): Promise<string | URL | undefined> {
  if (response.status === 204 && typeof from === 'function') return undefined;
  const link = await readSource(from, response);
  if (link === undefined || link === null || link === false) return undefined;
  if (typeof link === 'string' || isA(link, 'URL')) return link;
  throw new PaginationError('link', '`from` found something other than a URL', response);
}

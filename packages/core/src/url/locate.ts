import { ConfigError } from '../errors/errors.js';
import type { SecretParam } from '../errors/secret-params.js';
import { takeUserinfo } from '../message/credentials.js';
import { isUrl } from '../message/kinds.js';
import { escapeSegment } from './expression.js';
import { pageFor } from './page.js';
import { expandTemplate } from './template.js';
import { refuseKind, type Scalar, textOf } from './values.js';

/**
 * A URL or template as text, segments to be escaped one by one, or a `URL` to be sent exactly.
 *
 * Text keeps its trailing slash, and `//host` is a path. Spaces around an absolute URL are trimmed, and a relative one
 * keeps them. Without `params`, braces in the query are plain text. Unlike in RFC 6570, `{?…}` and `{&…}` after other
 * text write whichever of `?` and `&` the URL needs. A segment loses its outer slashes, and an empty one, `.` and `..`
 * are refused.
 */
export type UrlInput = string | URL | readonly Scalar[];

/** An absolute URL in pieces, without its userinfo. */
export interface Location {
  readonly origin: string;
  readonly path: string;
  /** Without the `?`. */
  readonly query: string;
  /** With the `#`. */
  readonly fragment: string;
  /** Made from the userinfo. */
  readonly authorization: string | undefined;
  /** In a base that `client.path()` made. */
  readonly secretParams?: readonly SecretParam[] | undefined;
}

export const ABSOLUTE = /^[a-z][a-z\d+.-]*:\/\//i;
const SPACE = 0x20;
const DELETE = 0x7f;
const MAYBE_DOT_SEGMENT = /(?:^|\/)(?:\.|%2e)/i;

/**
 * Takes the spaces and controls off the ends of an absolute URL, as the URL standard does, and a byte-order mark or other
 * white space off its start. In a relative URL they may be part of a name, and stay.
 */
export function trimUrl<Input>(input: Input): Input | string {
  if (typeof input !== 'string') return input;
  const first = input.charCodeAt(0);
  let end = input.length;
  while (input.charCodeAt(end - 1) <= SPACE) end--;
  if (first > SPACE && first < DELETE && end === input.length) return input;
  const trimmed = input.slice(0, end).replace(/^[\s\p{Cc}]+/u, '');
  return ABSOLUTE.test(trimmed) ? trimmed : input;
}

function parseAbsolute(input: string | URL, what: string): Location {
  // The parser's own error is no `cause`, because it holds the URL with its secrets.
  if (typeof input === 'string' && !(ABSOLUTE.test(input) && URL.canParse(input))) {
    throw new ConfigError(`${what} is not a valid absolute URL`);
  }
  const url = new URL(input);
  if (!isHttp(url)) throw new ConfigError(`${what} must start with http:// or https://`);
  const authorization = takeUserinfo(url);
  return { origin: url.origin, path: url.pathname, query: url.search.slice(1), fragment: url.hash, authorization };
}

/** In a browser, a base such as `/api` is taken from the page. */
export function parseBase(given: string | URL): Location {
  const page = typeof given === 'string' ? pageFor(given) : undefined;
  const isFromPage = page !== undefined && URL.canParse(String(given), page.href);
  return parseAbsolute(isFromPage ? new URL(given, page) : trimUrl(given), '`baseUrl`');
}

/** What stands in for a missing base in a browser. `//host` is not taken for a path of the page's origin. */
function pageFolder(reference: string): Location | undefined {
  const page = reference.startsWith('//') ? undefined : pageFor(reference);
  return page && parseAbsolute(new URL('.', page), 'The page');
}

export function hrefOf({ origin, path, query }: Location): string {
  return `${origin}${path}${query === '' ? '' : '?'}${query}`;
}

export function isHttp(url: URL): boolean {
  return url.protocol === 'http:' || url.protocol === 'https:';
}

/** Works out where a call goes. The result holds only the query and userinfo of `input`, not those of the base. */
export function locate(
  input: UrlInput,
  params: object | undefined,
  base: Location | undefined,
  join: string,
): Location {
  if (typeof input === 'string') {
    const expanded = expandTemplate(input, params);
    // The template decides this, not its values.
    if (ABSOLUTE.test(input)) return parseAbsolute(expanded, 'The URL');
    return base === undefined ? joinToBase(expanded, pageFolder(input), 'resolve') : joinToBase(expanded, base, join);
  }
  if (params !== undefined && Object.keys(params).length > 0) {
    throw new ConfigError('`params` needs a URL template, which is a string');
  }
  if (isUrl(input)) return parseAbsolute(input, 'The URL');
  if (!Array.isArray(input)) throw new ConfigError('The URL must be a string, an array of segments or a URL');
  return joinToBase(Array.from(input, toSegment).join('/'), base, 'append');
}

function toSegment(segment: unknown, index: number): string {
  const name = `segment ${index + 1}`;
  const text = textOf(segment, name) ?? refuseKind(name, segment);
  return escapeSegment(text.replace(/^\/+|(?<!\/)\/+$/g, ''), name);
}

function joinToBase(reference: string, base: Location | undefined, join: string): Location {
  if (base === undefined) throw new ConfigError('The URL must be absolute, or the client needs a `baseUrl`');
  const hashAt = reference.indexOf('#');
  const beforeHash = hashAt === -1 ? reference : reference.slice(0, hashAt);
  const queryAt = beforeHash.indexOf('?');
  return {
    origin: base.origin,
    path: joinPath(base, queryAt === -1 ? beforeHash : beforeHash.slice(0, queryAt), join),
    query: queryAt === -1 ? '' : beforeHash.slice(queryAt + 1),
    fragment: hashAt === -1 ? '' : reference.slice(hashAt),
    authorization: undefined,
  };
}

function joinPath(base: Location, path: string, join: string): string {
  if (path === '') return base.path;
  const isRooted = path.startsWith('/');
  if (isRooted && join === 'resolve') return path;
  const folder = base.path.endsWith('/') ? base.path : `${base.path}/`;
  const joined = folder + (isRooted ? path.slice(1) : path);
  if (join === 'append' && MAYBE_DOT_SEGMENT.test(path) && !new URL(base.origin + joined).pathname.startsWith(folder)) {
    throw new ConfigError("The URL climbs out of the base URL's path, which only `join: 'resolve'` allows");
  }
  return joined;
}

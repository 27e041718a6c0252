import { type HttpHeaders, parseHttpDate } from '@scallion/core';
import { type Directives, parseSeconds, responseDirectives } from './directives.js';
import type { Message } from './message.js';

/** What a response says about its own life (RFC 9111 §4.2). Instants are on this machine's clock. */
export interface Freshness {
  readonly directives: Directives;
  /** When its age was zero. */
  readonly bornAt: number;
  readonly staleAt: number;
  /** Whether the origin gave it a lifetime. */
  readonly isExplicit: boolean;
  /** Whether it may never be served stale. */
  readonly forbidsStale: boolean;
}

const HEURISTIC_STATUSES = new Set([200, 203, 204, 206, 300, 301, 308, 404, 405, 410, 414, 501]);
const HEURISTIC_FRACTION = 0.1;
const LONGEST_HEURISTIC = 24 * 3600 * 1000;

export function readFreshness(message: Message, shared: boolean): Freshness {
  const directives = responseDirectives(message.headers);
  const date = dateIn(message.headers, 'date');
  const generatedAt = date ?? message.receivedAt;
  const explicit = explicitLifetime(message.headers, directives, generatedAt, shared);
  const bornAt = message.receivedAt - initialAge(message, date);
  const bindsSharedCaches = directives.proxyRevalidate || directives.sharedMaxAge !== undefined;
  return {
    directives,
    bornAt,
    staleAt: bornAt + (explicit ?? heuristicLifetime(message, directives, generatedAt, shared)),
    isExplicit: explicit !== undefined,
    forbidsStale: directives.noCache || directives.mustRevalidate || (shared && bindsSharedCaches),
  };
}

/** Whether a response may be kept although the origin gave it no lifetime. */
export function allowsHeuristics(status: number, directives: Directives, shared: boolean): boolean {
  return HEURISTIC_STATUSES.has(status) || directives.public || (!shared && directives.private);
}

export function dateIn(headers: HttpHeaders, name: string): number | undefined {
  const value = headers.get(name);
  return value === null ? undefined : parseHttpDate(value);
}

function explicitLifetime(
  headers: HttpHeaders,
  { sharedMaxAge, maxAge }: Directives,
  generatedAt: number,
  shared: boolean,
): number | undefined {
  const directed = (shared ? sharedMaxAge : undefined) ?? maxAge;
  if (directed !== undefined || !headers.has('expires')) return directed;
  // An `expires` that cannot be read, such as 0, is in the past (§5.3).
  return Math.max(0, (dateIn(headers, 'expires') ?? generatedAt) - generatedAt);
}

function heuristicLifetime(message: Message, directives: Directives, generatedAt: number, shared: boolean): number {
  const modifiedAt = dateIn(message.headers, 'last-modified');
  if (modifiedAt === undefined || !allowsHeuristics(message.status, directives, shared)) return 0;
  return Math.min(Math.floor(Math.max(0, generatedAt - modifiedAt) * HEURISTIC_FRACTION), LONGEST_HEURISTIC);
}

function initialAge({ headers, sentAt, receivedAt }: Message, date: number | undefined): number {
  const stated = parseSeconds(headers.get('age')?.split(',', 1)[0]?.trim()) ?? 0;
  // `date` has no fraction of a second, so counting ours would age a response that has only just been made.
  const apparent = date === undefined ? 0 : Math.floor(receivedAt / 1000) * 1000 - date;
  return Math.max(apparent, stated + Math.max(0, receivedAt - sentAt));
}

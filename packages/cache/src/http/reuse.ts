import type { Directives } from './directives.js';
import type { Freshness } from './freshness.js';

/** How a stored response may serve a request: as it is, while it is refreshed, or only once it is validated. */
export type Reuse = 'fresh' | 'stale' | 'stale-while-revalidate' | 'validate';

/** What a caller gets when a validation fails: the stored response, a 504, or the failure itself. */
export type Fallback = 'stale' | 'gateway-timeout' | 'failure';

/** RFC 9111 §4.2 and §5.2.1, RFC 5861 §3 and RFC 8246. */
export function judgeReuse(freshness: Freshness, asked: Directives, now: number): Reuse {
  const { directives, staleAt, forbidsStale } = freshness;
  if (directives.noCache || asked.noCache || !isYoungEnough(freshness, asked, now)) return 'validate';
  if (now < staleAt) return 'fresh';
  if (forbidsStale || !toleratesStale(asked, now - staleAt)) return 'validate';
  if (now - staleAt < (directives.staleWhileRevalidate ?? 0)) return 'stale-while-revalidate';
  return asked.maxStale === undefined ? 'validate' : 'stale';
}

/** RFC 9111 §4.2.4 and RFC 5861 §4. `status` is that of the failed validation, or `undefined` where none came. */
export function judgeFallback(
  freshness: Freshness,
  asked: Directives,
  status: number | undefined,
  staleWhenUnreachable: boolean,
  now: number,
): Fallback {
  const { directives, staleAt, forbidsStale } = freshness;
  const staleness = now - staleAt;
  const isUnreachable = status === undefined;
  if (directives.noCache || (forbidsStale && staleness >= 0)) return isUnreachable ? 'gateway-timeout' : 'failure';
  if (!isUnreachable && ![500, 502, 503, 504].includes(status)) return 'failure';
  if (asked.staleIfError !== undefined) return staleness < asked.staleIfError ? 'stale' : 'failure';
  if (asked.noCache) return 'failure';
  if (directives.staleIfError !== undefined) return staleness < directives.staleIfError ? 'stale' : 'failure';
  const isWelcome = isYoungEnough(freshness, asked, now) && toleratesStale(asked, staleness);
  return isUnreachable && staleWhenUnreachable && isWelcome ? 'stale' : 'failure';
}

function isYoungEnough(
  { directives, bornAt, staleAt }: Freshness,
  { maxAge, minFresh }: Directives,
  now: number,
): boolean {
  if (minFresh !== undefined && staleAt - now < minFresh) return false;
  if (maxAge === undefined || (directives.immutable && now < staleAt)) return true;
  return maxAge > 0 && now - bornAt <= maxAge;
}

/** A request with `max-age` wants nothing stale, unless it also has `max-stale`. */
function toleratesStale({ maxAge, maxStale }: Directives, staleness: number): boolean {
  return maxStale === undefined ? maxAge === undefined : staleness <= maxStale;
}

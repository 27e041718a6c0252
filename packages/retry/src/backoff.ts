/** How the wait between attempts grows, in milliseconds. */
export interface Backoff {
  /** The longest wait before the first retry. It doubles with each further one. Default: 200. */
  base: number;
  /** Where the doubling stops. Default: 10,000. */
  max: number;
}

/** Exponential backoff with full jitter: any wait up to the ceiling is as likely, so clients do not return in step. */
export function backoffDelay({ base, max }: Backoff, attempt: number): number {
  // Zero times an overflowed power would be NaN.
  const ceiling = base === 0 ? 0 : Math.min(max, base * 2 ** (attempt - 1));
  return Math.round(Math.random() * ceiling);
}

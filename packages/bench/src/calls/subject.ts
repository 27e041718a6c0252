import type { Origin } from './origin.js';

export type Work = 'get' | 'post' | 'gzip' | 'tls' | 'large' | 'stream' | 'hit';

/** One client doing one kind of work, in a process of its own. */
export interface Subject {
  readonly client: string;
  readonly work: Work;
  /** Default: 50. */
  readonly concurrency?: number;
  /** How many URLs a cache holds. Default: 1,000. */
  readonly entries?: number;
  /** Pass-through layers on top of the standard stack. */
  readonly layers?: number;
  /** Whether those are `before` and `after`, not async functions. */
  readonly inHalves?: boolean;
  /** How many times longer than usual its rounds are. */
  readonly length?: number;
}

/** Resolves to the decoded body or, for a stream, to its length. */
export type Call = (id: number) => Promise<unknown>;
export type SetUp = (origin: Origin, subject: Subject) => Promise<Call>;

export const QUERY = { fields: 'name', page: 2 };

export function baseUrlOf(origin: Origin, work: Work): string {
  if (work === 'gzip') return `${origin.http}/gzip`;
  if (work === 'hit') return `${origin.http}/cached`;
  return work === 'tls' ? origin.https : origin.http;
}

import type { World } from '../world.js';
import { fallback } from './fallback.js';
import { age, revival } from './freshness.js';
import { circuit, context, leftovers, recovery, settling } from './liveness.js';
import { oneVersion } from './one-version.js';
import { ownAnswer, ownCookie, secrets } from './privacy.js';
import { liveToken, once } from './requests.js';

/** Each yields a sentence for every breach that it finds in a finished run. */
const INVARIANTS = {
  'own-answer': ownAnswer,
  'own-cookie': ownCookie,
  'one-version': oneVersion,
  age,
  revival,
  fallback,
  once,
  'live-token': liveToken,
  secrets,
  settling,
  circuit,
  context,
  leftovers,
  recovery,
} satisfies Record<string, (world: World) => Iterable<string>>;

export const INVARIANT_NAMES: readonly string[] = Object.keys(INVARIANTS);

export interface Violation {
  readonly invariant: string;
  readonly message: string;
}

/** The first breach of each invariant. */
export function findViolations(world: World): Violation[] {
  return Object.entries(INVARIANTS).flatMap(([invariant, check]) => {
    const [message] = check(world);
    return message === undefined ? [] : [{ invariant, message }];
  });
}

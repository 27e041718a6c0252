import { type HttpResponse, isServiceFailure, type Outcome } from '@scallion/core';
import { allHeadersBut } from '../sharing/header-roles.js';
import { isWhole } from '../sharing/reusability.js';
import type { Answer, Trip } from '../sharing/trip.js';
import { readFreshness } from './freshness.js';
import type { Lookup } from './lookup.js';
import { type Message, responseOf, toMessage } from './message.js';
import { join, wholeIfComplete } from './parts.js';
import { findObstacle, isWorthStoring, suitsFollowers } from './storability.js';
import { updated } from './stored-fields.js';
import { compareValidators, describes } from './validators.js';

/** Calls that share a request may differ in the other headers. */
const isSameForFollowers = allHeadersBut([]);

/** Hands the caller what came of a trip, and works out what it means for the store. */
export async function takeIn(lookup: Lookup, trip: Trip): Promise<Answer> {
  const { outcome } = trip;
  const response = responseOf(outcome);
  const change = lookup.findChange(outcome, response);
  if (response === undefined) return { outcome, isShareable: change === undefined && isServiceFailure(outcome) };
  if (change !== undefined) return skip(lookup, outcome, change.reason);
  if (response.source === 'stale') return skip(lookup, outcome, 'an inner cache served it stale');
  lookup.heed(response);

  const stored = lookup.stored?.entry;
  const message = toMessage(response, trip);
  // The entry may be needed to stand in for the service.
  if (response.isServerError && stored !== undefined && stored.status < 500) return { outcome, isShareable: true };
  if (wasRedirected(lookup, response)) return discard(lookup, outcome, message, 'it came by a redirect');
  if (response.isStreamed) return discard(lookup, outcome, message, 'it is streamed');
  if (!(await isWhole(response))) return discard(lookup, outcome, message, 'its body is broken');

  if (response.status === 304) {
    // This answers the caller's own condition, and is about the entry only if it says so.
    const isOfEntry = stored !== undefined && compareValidators(stored.headers, response.headers) === true;
    return isOfEntry ? keep(lookup, outcome, updated(stored, message)) : { outcome, isShareable: false };
  }
  if (stored !== undefined && lookup.ctx.request.method === 'HEAD' && lookup.method === 'GET') {
    if (describes(message, stored)) return keep(lookup, outcome, updated(stored, message));
    return discard(lookup, outcome, message, 'it does not describe the stored response to a GET');
  }
  const joined = stored && response.status === 206 ? join(stored, message) : undefined;
  return keep(lookup, outcome, joined ?? wholeIfComplete(message));
}

/** Hands the caller `outcome`, and stores `message` where the rules allow. */
export async function keep(lookup: Lookup, outcome: Outcome, message: Message): Promise<Answer> {
  const { ctx, shared } = lookup;
  const freshness = readFreshness(message, shared);
  const obstacle = findObstacle(ctx.request.headers, message, freshness, shared);
  if (obstacle !== undefined) return discard(lookup, outcome, message, obstacle);

  const isShareable =
    isServiceFailure(outcome) ||
    (suitsFollowers(message, freshness, shared) && lookup.varyOf(message).every(isSameForFollowers));
  if (!isWorthStoring(message, freshness)) {
    return { ...(await discard(lookup, outcome, message, 'it has neither a lifetime nor a validator')), isShareable };
  }
  return { outcome, isShareable, draft: (await lookup.draft(message, freshness)) ?? (await lookup.removal(message)) };
}

export function wasRedirected({ ctx }: Lookup, response: HttpResponse): boolean {
  return response.via.length > ctx.request.via.length;
}

/** A response that is not stored still puts an end to the entry that it supersedes. */
async function discard(lookup: Lookup, outcome: Outcome, message: Message, reason: string): Promise<Answer> {
  lookup.report('skipped', { reason });
  return { outcome, isShareable: isServiceFailure(outcome), draft: await lookup.removal(message) };
}

function skip(lookup: Lookup, outcome: Outcome, reason: string): Answer {
  lookup.report('skipped', { reason });
  return { outcome, isShareable: false };
}

import type { HttpRequest, HttpResponse } from '@scallion/core';
import { IS_VALIDATION } from '../sharing/identity.js';
import type { Answer, Send, Trip } from '../sharing/trip.js';
import type { Entry } from '../storage/entry.js';
import { answerFrom } from './answers.js';
import { isConditional } from './conditionals.js';
import { keep, takeIn, wasRedirected } from './intake.js';
import type { Lookup } from './lookup.js';
import { type Message, responseOf, toMessage } from './message.js';
import { join, missingRange, spanOf } from './parts.js';
import { updated } from './stored-fields.js';
import { addValidators, compareValidators, hasValidator, strongValidator } from './validators.js';

/** Asks for no more than the store lacks: a validation, the rest of a part, or else what the caller asked for. */
export async function askOrigin(lookup: Lookup, send: Send): Promise<Answer> {
  const { ctx, stored, usable } = lookup;
  if (stored === undefined || isConditional(ctx.request.headers)) return takeIn(lookup, await send());
  return usable === undefined ? complete(lookup, stored.entry, send) : validate(lookup, usable.entry, send);
}

/** Validates an entry for the store's own sake, so the caller's conditions and range play no part. */
export function refresh(lookup: Lookup, entry: Entry, send: Send): Promise<Answer> {
  const callersOwn = ['if-none-match', 'if-modified-since', 'if-range', ...(entry.status === 206 ? [] : ['range'])];
  return validate(lookup, entry, (edit) =>
    send((request) => {
      for (const name of callersOwn) request.headers.delete(name);
      edit?.(request);
    }),
  );
}

/** RFC 9111 §4.3. */
async function validate(lookup: Lookup, entry: Entry, send: Send): Promise<Answer> {
  lookup.ctx.state.set(IS_VALIDATION, true);
  const trip = await send(({ headers }) => addValidators(headers, entry.headers));
  const response = responseOf(trip.outcome);
  if (response?.status !== 304 || !hasValidator(entry.headers)) return takeIn(lookup, trip);

  const message = updated(entry, toMessage(response, trip));
  const isOfEntry = compareValidators(entry.headers, response.headers) !== false;
  if (isOfEntry && isDirect(lookup, trip, response, message))
    return answerWith(lookup, message, response, 'revalidated');
  // The caller set no condition, so a 304 is no answer for it.
  return takeIn(lookup, await send());
}

/** RFC 9111 §3.3. */
async function complete(lookup: Lookup, part: Entry, send: Send): Promise<Answer> {
  const { request, options } = lookup.ctx;
  const span = spanOf(part);
  const wantsAllAtOnce = !request.headers.has('range') && !options.stream;
  const range = wantsAllAtOnce && span && span.total <= options.maxResponseBytes ? missingRange(span) : undefined;
  if (range === undefined) return takeIn(lookup, await send());

  const trip = await send((rest) => askForRest(rest, range, part));
  const response = responseOf(trip.outcome);
  if (response?.status !== 206 && response?.status !== 416) return takeIn(lookup, trip);
  const whole = join(part, toMessage(response, trip));
  if (whole?.status === 200 && isDirect(lookup, trip, response, whole))
    return answerWith(lookup, whole, response, 'network');
  return takeIn(lookup, await send());
}

function askForRest({ headers }: HttpRequest, range: string, part: Entry): void {
  const validator = strongValidator(part.headers);
  headers.set('range', range);
  if (validator === undefined) headers.delete('if-range');
  else headers.set('if-range', validator);
}

/** Whether a response answers the very request that the entry is for, and so may be merged into it. */
function isDirect(lookup: Lookup, { outcome }: Trip, response: HttpResponse, merged: Message): boolean {
  return !wasRedirected(lookup, response) && lookup.findChange(outcome, merged) === undefined;
}

function answerWith(
  lookup: Lookup,
  merged: Message,
  { attempts }: HttpResponse,
  source: 'revalidated' | 'network',
): Promise<Answer> {
  const response = answerFrom(merged, lookup.ctx.request, source);
  response.attempts = attempts;
  return keep(lookup, { ok: true, response }, merged);
}

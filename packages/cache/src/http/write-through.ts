import { type Context, type HttpResponse, lastRequestOf, type Next } from '@scallion/core';
import type { Report } from '../events.js';
import { type Answer, type Trip, travel } from '../sharing/trip.js';
import { requestDirectives } from './directives.js';
import { readFreshness } from './freshness.js';
import { takeIn } from './intake.js';
import { contentLocation, invalidatedUrls } from './invalidation.js';
import { type Library, Lookup, subjectOf } from './lookup.js';
import { toMessage } from './message.js';

/** Sends an unsafe request, and drops the entries that it has put out of date before the caller can read them again. */
export async function writeThrough(ctx: Context, next: Next, library: Library, report: Report): Promise<Answer> {
  const trip = await travel(ctx.fork(), next, undefined);
  const { outcome } = trip;
  const { response } = outcome;
  const last = lastRequestOf(outcome);
  const urls = last === undefined ? [] : invalidatedUrls(ctx.request, last, response);
  await Promise.all(urls.map((url) => library.catalog.drop(subjectOf(url), { deadline: ctx.deadline, report })));
  if (response === undefined || !answersLaterGets(ctx, response, trip, library)) return { outcome, isShareable: false };

  const lookup = await Lookup.open(ctx, library, report);
  await lookup.watch();
  return takeIn(lookup, trip);
}

/** A response to a POST may say that it is what a GET would now bring (RFC 9110 §9.3.3). */
function answersLaterGets({ request }: Context, response: HttpResponse, trip: Trip, { shared }: Library): boolean {
  if (request.method !== 'POST' || response.status !== 200) return false;
  const location = contentLocation(response);
  if (location === undefined || subjectOf(location) !== subjectOf(request.url)) return false;
  return !requestDirectives(request.headers).noStore && readFreshness(toMessage(response, trip), shared).isExplicit;
}

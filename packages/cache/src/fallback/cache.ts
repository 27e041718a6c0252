import {
  attempt,
  type Context,
  defineMiddleware,
  isServiceFailure,
  type Layer,
  type Next,
  parseSettings,
} from '@scallion/core';
import { reporter } from '../events.js';
import { Flights } from '../sharing/flights.js';
import { allHeadersBut } from '../sharing/header-roles.js';
import { innerLayersOf } from '../sharing/inner-layers.js';
import { COVERED_FAILURE } from '../sharing/reusability.js';
import { type Answer, deliver } from '../sharing/trip.js';
import { Catalog } from '../storage/catalog.js';
import type { StoreUser } from '../storage/guarded-store.js';
import type { Lock } from '../storage/lock.js';
import { perStore } from '../storage/per-store.js';
import { memoryStore } from '../stores/memory-store.js';
import { Lookup } from './lookup.js';
import { type CacheOptions, type CacheSettings, cacheOptions, cacheSettings, policyFor } from './settings.js';
import { groupSubject, keySubject, nameOf, subjectsNamed, subjectsOf, urlSubject } from './subjects.js';

/** What a DELETE gets where an earlier one, perhaps its own lost attempt, has done the work. */
const ALREADY_GONE = [404, 410];

/**
 * The layer, with controls. They reach every process on its own store, and resolve to `false` where the store failed.
 * They reach answers that are under way too. For another store, use `cache({ store }).drop(…)`.
 */
export interface Cache<Name extends string = 'cache'> extends Layer<Name, CacheOptions> {
  /** Drops the entries of a `key`, or of a URL as `client.url(…)` gives it, whoever asked for them. */
  drop(target: string | URL): Promise<boolean>;
  /** Drops every entry of a `group`. */
  dropGroup(group: string): Promise<boolean>;
}

const NO_CALL: StoreUser = { deadline: Number.POSITIVE_INFINITY, report() {} };

/**
 * Caches successful GETs and HEADs whatever their headers say, and answers from the entry when the service fails. By
 * default an entry is fresh for a minute, stands in for a day after that, and is kept in memory.
 *
 * It stores a 2xx other than 202, once that has passed the decoder and `schema`. A 4xx always reaches the caller, and
 * removes that user's entry, unless it is a 401 that a new token mends or is about the moment or the request, such as
 * 408, 409, 412, 429 or any with `retry-after`. A DELETE that gets a 2xx, 404 or 410 drops its URL.
 *
 * `set-cookie`, and the fields that `private="…"` or `no-cache="…"` name, reach only the caller whose request got them.
 * Nothing is stored or shared where an inner layer threw an error that is no `ScallionError`. Put `cache` outside
 * `httpCache`, whose 304s would not renew its entry.
 *
 * @example
 * const prices = cache({ store: redisStore(redis), ttl: 10_000, group: 'prices' });
 * await prices.dropGroup('prices');
 */
export function cache<const Name extends string = 'cache'>(settings: CacheSettings<Name> = {}): Cache<NoInfer<Name>> {
  const { name, store, ignoreHeaders, onEvent, ...own } = parseSettings('cache()', cacheSettings, settings);
  const catalogOf = perStore(store ?? memoryStore(), (chosen) => new Catalog(chosen));
  const belongs = allHeadersBut(ignoreHeaders);
  const findInner = innerLayersOf(name);
  const flights = new Flights();

  /** What has been deleted must not come back, for any user. */
  async function sendDelete(ctx: Context, next: Next, options: CacheOptions): Promise<void> {
    const { key = own.key } = options;
    const catalog = catalogOf(options.store);
    const subjects = [urlSubject(ctx.request.url)];
    try {
      // A fixed key stands for many URLs, which one DELETE does not remove.
      const named = typeof key === 'function' ? nameOf('key', key, ctx) : undefined;
      if (named !== undefined) subjects.push(keySubject(named));
    } catch {
      // A function that was written for reads must not fail a write.
    }
    const { ok, response, error } = await attempt(ctx, next);
    const user = { deadline: ctx.deadline, report: reporter(ctx, onEvent) };
    if (response && (response.ok || ALREADY_GONE.includes(response.status)))
      await ctx.waitFor(Promise.all(subjects.map((subject) => catalog.drop(subject, user)))).catch(() => {});
    if (!ok) throw error;
  }

  const layer = defineMiddleware({
    name: name as Name,
    kinds: ['cache'],
    inside: ['codec', 'bearer'],
    options: cacheOptions,
    async handle(ctx, next, options) {
      const { request } = ctx;
      if (request.method === 'DELETE') return sendDelete(ctx, next, options);
      if (request.method !== 'GET' && request.method !== 'HEAD') return next();
      const report = reporter(ctx, onEvent);
      if (request.body !== undefined) {
        report('skipped', { reason: 'the request has a body' });
        return next();
      }

      const policy = policyFor(own, options);
      const key = nameOf('key', policy.key, ctx);
      const subjects = subjectsOf(ctx, policy, key);
      const isFirstResort = policy.strategy === 'first-resort';
      const inner = findInner(ctx);
      const shelf = await catalogOf(options.store).open(subjects, ctx, report);
      const lookup = new Lookup(ctx, shelf, policy, belongs, inner, key);
      await lookup.read(options);
      if (isFirstResort && lookup.entry === undefined && (await shelf.catchUp())) await lookup.read(options);
      const { entry } = lookup;
      let lock: Lock | undefined;
      if (entry === undefined || (isFirstResort && !lookup.mayAnswer)) {
        report('miss');
      } else if (isFirstResort && lookup.isFresh) {
        report('hit');
        return lookup.answerWith(entry, 'cache');
      } else if (isFirstResort) {
        lock = await lookup.lock(entry);
        if (lock === undefined) {
          report('stale', { reason: 'another caller is refreshing the entry' });
          ctx.state.set(COVERED_FAILURE, false);
          return lookup.answerWith(entry, 'stale');
        }
      }

      const flightKey = await lookup.watch(subjects);
      const mayShare = (isFirstResort || entry === undefined) && !inner.haveSignedIn;
      const answer = await flights.run(ctx, next, mayShare ? flightKey : undefined, (send) => lookup.ask(send));
      if (lock !== undefined) letGo(lock, answer, ctx);
      if (entry === undefined || !isServiceFailure(answer.outcome) || !lookup.mayStandIn(entry))
        return deliver(ctx, answer);

      report('stale', { reason: 'the service failed', error: answer.outcome.error });
      ctx.state.set(COVERED_FAILURE, answer.outcome);
      if (!isFirstResort) void lookup.prolong(entry);
      lookup.answerWith(entry, 'stale');
    },
  });

  async function drop(subjects: readonly string[]): Promise<boolean> {
    return (await Promise.all(subjects.map((subject) => catalogOf().drop(subject, NO_CALL)))).every(Boolean);
  }

  return Object.freeze({
    ...layer,
    drop: async (target: string | URL) => drop(subjectsNamed(target)),
    dropGroup: async (group: string) => drop([groupSubject(group)]),
  });
}

/** A refresh that comes to nothing makes way for the next at once. */
function letGo(lock: Lock, { draft }: Answer, ctx: Context): void {
  lock.leave();
  if (draft === undefined) lock.release();
  else ctx.onSettled(({ ok }) => ok || lock.release());
}

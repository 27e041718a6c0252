import { type Context, isServiceFailure, type Outcome } from '@scallion/core';
import { type BelongsInKey, findChange, IS_VALIDATION, identify, VALIDATORS } from '../sharing/identity.js';
import type { Answer, Send } from '../sharing/trip.js';
import { type Entry, toEntry, toResponse } from '../storage/entry.js';
import type { Lock } from '../storage/lock.js';
import type { Shelf, Variant } from '../storage/shelf.js';
import type { CacheOptions, Policy } from './settings.js';

/** An entry in an outage is written again once this share of its life is left, and not on every call. */
const PROLONG_AT = 0.9;

/** One call's dealings with its entry. */
export class Lookup {
  entry: Entry | undefined;
  readonly #ctx: Context;
  readonly #shelf: Shelf;
  readonly #policy: Policy;
  readonly #belongs: BelongsInKey;
  readonly #variant: Variant;
  #freshUntil = 0;

  constructor(ctx: Context, shelf: Shelf, policy: Policy, belongs: BelongsInKey) {
    const { method, url, headers } = ctx.request;
    const isValidation = VALIDATORS.some((name) => headers.has(name)) && ctx.state.has(IS_VALIDATION);
    const isKeyed: BelongsInKey = isValidation ? (name) => belongs(name) && !VALIDATORS.includes(name) : belongs;
    const variant = `${method} ${url.origin} ${ctx.options.redirects > 0}\n${identify(ctx, isKeyed)}`;
    this.#ctx = ctx;
    this.#shelf = shelf;
    this.#policy = policy;
    this.#belongs = belongs;
    this.#variant = () => variant;
  }

  /** An entry lives as long as its writer said. A call that names a `ttl` or `staleFor` takes none older than that. */
  async read({ ttl = Number.POSITIVE_INFINITY, staleFor = Number.POSITIVE_INFINITY }: CacheOptions): Promise<void> {
    const entry = await this.#shelf.read(this.#variant);
    if (entry === undefined) return;
    this.#freshUntil = Math.min(entry.freshUntil, entry.receivedAt + ttl);
    if (this.#policy.strategy === 'last-resort' || Date.now() < this.#freshUntil + staleFor) this.entry = entry;
  }

  get isFresh(): boolean {
    return Date.now() < this.#freshUntil;
  }

  lock(entry: Entry): Promise<Lock | undefined> {
    return this.#shelf.lock(this.#variant, entry);
  }

  /** Equal for the calls that may share a request. */
  async watch(subjects: readonly string[]): Promise<string> {
    const conditions = VALIDATORS.map((name) => this.#ctx.request.headers.get(name));
    return `${[...subjects, ...conditions].join('\n')}\n${await this.#shelf.watch()}\n${this.#variant([])}`;
  }

  async ask(send: Send): Promise<Answer> {
    const { report } = this.#shelf;
    const { outcome, sentAt, receivedAt } = await send();
    const change = findChange(this.#ctx, outcome, this.#belongs);
    const unstored: Answer = { outcome, isShareable: change === undefined };
    if (outcome.response === undefined || isServiceFailure(outcome)) return unstored;
    const reason = change ?? findFlaw(outcome);
    if (reason !== undefined) report('skipped', { reason });
    if (reason !== undefined || !this.#wantsWriting()) return unstored;

    const freshUntil = receivedAt + this.#policy.ttl;
    const entry = toEntry(outcome.response, { sentAt, receivedAt, freshUntil, keptUntil: receivedAt + this.#lifetime });
    const write = await this.#shelf.reserve(this.#variant, entry);
    if (write === undefined) return unstored;
    const writeAndReport = (): void => {
      if (write() && this.entry !== undefined) report('refresh');
    };
    return { ...unstored, draft: { entry, write: writeAndReport } };
  }

  answerWith(entry: Entry, source: 'cache' | 'stale'): void {
    this.#ctx.response = toResponse(entry, source, this.#ctx.request);
  }

  /** Gives the entry its whole life again, unless another caller has replaced it meanwhile. */
  async prolong(entry: Entry): Promise<void> {
    const now = Date.now();
    if (entry.keptUntil - now > this.#lifetime * PROLONG_AT) return;
    const write = await this.#shelf.reserve(this.#variant, { ...entry, keptUntil: now + this.#lifetime });
    const current = await this.#shelf.read(this.#variant);
    // The entry may have run out while the call waited for a hung service.
    if (current === undefined ? entry.keptUntil <= Date.now() : current.receivedAt === entry.receivedAt) write?.();
  }

  get #lifetime(): number {
    return this.#policy.ttl + this.#policy.staleFor;
  }

  #wantsWriting(): boolean {
    const { strategy, refreshProbability } = this.#policy;
    if (this.#lifetime === 0) return false;
    return strategy === 'first-resort' || this.entry === undefined || Math.random() < refreshProbability;
  }
}

function findFlaw({ ok, response }: Outcome): string | undefined {
  if (!response?.ok) return `its status is ${response?.status}`;
  if (!ok) return 'an inner layer refused it';
  if (response.isStreamed) return 'it is streamed';
  return response.source === 'stale' ? 'an inner cache served it stale' : undefined;
}

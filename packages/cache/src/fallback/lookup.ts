import { type Context, isServiceFailure, type Outcome } from '@scallion/core';
import type { BelongsInKey } from '../sharing/header-roles.js';
import {
  findChange,
  IS_VALIDATION,
  identify,
  identifyByParams,
  identifyByText,
  isSignedIn,
  VALIDATORS,
} from '../sharing/identity.js';
import type { InnerLayers } from '../sharing/inner-layers.js';
import { isProvisional, withoutPersonalFields } from '../sharing/reusability.js';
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
  readonly #inner: InnerLayers;
  readonly #variant: Variant;
  readonly #byText: () => string;
  /** Where the first entries of format 1 are filed. */
  readonly #former: Variant;
  /** Where `entry` was found. */
  #place: Variant;
  #freshUntil = 0;
  #wentAsAsked = false;

  constructor(
    ctx: Context,
    shelf: Shelf,
    policy: Policy,
    belongs: BelongsInKey,
    inner: InnerLayers,
    key: string | undefined,
  ) {
    const { method, url, headers } = ctx.request;
    const isValidation = VALIDATORS.some((name) => headers.has(name)) && ctx.state.has(IS_VALIDATION);
    const isKeyed: BelongsInKey = isValidation ? (name) => belongs(name) && !VALIDATORS.includes(name) : belongs;
    const head = `${method} ${url.origin} ${ctx.options.redirects > 0}\n`;
    const byParams = key === undefined ? '' : identifyByParams(ctx.request);
    const variant = head + identify(ctx, isKeyed) + byParams;
    this.#ctx = ctx;
    this.#shelf = shelf;
    this.#policy = policy;
    this.#belongs = belongs;
    this.#inner = inner;
    this.#variant = () => variant;
    this.#byText = () => head + identifyByText(ctx, isKeyed) + byParams;
    // Such an entry does not say whose it is, so it serves only where the key does.
    this.#former = () => head + identifyByText(ctx, isKeyed) + (byParams && identifyByParams(ctx.request, key));
    this.#place = this.#variant;
  }

  /** An entry lives as long as its writer said. A call that names a `ttl` or `staleFor` takes none older than that. */
  async read({ ttl = Number.POSITIVE_INFINITY, staleFor = Number.POSITIVE_INFINITY }: CacheOptions): Promise<void> {
    const entry = (await this.#shelf.read(this.#variant)) ?? (await this.#readFormer());
    if (entry === undefined || isProvisional(entry.status)) return;
    this.#freshUntil = Math.min(entry.freshUntil, entry.receivedAt + ttl);
    if (this.#policy.strategy === 'last-resort' || Date.now() < this.#freshUntil + staleFor) this.entry = entry;
  }

  get isFresh(): boolean {
    return Date.now() < this.#freshUntil;
  }

  /** Whether the entry may answer without a request. */
  get mayAnswer(): boolean {
    return this.#inner.allow(this.#ctx.request.url, this.entry?.through);
  }

  /** Whether the entry may stand in for a request that has failed. */
  mayStandIn(entry: Entry): boolean {
    return (this.#wentAsAsked || this.mayAnswer) && !this.#shelf.isVoid(this.#place, entry);
  }

  lock(entry: Entry): Promise<Lock | undefined> {
    return this.#shelf.lock(this.#place, entry);
  }

  /** Equal for the calls that may share a request. */
  async watch(subjects: readonly string[]): Promise<string> {
    const conditions = VALIDATORS.map((name) => this.#ctx.request.headers.get(name));
    // By text, since the 401 to one token is no answer to the next.
    const asking = `${this.#inner.id}\n${this.#byText()}`;
    return `${[...subjects, ...conditions].join('\n')}\n${await this.#shelf.watch()}\n${asking}`;
  }

  async ask(send: Send): Promise<Answer> {
    const { report } = this.#shelf;
    const { outcome, sentAt, receivedAt } = await send();
    const change = findChange(this.#ctx, outcome, this.#belongs);
    this.#wentAsAsked = this.#inner.observe(this.#ctx, outcome, change);
    const unstored: Answer = { outcome, isShareable: change === undefined };
    if (outcome.response === undefined || isServiceFailure(outcome)) return unstored;
    if (change === undefined) this.#shelf.heed(outcome.response, this.#variants);
    const reason = change?.reason ?? findFlaw(outcome);
    if (reason !== undefined) report('skipped', { reason });
    if (reason !== undefined || !this.#wantsWriting()) return unstored;

    const freshUntil = receivedAt + this.#policy.ttl;
    const times = { sentAt, receivedAt, freshUntil, keptUntil: receivedAt + this.#lifetime };
    const entry = toEntry(outcome.response, times, this.#inner.print);
    const write = await this.#shelf.reserve(this.#variant, entry);
    if (write === undefined) return unstored;
    const writeAndReport = (): void => {
      if (write() && this.entry !== undefined) report('refresh');
    };
    return { ...unstored, draft: { entry, write: writeAndReport } };
  }

  answerWith(entry: Entry, source: 'cache' | 'stale'): void {
    // The first entries of format 1 kept their cookies, which only a credential shows to be this caller's.
    const mayHoldOthers = entry.through === undefined && !isSignedIn(this.#ctx);
    const own = mayHoldOthers ? { ...entry, headers: withoutPersonalFields(entry.headers) } : entry;
    this.#ctx.response = toResponse(own, source, this.#ctx.request);
  }

  /** Gives the entry its whole life again, unless another caller has replaced it meanwhile. */
  async prolong(entry: Entry): Promise<void> {
    const now = Date.now();
    if (entry.keptUntil - now > this.#lifetime * PROLONG_AT) return;
    const write = await this.#shelf.reserve(this.#place, { ...entry, keptUntil: now + this.#lifetime });
    const current = await this.#shelf.read(this.#place);
    if (this.#shelf.isVoid(this.#place, entry)) return;
    // The entry may have run out while the call waited for a hung service.
    if (current === undefined ? entry.keptUntil <= Date.now() : current.receivedAt === entry.receivedAt) write?.();
  }

  get #variants(): Variant[] {
    return this.#former([]) === this.#variant([]) ? [this.#variant] : [this.#variant, this.#former];
  }

  async #readFormer(): Promise<Entry | undefined> {
    const [, former] = this.#variants;
    const entry = former && (await this.#shelf.read(former));
    if (entry === undefined || entry.through !== undefined) return undefined;
    this.#place = this.#former;
    return entry;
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
  if (!response?.ok || isProvisional(response.status)) return `its status is ${response?.status}`;
  if (!ok) return 'an inner layer refused it';
  if (response.isStreamed) return 'it is streamed';
  return response.source === 'stale' ? 'an inner cache served it stale' : undefined;
}

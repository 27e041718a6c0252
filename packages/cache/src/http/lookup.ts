import type { Context, HttpResponse, Outcome } from '@scallion/core';
import type { Report } from '../events.js';
import type { BelongsInKey } from '../sharing/header-roles.js';
import { type Change, findChange } from '../sharing/identity.js';
import type { InnerLayers } from '../sharing/inner-layers.js';
import { withoutPersonalFields } from '../sharing/reusability.js';
import type { Catalog } from '../storage/catalog.js';
import type { Draft } from '../storage/commit.js';
import type { Entry } from '../storage/entry.js';
import type { Lock } from '../storage/lock.js';
import type { Shelf, Variant } from '../storage/shelf.js';
import { canAnswer } from './answers.js';
import { Asker } from './asker.js';
import { responseDirectives } from './directives.js';
import { fieldNames } from './field-list.js';
import { type Freshness, readFreshness } from './freshness.js';
import type { Message } from './message.js';
import { keptUntil, supersedes } from './storability.js';
import { storedHeaders, withheldFields } from './stored-fields.js';
import { ACCEPT_LANGUAGE, favouriteLanguages, selectingValues } from './vary.js';

/** What the calls of one layer have in common. */
export interface Library {
  readonly catalog: Catalog;
  readonly shared: boolean;
  readonly storeCookies: boolean;
  readonly ignoreHeaders: readonly string[];
  /** Every header that is neither ignored nor a trace's. */
  readonly mayCount: BelongsInKey;
  readonly findInner: (ctx: Context) => InnerLayers;
}

/** An entry, and where it was found. */
export interface Stored {
  readonly entry: Entry;
  readonly freshness: Freshness;
  readonly variant: Variant;
}

const NO_BYTES = new Uint8Array();
/** An entry in memory comes back as the same object, and only ever to layers that agree on `shared`. */
const freshnessByEntry = new WeakMap<Entry, Freshness>();

export function subjectOf({ origin, pathname, search }: URL): string {
  return `httpCache url ${origin}${pathname}${search}`;
}

/** One call's dealings with the entries for its URL. */
export class Lookup {
  readonly ctx: Context;
  readonly shared: boolean;
  readonly storeCookies: boolean;
  readonly report: Report;
  readonly inner: InnerLayers;
  /** The newest entry that the request selects. */
  stored: Stored | undefined;
  /** `stored`, unless it lacks bytes that the request asks for. */
  usable: Stored | undefined;
  /** What the entry is a response to. A HEAD goes by the entry of a GET where there is one. */
  method: 'GET' | 'HEAD' = 'GET';
  hasWritten = false;
  #wentAsAsked = false;
  readonly #shelf: Shelf;
  readonly #ignored: readonly string[];
  readonly #asker: Asker;
  #matches: readonly Stored[] = [];

  private constructor(
    ctx: Context,
    { shared, storeCookies, ignoreHeaders, mayCount, findInner }: Library,
    shelf: Shelf,
  ) {
    this.ctx = ctx;
    this.shared = shared;
    this.storeCookies = storeCookies;
    this.inner = findInner(ctx);
    this.report = shelf.report;
    this.#shelf = shelf;
    this.#ignored = ignoreHeaders;
    this.#asker = new Asker(ctx, ignoreHeaders, mayCount);
  }

  static async open(ctx: Context, library: Library, report: Report): Promise<Lookup> {
    return new Lookup(ctx, library, await library.catalog.open([subjectOf(ctx.request.url)], ctx, report));
  }

  async read(): Promise<void> {
    const { request } = this.ctx;
    const { personal, common } = this.#asker;
    const matches = await this.#readUnder(personal);
    if (common !== personal) matches.push(...(await this.#readUnder(common)));
    if (matches.length === 0) {
      const { former } = this.#asker;
      if (former !== common) matches.push(...(await this.#readUnder(former)));
    }
    this.#matches = matches.sort((one, other) => other.entry.receivedAt - one.entry.receivedAt);
    this.stored = matches[0];
    this.usable = this.stored && canAnswer(this.stored.entry, request) ? this.stored : undefined;
    if (this.usable !== undefined || request.method !== 'HEAD' || this.method === 'HEAD') return;
    this.method = 'HEAD';
    await this.read();
  }

  /** Whether there is no fresh entry, though another call's answer could be one. */
  get mayBeBehind(): boolean {
    if (this.usable === undefined) return true;
    const { entry, freshness } = this.usable;
    return entry.receivedAt < freshness.staleAt && freshness.staleAt <= Date.now();
  }

  /** Reads again where another call's answer has come in meanwhile. */
  async catchUp(): Promise<void> {
    if (!(await this.#shelf.catchUp())) return;
    this.method = 'GET';
    await this.read();
  }

  /** Must come before a request whose answer is to be stored. The result is equal for calls with the same entry. */
  async watch(): Promise<string> {
    const entry = `${subjectOf(this.ctx.request.url)}\n${this.#variant(this.#asker.personal)(this.#shelf.vary)}`;
    return `${await this.#shelf.watch()} ${this.inner.id}\n${entry}`;
  }

  lock({ variant, entry }: Stored): Promise<Lock | undefined> {
    return this.#shelf.lock(variant, entry);
  }

  /** The request headers that a response varies by. */
  varyOf({ headers }: Pick<HttpResponse, 'headers'>): string[] {
    return [...new Set(fieldNames(headers.get('vary')))].filter((name) => !this.#ignored.includes(name));
  }

  /** Says what an inner layer changed that is part of the entry's key, and learns from it. `head` is the response's. */
  findChange(outcome: Outcome, head: Pick<HttpResponse, 'headers'> | undefined): Change | undefined {
    const known = head ?? this.stored?.entry;
    const vary = known ? this.varyOf(known) : [];
    const isPersonal = known !== undefined && this.#asker.isPersonal(responseDirectives(known.headers));
    const change = findChange(this.ctx, outcome, (name) => vary.includes(name) || this.#asker.counts(name, isPersonal));
    this.#wentAsAsked = this.inner.observe(this.ctx, outcome, change);
    return change;
  }

  /** Whether an entry may stand in for a request that has failed. */
  mayStandIn({ entry, variant }: Stored): boolean {
    return (
      (this.#wentAsAsked || this.inner.allow(this.ctx.request.url, entry.through)) &&
      !this.#shelf.isVoid(variant, entry)
    );
  }

  /** Removes the asker's entries where `response` says that the origin has removed or refused what they hold. */
  heed(response: HttpResponse): void {
    if (!response.isClientError) return;
    const { personal, former } = this.#asker;
    const own = [...new Set([personal, former])].map((identity) => this.#variant(identity));
    this.#shelf.heed(response, [...own, ...this.#matches.map(({ variant }) => variant)]);
  }

  /** Makes room for a response that may be stored. */
  async draft(message: Message, freshness: Freshness): Promise<Draft | undefined> {
    const { directives } = freshness;
    const all = storedHeaders(message, withheldFields(directives, this.shared));
    const headers = this.storeCookies ? all : withoutPersonalFields(all);
    const entry = { ...toEntry({ ...message, headers }, keptUntil(message, freshness)), through: this.inner.print };
    const language = headers.get('content-language')?.toLowerCase();
    const favourite = favouriteLanguages(this.ctx.request.headers).find((other) => other === language);
    const identity = this.#asker.isPersonal(directives) ? this.#asker.personal : this.#asker.common;
    const write = await this.#shelf.reserve(this.#variant(identity, favourite), entry, this.varyOf(message));
    return write && { entry, write: () => this.#noteWrite(write()) };
  }

  /** Like a draft of `message`, but it only removes the entries that `message` has put out of date. */
  async removal(message: Message): Promise<Draft | undefined> {
    if (this.#matches.length === 0 || !supersedes(message.status)) return undefined;
    const expire = ({ variant, entry }: Stored) =>
      this.#shelf.reserve(variant, { ...entry, bytes: NO_BYTES, keptUntil: 0 });
    const writes = await Promise.all(this.#matches.map(expire));
    const write = (): void => {
      for (const writeOne of writes) writeOne?.();
    };
    return { entry: toEntry(message, 0), write };
  }

  #noteWrite(isWritten: boolean): void {
    this.hasWritten ||= isWritten;
    if (isWritten && this.stored !== undefined) this.report('refresh');
  }

  async #readUnder(identity: string): Promise<Stored[]> {
    const { vary } = this.#shelf;
    const languages = vary.includes(ACCEPT_LANGUAGE) ? favouriteLanguages(this.ctx.request.headers) : [];
    const matches: Stored[] = [];
    for (const language of [undefined, ...languages]) {
      const variant = this.#variant(identity, language);
      const found = await this.#shelf.read(variant);
      if (found === undefined) continue;
      const freshness = this.#freshnessOf(found);
      const entry = this.storeCookies ? found : { ...found, headers: withoutPersonalFields(found.headers) };
      if (this.#asker.mayHave(entry, freshness.directives, identity, vary)) matches.push({ entry, freshness, variant });
    }
    return matches;
  }

  #variant(identity: string, language?: string): Variant {
    const { request, options } = this.ctx;
    // A stored redirect must not answer a call that would have followed it.
    const head = `${this.method} ${this.shared} ${options.redirects > 0}\n${identity}\n`;
    return (vary) => head + selectingValues(request.headers, vary, language);
  }

  #freshnessOf(entry: Entry): Freshness {
    let freshness = freshnessByEntry.get(entry);
    if (freshness === undefined) {
      freshness = readFreshness(entry, this.shared);
      freshnessByEntry.set(entry, freshness);
    }
    return freshness;
  }
}

function toEntry(message: Message, keptUntil: number): Entry {
  return { ...message, freshUntil: 0, keptUntil, url: undefined };
}

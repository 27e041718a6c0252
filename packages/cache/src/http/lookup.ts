import { type Context, type HttpResponse, isSecret, type Outcome } from '@scallion/core';
import type { Report } from '../events.js';
import { findChange, identify } from '../sharing/identity.js';
import type { Catalog } from '../storage/catalog.js';
import type { Draft } from '../storage/commit.js';
import type { Entry } from '../storage/entry.js';
import type { Lock } from '../storage/lock.js';
import type { Shelf, Variant } from '../storage/shelf.js';
import { canAnswer } from './answers.js';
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
  readonly ignoreHeaders: readonly string[];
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
  readonly report: Report;
  /** The newest entry that the request selects. */
  stored: Stored | undefined;
  /** `stored`, unless it lacks bytes that the request asks for. */
  usable: Stored | undefined;
  /** What the entry is a response to. A HEAD goes by the entry of a GET where there is one. */
  method: 'GET' | 'HEAD' = 'GET';
  hasWritten = false;
  readonly #shelf: Shelf;
  readonly #ignored: readonly string[];
  readonly #identity: string;
  #matches: readonly Stored[] = [];

  private constructor(ctx: Context, { shared, ignoreHeaders }: Library, shelf: Shelf) {
    this.ctx = ctx;
    this.shared = shared;
    this.report = shelf.report;
    this.#shelf = shelf;
    this.#ignored = ignoreHeaders;
    // A stored redirect must not answer a call that would have followed it.
    this.#identity = `${shared} ${ctx.options.redirects > 0}\n${identify(ctx, (name) => this.#isAlwaysKeyed(name))}\n`;
  }

  static async open(ctx: Context, library: Library, report: Report): Promise<Lookup> {
    return new Lookup(ctx, library, await library.catalog.open([subjectOf(ctx.request.url)], ctx, report));
  }

  async read(): Promise<void> {
    const { request } = this.ctx;
    const languages = this.#shelf.vary.includes(ACCEPT_LANGUAGE) ? favouriteLanguages(request.headers) : undefined;
    const variants = [this.#variant(), ...(languages?.map((language) => this.#variant(language)) ?? [])];
    const matches: Stored[] = [];
    for (const variant of variants) {
      const entry = await this.#shelf.read(variant);
      if (entry !== undefined) matches.push({ entry, freshness: this.#freshnessOf(entry), variant });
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
    const entry = `${subjectOf(this.ctx.request.url)}\n${this.#variant()(this.#shelf.vary)}`;
    return `${await this.#shelf.watch()}\n${entry}`;
  }

  lock({ variant, entry }: Stored): Promise<Lock | undefined> {
    return this.#shelf.lock(variant, entry);
  }

  /** The request headers that a response varies by. */
  varyOf({ headers }: Pick<HttpResponse, 'headers'>): string[] {
    return [...new Set(fieldNames(headers.get('vary')))].filter((name) => !this.#ignored.includes(name));
  }

  /** Says what an inner layer changed that is part of the entry's key. `vary` is that of the response. */
  findChange(outcome: Outcome, vary: readonly string[]): string | undefined {
    return findChange(this.ctx, outcome, (name) => vary.includes(name) || this.#isAlwaysKeyed(name));
  }

  /** Makes room for a response that may be stored. */
  async draft(message: Message, freshness: Freshness): Promise<Draft | undefined> {
    const headers = storedHeaders(message, withheldFields(freshness.directives, this.shared));
    const entry = toEntry({ ...message, headers }, keptUntil(message, freshness));
    const language = headers.get('content-language')?.toLowerCase();
    const favourite = favouriteLanguages(this.ctx.request.headers).find((other) => other === language);
    const write = await this.#shelf.reserve(this.#variant(favourite), entry, this.varyOf(message));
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

  #variant(language?: string): Variant {
    const { method } = this;
    return (vary) => `${method} ${this.#identity}${selectingValues(this.ctx.request.headers, vary, language)}`;
  }

  /** `host` is part of the target, and secrets say who is asking. */
  #isAlwaysKeyed(name: string): boolean {
    return (name === 'host' || isSecret(name, this.ctx.request.secrets)) && !this.#ignored.includes(name);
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

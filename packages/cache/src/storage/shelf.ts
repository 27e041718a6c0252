import type { Context, HttpResponse } from '@scallion/core';
import type { Report } from '../events.js';
import { isBytes } from '../platform/kinds.js';
import { randomId } from '../platform/random-id.js';
import { isWithdrawal } from '../sharing/reusability.js';
import { conceal, redirectsWithSecret, reveal } from './conceal.js';
import type { Entry } from './entry.js';
import { decodeEntry, decodeIndex, encodeEntry, encodeIndex, type Index } from './format.js';
import { type GuardedStore, type StoreUser, UNAVAILABLE } from './guarded-store.js';
import { storeKey } from './keys.js';
import { type Lock, takeLock } from './lock.js';
import type { RecentWrites } from './recent-writes.js';
import type { Removals } from './removals.js';
import { storeError } from './store-error.js';

/** How long a drop is remembered, for the answers that were under way at the time. */
export const DROP_MARK_MS = 300_000;
const UNAUTHORIZED = 401;
const NO_VARY: readonly string[] = [];

/** Tells one entry on a shelf from the others, given the request headers that the shelf's responses vary by. */
export type Variant = (vary: readonly string[]) => string;

/** The entries under some subjects, as one call uses them: `read`, then `watch` before sending, then `reserve`. */
export class Shelf implements StoreUser {
  readonly deadline: number;
  readonly report: Report;
  readonly #store: GuardedStore;
  readonly #writes: RecentWrites;
  readonly #removals: Removals;
  readonly #ctx: Context;
  readonly #openedAt: number;
  /** This call's answer is newer than whatever had an earlier turn. */
  #askedAt: number;
  readonly #subjects: readonly string[];
  #indexes: (Index | undefined)[] = [];
  #dropMarks: (string | undefined)[] | undefined;
  /** The subjects whose index this call has written over. */
  #widened: string[] | undefined;
  #watchedAt = Number.NEGATIVE_INFINITY;
  /** A call that has been kept waiting once goes on without the store. */
  #hasGivenUp = false;

  constructor(
    store: GuardedStore,
    writes: RecentWrites,
    removals: Removals,
    subjects: readonly string[],
    ctx: Context,
    report: Report,
  ) {
    this.deadline = ctx.deadline;
    this.report = report;
    this.#store = store;
    this.#writes = writes;
    this.#removals = removals;
    this.#ctx = ctx;
    this.#openedAt = writes.nextTurn();
    this.#askedAt = this.#openedAt;
    this.#subjects = subjects;
  }

  async load(): Promise<this> {
    this.#indexes = [];
    for (const subject of this.#subjects) this.#indexes.push(await this.#get(storeKey('index', subject), decodeIndex));
    return this;
  }

  /** The request headers that the shelf's responses vary by. */
  get vary(): readonly string[] {
    return this.#indexes[0]?.vary ?? NO_VARY;
  }

  async read(variant: Variant): Promise<Entry | undefined> {
    const key = this.#entryKey(variant);
    const entry = key === undefined ? undefined : await this.#get(key, decodeEntry);
    if (entry === undefined || entry.keptUntil <= Date.now() || this.isVoid(variant, entry)) return undefined;
    return entry.bytes.length <= this.#ctx.options.maxResponseBytes ? reveal(entry, this.#ctx.request) : undefined;
  }

  /** Whether this layer has removed or dropped the entry, which may have happened since it was read. */
  isVoid(variant: Variant, { sentAt }: Entry): boolean {
    return !this.#removals.isEmpty && this.#namesOf(variant).some((name) => this.#removals.voids(name, sentAt));
  }

  /** Removes the entries of `variants` where `response` says that the origin has removed or refused what they hold. */
  heed(response: HttpResponse, variants: readonly Variant[]): void {
    if (!isWithdrawal(response)) return;
    const remove = (): void => {
      this.#askedAt = this.#writes.nextTurn();
      for (const variant of variants) {
        const key = this.#entryKey(variant);
        this.#removals.note(this.#nameOf(variant), this.#askedAt);
        if (key !== undefined) void this.#store.delete(key, this);
      }
    };
    if (response.status !== UNAUTHORIZED) remove();
    // This may refuse only the token, which an outer layer is about to renew.
    else this.#ctx.onSettled((outcome) => outcome.response?.status === UNAUTHORIZED && remove());
  }

  /** Notes the drops so far, so that `reserve` can tell of a later one. Calls may share a request where this is equal. */
  async watch(): Promise<string> {
    if (this.#dropMarks === undefined) {
      this.#watchedAt = Date.now();
      this.#dropMarks = await this.#readDropMarks();
    }
    return this.#dropMarks.join();
  }

  /**
   * Watches, and says whether to `read` again: a request that ended while this call was waiting for the store can no
   * longer be joined, but may have left an entry.
   */
  async catchUp(): Promise<boolean> {
    await this.watch();
    if (this.#hasGivenUp || !this.#writes.hasAfter(this.#ownSubject, this.#openedAt)) return false;
    await this.load();
    return true;
  }

  /** The right to refresh `entry`, or `undefined` where another caller has it. */
  lock(variant: Variant, entry: Entry): Promise<Lock | undefined> {
    return takeLock(this.#store, storeKey('lock', `${this.#entryKey(variant)}\n${entry.receivedAt}`), this);
  }

  /**
   * Makes room for `entry`, whose response varies by the lower-case names in `vary`, and returns the function that
   * writes it, on its first call only and never over a later one. There is none where the entry is too large, was dropped on its way here, or the
   * store is failing.
   */
  async reserve(variant: Variant, entry: Entry, vary = NO_VARY): Promise<(() => boolean) | undefined> {
    if (this.#hasGivenUp) return undefined;
    const concealed = conceal(entry, this.#ctx.request);
    if (redirectsWithSecret(concealed, this.#ctx.request)) return this.#skip('its location holds a secret');
    const value = encodeEntry(concealed);
    const { maxValueBytes } = this.#store;
    if (value.length > maxValueBytes) return this.#skip(`it is larger than the store's limit, ${maxValueBytes} bytes`);

    if (!this.#indexes.every((index) => covers(index, entry, vary))) {
      this.#indexes = await Promise.all(this.#subjects.map((subject) => this.#claim(subject, entry, vary)));
      const marks = await this.#readDropMarks();
      if (this.#hasGivenUp) return undefined;
      // A mark that has only run out is no drop.
      const dropped = this.#subjects.filter((_, at) => marks[at] !== undefined && marks[at] !== this.#dropMarks?.[at]);
      if (dropped.length > 0) return this.#disown(dropped);
      if (Date.now() - this.#watchedAt > DROP_MARK_MS) return this.#skip('it took too long to rule out a drop');
    }
    const key = this.#entryKey(variant);
    if (key === undefined) return undefined;
    const writes = this.#writes;
    const turn = writes.nextTurn();
    writes.note(this.#ownSubject, turn);
    let isWritten = false;
    return () => {
      if (isWritten || writes.hasAfter(key, turn)) return false;
      if (!this.#outlivesRemovals(variant, entry)) return false;
      writes.note(key, turn);
      writes.note(this.#ownSubject, writes.nextTurn());
      void this.#store.set(key, value, entry.keptUntil - Date.now(), this);
      isWritten = true;
      return true;
    };
  }

  get #ownSubject(): string {
    return this.#subjects[0] as string;
  }

  #nameOf(variant: Variant): string {
    return `${this.#ownSubject}\n${variant(NO_VARY)}`;
  }

  #namesOf(variant: Variant): string[] {
    return [...this.#subjects, this.#nameOf(variant)];
  }

  #outlivesRemovals(variant: Variant, { sentAt }: Entry): boolean {
    const removals = this.#removals;
    return removals.isEmpty || this.#namesOf(variant).every((name) => removals.admits(name, this.#askedAt, sentAt));
  }

  /** Makes a subject's index, or has it outlive the entry. It gets twice the time, so that few writes need this. */
  async #claim(subject: string, entry: Entry, vary: readonly string[]): Promise<Index | undefined> {
    const key = storeKey('index', subject);
    const ttl = 2 * (entry.keptUntil - Date.now());
    const first: Index = { generation: randomId(), vary: vary.toSorted(), keptUntil: Date.now() + ttl };
    const isFirst = await this.#store.add(key, encodeIndex(first), ttl, this);
    if (isFirst === UNAVAILABLE) this.#hasGivenUp = true;
    if (isFirst === true) return first;

    const current = (await this.#get(key, decodeIndex)) ?? { ...first, keptUntil: 0 };
    if (this.#hasGivenUp) return undefined;
    if (covers(current, entry, vary)) return current;
    const wider: Index = {
      generation: current.generation,
      vary: [...new Set([...current.vary, ...vary])].sort(),
      keptUntil: Math.max(current.keptUntil, first.keptUntil),
    };
    this.#widened = [...(this.#widened ?? []), subject];
    return (await this.#store.set(key, encodeIndex(wider), wider.keptUntil - Date.now(), this)) ? wider : undefined;
  }

  /** A claim that crossed a drop may have put the old index back. Any other index holds entries that are still good. */
  async #disown(dropped: readonly string[]): Promise<undefined> {
    const suspects = dropped.filter((subject) => this.#widened?.includes(subject));
    await Promise.all(suspects.map((subject) => this.#store.delete(storeKey('index', subject), this)));
    return this.#skip('it was dropped while the request was under way');
  }

  #readDropMarks(): Promise<(string | undefined)[]> {
    const read = (subject: string): Promise<string | undefined> =>
      this.#get(storeKey('drop', subject), (mark) => mark.join());
    return Promise.all(this.#subjects.map(read));
  }

  #entryKey(variant: Variant): string | undefined {
    let generations = '';
    for (const index of this.#indexes) {
      if (index === undefined) return undefined;
      generations += `${index.generation}\n`;
    }
    return storeKey('entry', generations + variant(this.vary));
  }

  async #get<Value>(key: string, decode: (stored: Uint8Array) => Value): Promise<Value | undefined> {
    const stored = this.#hasGivenUp ? UNAVAILABLE : await this.#store.get(key, this);
    if (stored === UNAVAILABLE) this.#hasGivenUp = true;
    if (stored === UNAVAILABLE || stored === undefined || stored === null) return undefined;
    try {
      if (!isBytes(stored)) throw new Error('it is not bytes');
      return decode(stored);
    } catch (cause) {
      this.report('error', { error: storeError('A stored value cannot be read', cause) });
      return undefined;
    }
  }

  #skip(reason: string): undefined {
    this.report('skipped', { reason });
    return undefined;
  }
}

function covers(index: Index | undefined, entry: Entry, vary: readonly string[]): boolean {
  return index !== undefined && index.keptUntil >= entry.keptUntil && vary.every((name) => index.vary.includes(name));
}

import { isThenable } from '@scallion/core';
import type { Report } from '../events.js';
import type { CacheStore } from '../stores/store.js';
import { Rest } from './rest.js';
import { StoreError, storeError } from './store-error.js';

/** On whose behalf the store is used. */
export interface StoreUser {
  readonly deadline: number;
  readonly report: Report;
}

export const UNAVAILABLE: unique symbol = Symbol('unavailable');
type Guarded<Result> = Result | typeof UNAVAILABLE | Promise<Result | typeof UNAVAILABLE>;

const DEFAULT_TIMEOUT = 250;
/** A deadline is counted in steps, so that one long stall of this process is not taken for the store's. */
const DEADLINE_STEPS = 4;
/** The share of a call's remaining time that one wait for the store may take. */
const PATIENCE = 1 / 3;

const guards = new WeakMap<CacheStore, GuardedStore>();

/** A store whose methods never throw and never hang. */
export class GuardedStore {
  readonly maxValueBytes: number;
  readonly #store: CacheStore;
  readonly #timeout: number;
  /** Apart, because a full or read-only server refuses writes and still answers reads. */
  readonly #reads = new Rest();
  readonly #writes = new Rest();
  /** Nobody waits for an entry to be written, yet the next call must find it. */
  readonly #unwritten = new Map<string, Uint8Array>();

  private constructor(store: CacheStore) {
    this.#store = store;
    this.#timeout = store.timeout ?? DEFAULT_TIMEOUT;
    this.maxValueBytes = store.maxValueBytes ?? Number.POSITIVE_INFINITY;
  }

  /** Layers that share a store share what is known of its health. */
  static of(store: CacheStore): GuardedStore {
    const guard = guards.get(store) ?? new GuardedStore(store);
    guards.set(store, guard);
    return guard;
  }

  /** The value comes unchecked. */
  get(key: string, user: StoreUser): Guarded<unknown> {
    const unwritten = this.#unwritten.get(key);
    if (unwritten !== undefined) return unwritten;
    return this.#reads.allows() ? this.#ask(this.#reads, user, () => this.#store.get(key)) : UNAVAILABLE;
  }

  add(key: string, value: Uint8Array, ttl: number, user: StoreUser): Guarded<boolean> {
    if (this.isDown || !this.#writes.allows()) return UNAVAILABLE;
    return this.#ask(this.#writes, user, () => this.#store.add(key, value, wholeTtl(ttl)));
  }

  async set(key: string, value: Uint8Array, ttl: number, user: StoreUser): Promise<boolean> {
    return !this.isDown && this.#writes.allows() && this.insist(key, value, ttl, user);
  }

  /** Like `delete`, this is tried even while the store rests, since a lost drop would bring back a wrong answer. */
  async insist(key: string, value: Uint8Array, ttl: number, user: StoreUser): Promise<boolean> {
    this.#unwritten.set(key, value);
    const result = await this.#ask(this.#writes, user, () => this.#store.set(key, value, wholeTtl(ttl)));
    if (this.#unwritten.get(key) === value) this.#unwritten.delete(key);
    return result !== UNAVAILABLE;
  }

  async delete(key: string, user: StoreUser): Promise<boolean> {
    this.#unwritten.delete(key);
    return (await this.#ask(this.#writes, user, () => this.#store.delete(key))) !== UNAVAILABLE;
  }

  get isDown(): boolean {
    return this.#reads.isOn;
  }

  #ask<Result>(rest: Rest, user: StoreUser, ask: () => Result | Promise<Result>): Guarded<Result> {
    try {
      const result = ask();
      if (isThenable(result)) return this.#await(rest, user, result);
      rest.end();
      return result;
    } catch (cause) {
      this.#fail(rest, user, storeError('The store failed', cause));
      return UNAVAILABLE;
    }
  }

  #await<Result>(rest: Rest, user: StoreUser, pending: Promise<Result>): Promise<Result | typeof UNAVAILABLE> {
    return new Promise((resolve) => {
      let stepsLeft = DEADLINE_STEPS;
      const patience = (user.deadline - Date.now()) * PATIENCE;
      const impatience =
        patience > 0 && patience < this.#timeout ? setTimeout(resolve, patience, UNAVAILABLE) : undefined;
      const finish = (result: Result | typeof UNAVAILABLE): void => {
        stepsLeft = 0;
        clearInterval(stepping);
        clearTimeout(impatience);
        resolve(result);
      };
      const stepping = setInterval(() => {
        if (--stepsLeft > 0) return;
        finish(UNAVAILABLE);
        this.#fail(this.#reads, user, new StoreError(`The store did not answer within ${this.#timeout} ms`));
      }, this.#timeout / DEADLINE_STEPS);

      pending.then(
        (result) => {
          if (stepsLeft > 0) rest.end();
          finish(result);
        },
        (cause: unknown) => {
          if (stepsLeft > 0) this.#fail(rest, user, storeError('The store failed', cause));
          finish(UNAVAILABLE);
        },
      );
    });
  }

  #fail(rest: Rest, user: StoreUser, error: StoreError): void {
    rest.begin();
    user.report('error', { error });
  }
}

function wholeTtl(ttl: number): number {
  return Math.max(1, Math.ceil(ttl));
}

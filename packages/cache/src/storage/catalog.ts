import type { Context } from '@scallion/core';
import type { Report } from '../events.js';
import { allocate } from '../platform/bytes.js';
import type { CacheStore } from '../stores/store.js';
import { GuardedStore, type StoreUser } from './guarded-store.js';
import { storeKey } from './keys.js';
import { RecentWrites } from './recent-writes.js';
import { Removals } from './removals.js';
import { DROP_MARK_MS, Shelf } from './shelf.js';

/**
 * A store's entries, filed under subjects: a URL, a key or a group. Stores cannot list their keys, so each subject has an
 * index whose random generation is part of its entries' keys. Without the index, nobody can find them again.
 */
export class Catalog {
  readonly #store: GuardedStore;
  readonly #writes = new RecentWrites();
  readonly #removals = new Removals();

  constructor(store: CacheStore) {
    this.#store = GuardedStore.of(store);
  }

  /** One call's view of the entries that are filed under all of `subjects`. */
  open(subjects: readonly string[], ctx: Context, report: Report): Promise<Shelf> {
    return new Shelf(this.#store, this.#writes, this.#removals, subjects, ctx, report).load();
  }

  /** Drops a subject's entries, and any answer that is on its way to becoming one. Says whether the store took it. */
  async drop(subject: string, user: StoreUser): Promise<boolean> {
    const store = this.#store;
    this.#removals.note(subject, this.#writes.nextTurn());
    // Only a read ends the store's rest, and a process may do nothing but drop.
    if (store.isDown) await store.get(storeKey('drop', subject), user);
    const wasDown = store.isDown;
    const mark = crypto.getRandomValues(allocate(12));
    const marking = store.insist(storeKey('drop', subject), mark, DROP_MARK_MS, user);
    if (!wasDown) await marking;
    const deleting = store.delete(storeKey('index', subject), user);
    return !store.isDown && deleting;
  }
}

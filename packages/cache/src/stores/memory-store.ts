import { lazySchema, parseSettings } from '@scallion/core';
import * as z from 'zod';
import type { CacheStore } from './store.js';

export interface MemoryStoreSettings {
  /** The most that all entries may take together, with their keys and bookkeeping. Default: 64 MiB. */
  maxBytes?: number;
}

/** What an entry takes beside its value: the key, the slot, its place in the map and the array's own objects. */
const ENTRY_OVERHEAD = 400;
const DEFAULTS = { maxBytes: 64 * 1024 * 1024 };

const settingsSchema = lazySchema(
  () => z.strictObject({ maxBytes: z.int().gt(ENTRY_OVERHEAD).default(DEFAULTS.maxBytes) }),
  () => ({ ...DEFAULTS }),
);

/** An entry, and its place in a ring that is ordered by last use. */
class Slot {
  older: Slot = this;
  newer: Slot = this;

  constructor(
    readonly key: string,
    readonly value: Uint8Array,
    readonly expiresAt: number,
  ) {}

  unlink() {
    this.older.newer = this.newer;
    this.newer.older = this.older;
  }

  linkBefore(next: Slot) {
    this.older = next.older;
    this.newer = next;
    next.older.newer = this;
    next.older = this;
  }
}

/**
 * A store in this process's memory, which evicts the least recently used entries to stay under `maxBytes`.
 *
 * @example
 * httpCache({ store: memoryStore({ maxBytes: 256 * 1024 * 1024 }) })
 */
export function memoryStore(settings: MemoryStoreSettings = {}): CacheStore {
  const { maxBytes } = parseSettings('memoryStore()', settingsSchema, settings);
  const maxValueBytes = maxBytes - ENTRY_OVERHEAD;
  // Not lru-cache: ESM cannot load it both lazily and synchronously, and every user of the preset would pay for it.
  const slots = new Map<string, Slot>();
  // Joins the ring's ends: `seam.newer` is the oldest entry and `seam.older` the newest.
  const seam = new Slot('', new Uint8Array(), 0);
  let usedBytes = 0;

  function evict(slot: Slot) {
    slot.unlink();
    slots.delete(slot.key);
    usedBytes -= slot.value.byteLength + ENTRY_OVERHEAD;
  }

  function get(key: string) {
    const slot = slots.get(key);
    if (!slot) return undefined;
    if (Date.now() > slot.expiresAt) {
      evict(slot);
      return undefined;
    }
    slot.unlink();
    slot.linkBefore(seam);
    return slot.value;
  }

  function remove(key: string) {
    const slot = slots.get(key);
    if (slot) evict(slot);
  }

  function put(key: string, value: Uint8Array, ttl: number) {
    remove(key);
    if (value.byteLength > maxValueBytes) return false;
    usedBytes += value.byteLength + ENTRY_OVERHEAD;
    while (usedBytes > maxBytes) evict(seam.newer);
    const slot = new Slot(key, value, Date.now() + ttl);
    slot.linkBefore(seam);
    slots.set(key, slot);
    return true;
  }

  return {
    maxValueBytes,
    get,
    set: (key, value, ttl) => void put(key, value, ttl),
    add: (key, value, ttl) => get(key) === undefined && put(key, value, ttl),
    delete: remove,
  };
}

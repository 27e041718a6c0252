import type { CacheStore } from '../stores/store.js';

/** Keeps what a layer knows of each store apart, for as long as that store lives. No store means the layer's `own`. */
export function perStore<Known>(own: CacheStore, make: (store: CacheStore) => Known): (store?: CacheStore) => Known {
  const byStore = new WeakMap<CacheStore, Known>();
  return (store = own) => {
    if (!byStore.has(store)) byStore.set(store, make(store));
    return byStore.get(store) as Known;
  };
}

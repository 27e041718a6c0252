/**
 * Where caches keep their bytes. Keys are ASCII of at most 64 characters, and `ttl` is a whole number of milliseconds
 * above 0. A method may throw, reject or hang: the caches put a deadline on it and go on without the store.
 */
export interface CacheStore {
  /** The value, or `undefined` where there is none. The caches never change bytes that they pass or are given. */
  get(key: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  /** Keeps the value for `ttl`, or a little longer. It may be evicted sooner. */
  set(key: string, value: Uint8Array, ttl: number): void | Promise<void>;
  /** Sets the value only where there is none, atomically, and says whether it did. */
  add(key: string, value: Uint8Array, ttl: number): boolean | Promise<boolean>;
  delete(key: string): void | Promise<void>;
  /** How long to wait for a method, in milliseconds. Default: 250. */
  readonly timeout?: number;
  /** A larger value is not offered to the store, and a `skipped` event says so. Default: no limit. */
  readonly maxValueBytes?: number;
}

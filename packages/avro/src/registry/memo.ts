interface Entry<Value> {
  readonly value: Promise<Value>;
  readonly expiresAt: number;
}

/**
 * Loads each key once, however many wait, and keeps the successes that were used last.
 * Unlike in lru-cache's `fetch`, a load under way takes no place, so it is never evicted from under those who wait.
 */
export class Memo<Key, Value> {
  readonly #loading = new Map<Key, Promise<Value>>();
  readonly #loaded = new Map<Key, Entry<Value>>();
  readonly #capacity: number;
  readonly #ttl: number;

  constructor(capacity: number, ttl = Number.POSITIVE_INFINITY) {
    this.#capacity = capacity;
    this.#ttl = ttl;
  }

  get(key: Key, load: () => Promise<Value>): Promise<Value> {
    return this.#recall(key) ?? this.#loading.get(key) ?? this.#load(key, load);
  }

  forget(key: Key): void {
    this.#loaded.delete(key);
  }

  #recall(key: Key): Promise<Value> | undefined {
    const entry = this.#loaded.get(key);
    if (entry === undefined) return undefined;
    // A Map keeps the order of insertion, so the least recently used entry stays first.
    this.#loaded.delete(key);
    if (entry.expiresAt !== Number.POSITIVE_INFINITY && entry.expiresAt <= performance.now()) return undefined;
    this.#loaded.set(key, entry);
    return entry.value;
  }

  #load(key: Key, load: () => Promise<Value>): Promise<Value> {
    const value = load();
    this.#loading.set(key, value);
    value.then(
      () => {
        this.#loading.delete(key);
        this.#loaded.set(key, { value, expiresAt: performance.now() + this.#ttl });
        if (this.#loaded.size > this.#capacity) this.#loaded.delete(this.#loaded.keys().next().value as Key);
      },
      () => this.#loading.delete(key),
    );
    return value;
  }
}

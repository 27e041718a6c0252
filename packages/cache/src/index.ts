export type { CacheEvent } from './events.js';
export { type Cache, cache } from './fallback/cache.js';
export { type CacheOptions, type CacheSettings, cacheSettings } from './fallback/settings.js';
export { type DedupeSettings, dedupe } from './sharing/dedupe.js';
export { StoreError } from './storage/store-error.js';
export { type MemcachedStoreSettings, memcachedStore } from './stores/memcached-store.js';
export { type MemoryStoreSettings, memoryStore } from './stores/memory-store.js';
export { type RedisStoreSettings, redisStore } from './stores/redis-store.js';
export type { CacheStore } from './stores/store.js';

import { type CacheStore, memcachedStore, memoryStore, redisStore } from '@scallion/cache';
import { storeSuite } from '@scallion/testing';
import { Cluster, Redis } from 'ioredis';
import { Redis as Valkey } from 'iovalkey';
import { Client } from 'memjs';
import { createClient, createClientPool, createCluster, createSentinel } from 'redis';
import { createClient as createClient4, createCluster as createCluster4 } from 'redis-4';
import { expectTypeOf, test } from 'vitest';

test('real clients need no cast', () => {
  expectTypeOf(redisStore(createClient())).toEqualTypeOf<CacheStore>();
  redisStore(createClientPool());
  redisStore(createCluster({ rootNodes: [] }));
  redisStore(createSentinel({ name: 'main', sentinelRootNodes: [] }));
  redisStore(createClient4());
  redisStore(createCluster4({ rootNodes: [] }));
  redisStore(new Redis());
  redisStore(new Cluster([]));
  redisStore(new Valkey());
  expectTypeOf(memcachedStore(Client.create())).toEqualTypeOf<CacheStore>();
});

test('the wrong client is refused', () => {
  // @ts-expect-error a client of memjs
  redisStore(Client.create());
  // @ts-expect-error not awaited
  redisStore(createClient().connect());
  // @ts-expect-error a client of ioredis
  memcachedStore(new Redis());
});

test('the suite takes a CacheStore', () => {
  expectTypeOf(storeSuite).toBeCallableWith(() => memoryStore());
});

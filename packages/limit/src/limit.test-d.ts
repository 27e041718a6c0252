import { createClient, createStack } from '@scallion/core';
import { limit } from '@scallion/limit';
import { Cluster, Redis } from 'ioredis';
import { Redis as Valkey } from 'iovalkey';
import { createClientPool, createCluster, createClient as createRedis } from 'redis';
import { createClient as createRedis4 } from 'redis-4';
import { expectTypeOf, test } from 'vitest';

const rate = { calls: 1, per: 1 };

test('real clients need no cast', () => {
  expectTypeOf(limit({ rate, redis: createRedis() }).name).toEqualTypeOf<'limit'>();
  limit({ rate, redis: createClientPool() });
  limit({ rate, redis: createCluster({ rootNodes: [] }) });
  limit({ rate, redis: createRedis4() });
  limit({ rate, redis: new Redis() });
  limit({ rate, redis: new Cluster([]) });
  limit({ rate, redis: new Valkey() });
  // @ts-expect-error not awaited
  limit({ rate, redis: createRedis().connect() });
});

test("a call skips the layer by the layer's name", () => {
  const client = createClient({ stack: createStack(limit({ name: 'quota', rate })) });
  void client.get('/', { quota: false });
  // @ts-expect-error the stack has no such layer
  void client.get('/', { limit: { concurrency: 1 } });
});

import { parseSettings } from '@scallion/core';
import { asBuffer } from './as-buffer.js';
import { bytesOfReply } from './bytes-of-reply.js';
import { type RedisClient, redisCommands } from './redis-commands.js';
import { type RemoteStoreSettings, remoteSettingsSchema } from './remote-settings.js';
import type { CacheStore } from './store.js';

export interface RedisStoreSettings extends RemoteStoreSettings {
  /** A larger entry is skipped, since it holds up the connection and would outlast `timeout`. Default: 16 MiB. */
  maxValueBytes?: number;
}

const settingsSchema = /* @__PURE__ */ remoteSettingsSchema(16_777_216);

const ADVICE = "give redisStore() the library's own client, not a wrapper";

/** Redis refuses a lifetime that overflows its clock. */
const bounded = (ttl: number) => Math.min(ttl, Number.MAX_SAFE_INTEGER);

/**
 * A store in Redis or Valkey, through a client of `redis`, `ioredis` or `iovalkey`. The client stays yours to connect
 * and to close, and needs an `error` listener.
 *
 * It uses only `GET`, `SET` and `DEL`, each on one key, and processes may mix the libraries. A pipeline, a transaction
 * or what `legacy()` returns is a `ConfigError`.
 *
 * @example
 * cache({ store: redisStore(redis, { namespace: 'checkout' }), ttl: 60_000 })
 */
export function redisStore(client: RedisClient, settings: RedisStoreSettings = {}): CacheStore {
  const commands = redisCommands(client);
  const { namespace, timeout, maxValueBytes } = parseSettings('redisStore()', settingsSchema, settings);
  const prefix = `${namespace}:`;

  return {
    timeout,
    maxValueBytes,
    async get(key) {
      const reply = commands.get(prefix + key);
      if (reply === undefined) throw new Error(`The client gave no promise of a reply: ${ADVICE}`);
      return bytesOfReply(await reply, ADVICE);
    },
    async set(key, value, ttl) {
      await commands.set(prefix + key, asBuffer(value), bounded(ttl));
    },
    async add(key, value, ttl) {
      return (await commands.add(prefix + key, asBuffer(value), bounded(ttl))) !== null;
    },
    async delete(key) {
      await commands.delete(prefix + key);
    },
  };
}

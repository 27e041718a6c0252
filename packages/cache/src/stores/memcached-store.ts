import { ConfigError, parseSettings } from '@scallion/core';
import { sha256 } from '../platform/hashes.js';
import { asBuffer } from './as-buffer.js';
import { bytesOfReply } from './bytes-of-reply.js';
import { type RemoteStoreSettings, remoteSettingsSchema } from './remote-settings.js';
import type { CacheStore } from './store.js';

export interface MemcachedStoreSettings extends RemoteStoreSettings {
  /**
   * A larger entry is skipped. Default: 1,000,000, which fits memcached's default item size (`-I 1m`). Raise the two
   * together.
   */
  maxValueBytes?: number;
}

/** A client of `memjs`. */
export interface MemcachedClient {
  readonly servers: readonly object[];
  get(key: string): Promise<{ value: Uint8Array | null }>;
  set(key: string, value: Buffer, options: { expires: number }): Promise<unknown>;
  add(key: string, value: Buffer, options: { expires: number }): Promise<boolean>;
  delete(key: string): Promise<unknown>;
}

/** What memjs keeps for each server. */
interface Connection {
  connected?: boolean;
  responseBuffer?: Buffer;
}

const settingsSchema = /* @__PURE__ */ remoteSettingsSchema(1_000_000);

/** Keys have at most 250 printable characters, and the caches' own part takes up to 64. */
const USABLE_NAMESPACE = /^[!-~]{1,185}$/;
/** Thirty days, in seconds. memcached reads a larger number as a Unix time. */
const LONGEST_LIFETIME = 2_592_000;
const LATEST_TIME = 0xffff_ffff;

/**
 * A store in memcached, through a client of `memjs`. The client stays yours to close.
 *
 * Keep memjs's default `serializer`. Give it `retries: 1`, which means one try, since a second would come 200 ms later,
 * and a `logger`, or it prints failures. memcached counts in seconds, so it keeps a value up to 2 seconds too long,
 * though no entry is served past its own expiry. Lifetimes over 30 days are sent as dates. A `namespace` with over 185
 * characters, a space or anything but printable ASCII is replaced by its SHA-256.
 *
 * @example
 * cache({ store: memcachedStore(memjs.Client.create('cache.internal:11211')), ttl: 60_000 })
 */
export function memcachedStore(client: MemcachedClient, settings: MemcachedStoreSettings = {}): CacheStore {
  if (!isMemjs(client)) throw new ConfigError('memcachedStore() needs a client of memjs, from Client.create()');
  const { namespace, timeout, maxValueBytes } = parseSettings('memcachedStore()', settingsSchema, settings);
  const prefix = `${USABLE_NAMESPACE.test(namespace) ? namespace : sha256(namespace, 'hex')}:`;

  /** memjs keeps a reply that was cut short, and would misread all that any later connection brings. */
  function ready() {
    for (const server of client.servers as Connection[]) {
      if (!server.connected && server.responseBuffer?.length) server.responseBuffer = Buffer.alloc(0);
    }
    return client;
  }

  return {
    timeout,
    maxValueBytes,
    async get(key) {
      return bytesOfReply((await ready().get(prefix + key)).value, "keep memjs's default `serializer`");
    },
    async set(key, value, ttl) {
      await ready().set(prefix + key, asBuffer(value), { expires: expiry(ttl) });
    },
    async add(key, value, ttl) {
      return ready().add(prefix + key, asBuffer(value), { expires: expiry(ttl) });
    },
    async delete(key) {
      await ready().delete(prefix + key);
    },
  };
}

/** `perform` sets memjs apart from the clients that have the same verbs with other arguments. */
function isMemjs(client: unknown): boolean {
  const members = Object(client);
  const methods = ['get', 'set', 'add', 'delete', 'perform'];
  return Array.isArray(members.servers) && methods.every((name) => typeof members[name] === 'function');
}

function expiry(ttl: number): number {
  // The server's clock moves in whole seconds, and its next step may come at once.
  const seconds = Math.ceil(ttl / 1000) + 1;
  return seconds <= LONGEST_LIFETIME ? seconds : Math.min(Math.ceil(Date.now() / 1000) + seconds, LATEST_TIME);
}

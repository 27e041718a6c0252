import { ConfigError } from '@scallion/core';

/** A client of `redis` (version 4 or later), `ioredis` or `iovalkey`. */
export interface RedisClient {
  get(...args: never[]): unknown;
  set(...args: never[]): unknown;
  del(...args: never[]): unknown;
  sendCommand(...args: never[]): unknown;
}

/** The commands that a store needs, whichever library sends them. `set` and `add` reply `null` if nothing was set. */
export interface RedisCommands {
  get(key: string): Promise<Buffer | null>;
  set(key: string, value: Buffer, ttl: number): Promise<unknown>;
  add(key: string, value: Buffer, ttl: number): Promise<unknown>;
  delete(key: string): Promise<unknown>;
}

interface Ioredis {
  getBuffer(key: string): Promise<Buffer | null>;
  set(key: string, value: Buffer, unit: 'PX', ttl: number, condition?: 'NX'): Promise<unknown>;
  del(key: string): Promise<unknown>;
}

interface NodeRedis {
  withTypeMapping(mapping: Record<number, unknown>): NodeRedis;
  get(key: string): Promise<Buffer | null>;
  set(key: string, value: Buffer, options: object): Promise<unknown>;
  del(key: string): Promise<unknown>;
}

interface NodeRedis4 {
  readonly options?: { legacyMode?: boolean };
  /** In legacy mode, the interface with promises. */
  readonly v4: NodeRedis4;
  sendCommand(...args: unknown[]): Promise<Buffer | null>;
}

/** The byte that opens a string in Redis's protocol, by which `redis` names the type. */
const BLOB_STRING = 0x24;
const AS_BUFFERS = { returnBuffers: true };

/** Tells the libraries apart by how each is asked for bytes: left to themselves, all of them decode replies as UTF-8. */
export function redisCommands(client: RedisClient): RedisCommands {
  const has = (method: string) => typeof Object(client)[method] === 'function';
  // These have a client's methods, which give no reply. Through its callbacks, legacy() gives only text.
  if (has('exec') && !has('connect')) throw notAClient(', not a pipeline or a transaction');
  if (has('pSetEx') && has('multi') && !has('connect') && !has('withTypeMapping'))
    throw notAClient(', not what legacy() returns: pass the client that it was called on');
  if (has('getBuffer')) return throughIoredis(client as unknown as Ioredis);
  if (has('withTypeMapping')) return throughNodeRedis(client as unknown as NodeRedis);
  if (has('sendCommand') && has('pSetEx'))
    return throughNodeRedis4(client as unknown as NodeRedis4, has('getSlotMaster'));
  throw notAClient(has('then') ? ', not a promise of one: await it first' : '');
}

function notAClient(hint: string): ConfigError {
  return new ConfigError(`redisStore() needs a client of redis (version 4 or later), ioredis or iovalkey${hint}`);
}

function throughIoredis(client: Ioredis): RedisCommands {
  return {
    get: (key) => client.getBuffer(key),
    set: (key, value, ttl) => client.set(key, value, 'PX', ttl),
    add: (key, value, ttl) => client.set(key, value, 'PX', ttl, 'NX'),
    delete: (key) => client.del(key),
  };
}

function throughNodeRedis(client: NodeRedis): RedisCommands {
  const binary = client.withTypeMapping({ [BLOB_STRING]: Buffer });
  return {
    get: (key) => binary.get(key),
    set: (key, value, ttl) => binary.set(key, value, { expiration: { type: 'PX', value: ttl } }),
    add: (key, value, ttl) => binary.set(key, value, { expiration: { type: 'PX', value: ttl }, condition: 'NX' }),
    delete: (key) => binary.del(key),
  };
}

function throughNodeRedis4(client: NodeRedis4, isCluster: boolean): RedisCommands {
  const sender = client.options?.legacyMode ? client.v4 : client;
  const send = (...command: [name: string, key: string, ...rest: (string | Buffer)[]]) =>
    isCluster ? sender.sendCommand(command[1], false, command, AS_BUFFERS) : sender.sendCommand(command, AS_BUFFERS);
  return {
    get: (key) => send('GET', key),
    set: (key, value, ttl) => send('SET', key, value, 'PX', String(ttl)),
    add: (key, value, ttl) => send('SET', key, value, 'PX', String(ttl), 'NX'),
    delete: (key) => send('DEL', key),
  };
}

import { ConfigError } from '@scallion/core';

/** A client of `redis` (version 4 or later), `ioredis` or `iovalkey`. */
export interface RedisClient {
  eval(...args: never[]): unknown;
  sendCommand(...args: never[]): unknown;
}

/** Takes up to `wanted` starts from a window of `calls` in `per` milliseconds. */
export type TakeStarts = (key: string, args: [calls: string, per: string, wanted: string]) => Promise<unknown>;

interface Ioredis {
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}

interface NodeRedis {
  readonly options?: { legacyMode?: boolean };
  /** In version 4's legacy mode, the interface with promises. */
  readonly v4: NodeRedis;
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>;
}

/**
 * Keeps the window's starts in a sorted set, scored in microseconds of the server's clock. It replies with how many it
 * granted and, where the window is now full, the milliseconds until it opens. It is sent whole, so that a restarted or
 * promoted server costs no second round trip.
 */
const SCRIPT = `
local key, calls, per, wanted = KEYS[1], tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local time = redis.call('TIME')
local now = time[1] * 1e6 + time[2]
redis.call('ZREMRANGEBYSCORE', key, '-inf', now - per * 1000)
local used = redis.call('ZCARD', key)
local granted = math.max(0, math.min(wanted, calls - used))
for n = used + 1, used + granted do redis.call('ZADD', key, now, time[1] .. ':' .. time[2] .. ':' .. n) end
if granted > 0 then redis.call('PEXPIRE', key, math.ceil(per) + 1) end
if used + granted < calls then return {granted, 0} end
local since = redis.call('ZRANGE', key, -calls, -calls, 'WITHSCORES')[2]
return {granted, math.ceil(math.min(per, (since - now) / 1000 + per))}`;

/** Runs the script, whichever library the client is from. */
export function redisScript(client: RedisClient): TakeStarts {
  const has = (method: string) => typeof Object(client)[method] === 'function';
  if (has('eval') && has('getBuffer'))
    return (key, args) => (client as unknown as Ioredis).eval(SCRIPT, 1, key, ...args);
  if (has('eval') && has('pSetEx')) {
    const given = client as unknown as NodeRedis;
    const sender = given.options?.legacyMode ? given.v4 : given;
    return (key, args) => sender.eval(SCRIPT, { keys: [key], arguments: args });
  }
  const hint = has('then') ? ', not a promise of one: await it first' : '';
  throw new ConfigError(
    `The \`redis\` of limit() must be a client of redis (version 4 or later), ioredis or iovalkey${hint}`,
  );
}

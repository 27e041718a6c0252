import { ConfigError } from '@scallion/core';

/** A client of `redis` (version 4 or later), `ioredis` or `iovalkey`. */
export interface RedisClient {
  eval(...args: never[]): unknown;
  sendCommand(...args: never[]): unknown;
}

/** Runs the script on a window. */
export type RunScript = (key: string, args: string[]) => Promise<unknown>;

/** What the script may find out about a window. */
export const FINDING = {
  /** A start that should still be in it is gone. Nothing was granted. */
  lost: 1,
  /** It is empty, on a server that has evicted keys. */
  evicts: 2,
  /** It is empty, and the server does not say whether it evicts. */
  unknowable: 3,
} as const;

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
 * Keeps the window's starts in a sorted set, scored in microseconds of the server's clock. It is sent whole, so that a
 * restarted or promoted server costs no second round trip.
 *
 * It takes `calls`, `per`, how many starts are wanted, the score of a start seen earlier or 0, 1 to ask about evictions,
 * and then the ages in microseconds of starts that were made without it. It replies with how many it granted, the
 * milliseconds until a full window opens, the newest score, and a `FINDING`.
 */
const SCRIPT = `
local key, calls, per, wanted = KEYS[1], tonumber(ARGV[1]), tonumber(ARGV[2]), tonumber(ARGV[3])
local time = redis.call('TIME')
local now = time[1] * 1e6 + time[2]
redis.call('ZREMRANGEBYSCORE', key, '-inf', now - per * 1000)
if tonumber(ARGV[4]) > now - per * 1000 and redis.call('ZCOUNT', key, ARGV[4], ARGV[4]) == 0 then
  return {0, 0, 0, ${FINDING.lost}}
end
local used, finding = redis.call('ZCARD', key), 0
if used == 0 and ARGV[5] == '1' then
  local stats = redis.pcall('INFO', 'stats')
  if type(stats) ~= 'string' then finding = ${FINDING.unknowable}
  elseif string.find(stats, '\\nevicted_keys:[1-9]') then finding = ${FINDING.evicts} end
end
local function add(score)
  used = used + 1
  redis.call('ZADD', key, score, time[1] .. ':' .. time[2] .. ':' .. used)
end
for n = 6, #ARGV do add(now - ARGV[n]) end
local granted = math.max(0, math.min(wanted, calls - used))
for n = 1, granted do add(now) end
if granted > 0 or #ARGV > 5 then redis.call('PEXPIRE', key, math.ceil(per) + 1) end
local newest = tonumber(redis.call('ZRANGE', key, -1, -1, 'WITHSCORES')[2] or 0)
if used < calls then return {granted, 0, newest, finding} end
local since = redis.call('ZRANGE', key, -calls, -calls, 'WITHSCORES')[2]
return {granted, math.max(1, math.ceil(math.min(per, (since - now) / 1000 + per))), newest, finding}`;

/** Runs the script, whichever library the client is from. */
export function redisScript(client: RedisClient): RunScript {
  const has = (method: string) => typeof Object(client)[method] === 'function';
  // These have a client's methods, which give no reply.
  if (has('exec') && !has('connect')) throw notAClient(', not a pipeline or a transaction');
  if (has('pSetEx') && has('multi') && !has('connect') && !has('withTypeMapping'))
    throw notAClient(', not what legacy() returns: pass the client that it was called on');
  if (has('eval') && has('getBuffer'))
    return (key, args) => (client as unknown as Ioredis).eval(SCRIPT, 1, key, ...args);
  if (has('eval') && has('pSetEx')) {
    const given = client as unknown as NodeRedis;
    const sender = given.options?.legacyMode ? given.v4 : given;
    return (key, args) => sender.eval(SCRIPT, { keys: [key], arguments: args });
  }
  throw notAClient(has('then') ? ', not a promise of one: await it first' : '');
}

function notAClient(hint: string): ConfigError {
  return new ConfigError(
    `The \`redis\` of limit() must be a client of redis (version 4 or later), ioredis or iovalkey${hint}`,
  );
}

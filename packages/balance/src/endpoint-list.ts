import { ConfigError } from '@scallion/core';

/** A replica's `host:port`. One of a higher `priority` than 0, the default, stands by until all those below it fail. */
export type Endpoint = string | { readonly endpoint: string; readonly priority: number };

/** Finds the replicas. `signal` fires when it has taken too long. */
export type Discover = (lookup: { signal: AbortSignal }) => readonly Endpoint[] | PromiseLike<readonly Endpoint[]>;

/** The priority of each endpoint. */
export type EndpointList = ReadonlyMap<string, number>;

const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:.]+\]):[1-9]\d*$/i;

/** Checks a list, and drops what it repeats. */
export function readEndpoints(given: unknown): EndpointList {
  if (!Array.isArray(given)) throw new ConfigError('The `endpoints` of balance() must give a list');
  const list = new Map<string, number>();
  for (const [index, entry] of given.entries()) {
    const { endpoint, priority } = typeof entry === 'string' ? { endpoint: entry, priority: 0 } : Object(entry);
    // Its text stays out of the message, since a URL given by mistake may hold a password.
    const place = `\`endpoints[${index}]\` of balance()`;
    if (typeof endpoint !== 'string' || !HOST_AND_PORT.test(endpoint) || !URL.canParse(`http://${endpoint}`)) {
      throw new ConfigError(`${place} must be a host and a port, such as 10.0.0.7:8443 or [fd00::7]:8443`);
    }
    if (!Number.isInteger(priority) || priority < 0)
      throw new ConfigError(`${place} needs a \`priority\` of 0 or more`);
    const key = endpoint.toLowerCase();
    list.set(key, Math.min(priority, list.get(key) ?? priority));
  }
  return list;
}

import { ConfigError, parseSettings } from '@scallion/core';
import { type DnsEndpointsSettings, type DnsResolver, dnsSettings } from './dns-settings.js';
import type { Endpoint } from './endpoint-list.js';
import { systemResolver } from './system-resolver.js';

type Family = 4 | 6;
/** The addresses that each query gave. */
type Answers = Map<string, string[]>;

const NO_SUCH_RECORD = new Set(['ENODATA', 'ENOTFOUND']);

/**
 * Finds replicas in DNS, for `balance`: each address of `name` with `port`, or with `srv` those of its SRV records. It
 * ignores the hosts file, search domains, TTLs and SRV weights. A silent server holds the process for a second or two.
 *
 * @example
 * balance({ endpoints: dnsEndpoints('users.internal', { port: 8443 }) });
 * balance({ endpoints: dnsEndpoints('_users._tcp.service.consul', { srv: true, servers: ['127.0.0.1:8600'] }) });
 */
export function dnsEndpoints(
  name: string,
  settings: DnsEndpointsSettings,
): (lookup?: { signal?: AbortSignal }) => Promise<Endpoint[]> {
  if (typeof name !== 'string' || !/^[^\s/:@]+$/.test(name)) {
    throw new ConfigError('dnsEndpoints() needs a DNS name, such as users.internal, without a scheme or port');
  }
  const { port, family, servers, resolver: own } = parseSettings('dnsEndpoints()', dnsSettings, settings);
  const resolverFor = own === undefined ? systemResolver(servers) : () => own;
  const families: Family[] = family === undefined ? [4, 6] : [family];
  let earlier: Answers = new Map();

  return async ({ signal = new AbortController().signal } = {}) => {
    signal.throwIfAborted();
    const resolver = resolverFor(signal);
    const records = port === undefined ? await resolver.resolveSrv(name) : [{ name, port, priority: 0 }];
    // A target of "." says that there is no such service.
    const targets = records.filter((record) => record.port > 0 && record.name !== '' && record.name !== '.');
    const answers: Answers = new Map();
    const errors: unknown[] = [];
    let hasFreshAnswer = false;

    async function hostsOf(host: string, version: Family): Promise<string[]> {
      const query = `${version} ${host}`;
      try {
        answers.set(query, await ask(resolver, host, version));
        hasFreshAnswer = true;
      } catch (error) {
        errors.push(error);
        // One lost packet must not take replicas off the list.
        answers.set(query, NO_SUCH_RECORD.has(Object(error).code) ? [] : (earlier.get(query) ?? []));
      }
      return answers.get(query) ?? [];
    }

    const queries = targets.flatMap((target) =>
      families.map(async (version) =>
        (await hostsOf(target.name, version)).map((host) => ({ ...target, endpoint: `${host}:${target.port}` })),
      ),
    );
    const found = (await Promise.all(queries)).flat();
    signal.throwIfAborted();
    if (!hasFreshAnswer && errors.length > 0) throw errors[0];
    earlier = answers;
    const first = Math.min(...found.map(({ priority }) => priority));
    return found.map(({ endpoint, priority }) => (priority === first ? endpoint : { endpoint, priority }));
  };
}

async function ask(resolver: DnsResolver, host: string, version: Family): Promise<string[]> {
  return version === 4 ? resolver.resolve4(host) : (await resolver.resolve6(host)).map((address) => `[${address}]`);
}

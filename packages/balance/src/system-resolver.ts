import { Resolver } from 'node:dns/promises';
import { ConfigError } from '@scallion/core';
import type { DnsResolver } from './dns-settings.js';

/** A query holds the process open and cannot be told not to, so it is kept short. */
const LIMITS = { timeout: 500, tries: 2 };

/** Makes a resolver for each lookup, so that cancelling one leaves the others alone. */
export function systemResolver(servers: readonly string[] | undefined): (signal: AbortSignal) => DnsResolver {
  function make(): Resolver {
    const resolver = new Resolver(LIMITS);
    if (servers !== undefined) resolver.setServers(servers);
    return resolver;
  }
  try {
    make();
  } catch (cause) {
    throw new ConfigError('The `servers` of dnsEndpoints() must be IP addresses, with or without a port', { cause });
  }
  return (signal) => {
    const resolver = make();
    signal.addEventListener('abort', () => resolver.cancel(), { once: true });
    return resolver;
  };
}

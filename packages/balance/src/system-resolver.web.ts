import { ConfigError } from '@scallion/core';
import type { DnsResolver } from './dns-settings.js';

export function systemResolver(_servers: readonly string[] | undefined): (signal: AbortSignal) => DnsResolver {
  throw new ConfigError('dnsEndpoints() cannot ask DNS on the web. Give balance() a list or a function');
}

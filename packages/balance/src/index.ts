export { type Balancer, balance } from './balance.js';
export { dnsEndpoints } from './dns-endpoints.js';
export type { DnsEndpointsSettings, DnsResolver } from './dns-settings.js';
export type { Discover, Endpoint } from './endpoint-list.js';
export type { BalanceEvent } from './events.js';
export type { ReplicaState } from './replica.js';
export { type BalanceSettings, balanceSettings } from './settings.js';

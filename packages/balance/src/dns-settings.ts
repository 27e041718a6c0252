import { lazySchema } from '@scallion/core';
import * as z from 'zod';

/** What `dnsEndpoints` needs of a `Resolver` from `node:dns/promises`. */
export interface DnsResolver {
  resolve4(name: string): Promise<string[]>;
  resolve6(name: string): Promise<string[]>;
  resolveSrv(name: string): Promise<{ name: string; port: number; priority: number }[]>;
}

/** What `dnsEndpoints` takes: `port`, or else `srv`. */
export interface DnsEndpointsSettings {
  /** The port of every address in the name's A and AAAA records. */
  port?: number;
  /** Reads the name's SRV records, which give hosts, ports and priorities. Default: `false`. */
  srv?: boolean;
  /** Asks for the addresses of one IP version alone. Default: both. */
  family?: 4 | 6;
  /** The DNS servers, such as `'10.0.0.2'` or `'127.0.0.1:8600'`. Default: the system's. */
  servers?: readonly string[];
  /** A resolver of your own, in place of `servers`. The web build needs one. */
  resolver?: DnsResolver;
}

const METHODS = ['resolve4', 'resolve6', 'resolveSrv'];
const isResolver = (value: unknown): boolean => METHODS.every((name) => typeof Object(value)[name] === 'function');

export const dnsSettings = lazySchema(() =>
  z
    .strictObject({
      port: z.int().min(1).max(65_535).optional(),
      srv: z.boolean().default(false),
      family: z.literal([4, 6]).optional(),
      servers: z.array(z.string()).min(1).optional(),
      resolver: z.custom<DnsResolver>(isResolver, `expected ${METHODS.join(', ')}`).optional(),
    })
    .refine(({ port, srv }) => srv === (port === undefined), 'expected either `port` or `srv: true`')
    .refine(({ servers, resolver }) => !(servers && resolver), '`resolver` takes the place of `servers`'),
);

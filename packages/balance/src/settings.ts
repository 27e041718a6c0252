import { isFunction, lazySchema, type Outcome } from '@scallion/core';
import * as z from 'zod';
import type { Discover, Endpoint } from './endpoint-list.js';
import type { BalanceEvent } from './events.js';

/** What `balance` takes. Durations are in milliseconds. */
export interface BalanceSettings<Name extends string = 'balance'> {
  /** The layer's name, and its key in the options of a call. Default: `'balance'`. */
  name?: Name;
  /** The replicas, or a function that finds them, such as `dnsEndpoints` makes. IPv6 is written `[fd00::8]:8443`. */
  endpoints: readonly Endpoint[] | Discover;
  /**
   * How long the function's list is used before it is asked again. Default: 30,000.
   *
   * The first call waits for the list. Later ones refresh it in the background, and wait up to 250 ms if it is twice as
   * old. A lookup that takes over 5 s, or gives an empty or malformed list, has failed. With no list yet the call gets
   * a `ConnectionError`, or for a malformed one a `ConfigError`.
   */
  refresh?: number;
  /** How many failures in a row eject a replica. Default: 3. */
  ejectAfter?: number;
  /** The first pause of an ejected replica. It doubles each time that the replica fails again. Default: 2,000. */
  ejectFor?: number;
  /** The longest that a pause grows to. Default: 60,000. */
  maxEjectFor?: number;
  /** The share of replicas that stay in service however they fail. One always does. Default: 0.5. */
  panicThreshold?: number;
  /** Judges an answer, whose body is not decoded, or a connection error or timeout. Default: `isServiceFailure`. */
  isFailure?: (outcome: Outcome) => boolean;
  /** Told of ejections, returns and discovery. It is not awaited, and cannot fail a call. */
  onEvent?: (event: BalanceEvent) => unknown;
}

const DAY = 86_400_000;
const aFunction = <Type>() => z.custom<Type>(isFunction, 'expected a function');
const duration = () => z.number().positive().max(DAY);

/** The zod schema of `balance`'s settings, for a preset that checks them. */
export const balanceSettings = lazySchema(() =>
  z.strictObject({
    name: z.string().min(1).default('balance').describe("The layer's name, and its key in the options of a call."),
    endpoints: z
      .custom<readonly Endpoint[] | Discover>(
        (value) => isFunction(value) || (Array.isArray(value) && value.length > 0),
        'expected a list of one `host:port` or more, or a function',
      )
      .describe('The replicas, or a function that finds them.'),
    refresh: duration().default(30_000).describe('How long a discovered list is used, in milliseconds.'),
    ejectAfter: z.int().min(1).default(3).describe('How many failures in a row eject a replica.'),
    ejectFor: duration().default(2000).describe('The first pause of an ejected replica, in milliseconds.'),
    maxEjectFor: duration().default(60_000).describe('The longest that a pause grows to, in milliseconds.'),
    panicThreshold: z.number().min(0).max(1).default(0.5).describe('The share of replicas that are never ejected.'),
    isFailure: aFunction<(outcome: Outcome) => boolean>().optional().describe('Judges whether a replica has failed.'),
    onEvent: aFunction<(event: BalanceEvent) => unknown>().optional().describe('Told of ejections and discovery.'),
  }),
);

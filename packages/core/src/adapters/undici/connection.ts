import type { Socket } from 'node:net';
import type { AdapterRequest } from '../adapter.js';
import type { Transfer } from './transfer.js';

/** One socket, and the protocol that is spoken on it. It never reconnects, so it cannot replay a request. */
export interface Connection {
  readonly socket: Socket;
  readonly isMultiplexed: boolean;
  /** Whether it takes new requests. */
  readonly isUsable: boolean;
  /** How many requests it has been given, and how many of those are under way. */
  served: number;
  active: number;
  dispatch(request: AdapterRequest, transfer: Transfer): void;
}

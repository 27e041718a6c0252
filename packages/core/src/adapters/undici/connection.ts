import type { Socket } from 'node:net';
import type { ConnectionInfo } from '../../message/message.js';
import type { AdapterRequest } from '../adapter.js';
import type { Transfer } from './transfer.js';

/** The pool, as its connections see it. */
export interface Keeper {
  /** How long to stay open when idle, where the server does not say. */
  readonly keepAlive: number | undefined;
  /** The connection may have room for more requests, or has ceased to be worth waiting for. */
  onChange(): void;
  /** The connection is to finish its work and take no more. */
  retire(connection: Connection): void;
}

/** One socket, and the protocol that is spoken on it. It never reconnects, so it cannot replay a request. */
export abstract class Connection {
  abstract readonly isMultiplexed: boolean;
  /** Whether the socket and the protocol allow new requests. */
  abstract readonly isUsable: boolean;
  /** How many requests it can carry at once. */
  abstract readonly capacity: number;
  /** Whether the server is about to show what the connection can take, so that it is too soon to open another. */
  abstract readonly isSettling: boolean;
  /** Set for a proxy that has neither said nor shown that it keeps connections open. */
  mayCloseUnsaid = false;
  isRetired = false;
  isTunnel = false;
  /** How many requests it has been given, and how many of those are under way. */
  served = 0;
  active = 0;
  /** Where the socket leads, and how long the steps of opening it took. The route that opens it sets both. */
  readonly peer!: { readonly address: string; readonly port: number };
  readonly dialTimes!: { readonly dns: number; readonly connect: number; readonly tls: number };
  keeper: Keeper | undefined;
  #info: ConnectionInfo | undefined;

  constructor(readonly socket: Socket) {}

  abstract dispatch(request: AdapterRequest, transfer: Transfer): void;

  close(): void {
    this.socket.destroy();
  }

  /** All requests but a connection's first share one description. */
  describe(): ConnectionInfo {
    if (this.#info?.reused) return this.#info;
    const protocol = this.isMultiplexed ? 'h2' : 'http/1.1';
    this.#info = Object.freeze({ ...this.peer, protocol, reused: this.#info !== undefined });
    return this.#info;
  }
}

/** The address that a failure to connect names: the last, where several were tried. */
export function peerNamedBy(error: unknown): Partial<ConnectionInfo> | undefined {
  const { cause } = Object(error);
  const { address, port = 0 } = Object(cause?.errors?.at?.(-1) ?? cause);
  return typeof address === 'string' ? { address, port } : undefined;
}

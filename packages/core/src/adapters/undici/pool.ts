// undici's own pool is not used: it cannot give up on a connection that is still opening, does not say whether one was
// reused, and scans all of them for each request.
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import type { Connection } from './connection.js';
import { queueMicrotask } from './real-timers.js';
import type { Route } from './route.js';

interface Waiter {
  readonly request: AdapterRequest;
  readonly call: AdapterCall;
  readonly needsNew: boolean;
  resolve(connection: Connection): void;
  reject(error: unknown): void;
}

/** The connections of one route, and the requests that wait for one, first come first served. */
export class Pool {
  readonly route: Route;
  readonly #limit: number;
  readonly #onEmpty: () => void;
  readonly #open = new Set<Connection>();
  /** The most recently used comes last and is taken first, so that the surplus times out. */
  readonly #idle: Connection[] = [];
  readonly #waiters = new Set<Waiter>();
  #opening = 0;
  /** The HTTP/2 connection that requests share. */
  #shared: Connection | undefined;
  #mayMultiplex: boolean;
  #onClosed: (() => void) | undefined;

  constructor(route: Route, limit: number, onEmpty: () => void) {
    this.route = route;
    this.#limit = limit;
    this.#onEmpty = onEmpty;
    this.#mayMultiplex = route.mayMultiplex;
  }

  get isBusy(): boolean {
    return this.#open.size > this.#idle.length && this.#shared?.active !== 0;
  }

  /** A connection that is ready now, if there is one. */
  take(): Connection | undefined {
    return this.#waiters.size === 0 ? this.#takeReady() : undefined;
  }

  wait(request: AdapterRequest, call: AdapterCall, needsNew: boolean): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const waiter = { request, call, needsNew, resolve, reject };
      this.#waiters.add(waiter);
      call.setQueued?.(true);
      call.onAbort((reason) => {
        if (this.#waiters.delete(waiter)) reject(reason);
      });
      this.#serve();
    });
  }

  release(connection: Connection, isClean: boolean): void {
    connection.active--;
    if (!isClean && !connection.isMultiplexed) connection.socket.destroy();
    else if (connection !== this.#shared && connection.isUsable) this.#idle.push(connection);
    // undici may yet close the socket in this tick, if the server asked for that.
    if (this.#waiters.size > 0 || this.#onClosed !== undefined) queueMicrotask(() => this.#serve());
  }

  /** Closes each connection once it is free. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#onClosed = resolve;
      this.#serve();
    });
  }

  get #isFull(): boolean {
    return this.#open.size + this.#opening >= this.#limit;
  }

  #takeReady(): Connection | undefined {
    if (this.#shared?.isUsable) return lend(this.#shared);
    for (let connection = this.#idle.pop(); connection !== undefined; connection = this.#idle.pop()) {
      if (connection.isUsable) return lend(connection);
    }
    return undefined;
  }

  #serve(): void {
    for (const waiter of this.#waiters) {
      const mayReuse = !waiter.needsNew || this.#shared?.isUsable;
      const connection = mayReuse ? this.#takeReady() : undefined;
      // A server that speaks HTTP/2 needs one connection only, so the first to open decides for the rest.
      const isNegotiating = this.#mayMultiplex && this.#opening > 0;
      if (connection === undefined && (this.#isFull || isNegotiating)) {
        if (waiter.needsNew) this.#idle.shift()?.socket.destroy();
        break;
      }
      this.#waiters.delete(waiter);
      waiter.call.setQueued?.(false);
      if (connection !== undefined) waiter.resolve(connection);
      else void this.#openFor(waiter);
    }
    if (this.#onClosed !== undefined) {
      for (const { active, socket } of this.#open) if (active === 0 && !socket.destroyed) socket.ref().destroy();
    }
    if (this.#open.size + this.#opening + this.#waiters.size > 0) return;
    this.#onEmpty();
    this.#onClosed?.();
  }

  async #openFor({ request, call, resolve, reject }: Waiter): Promise<void> {
    this.#opening++;
    try {
      const connection = await this.route.open(request, call);
      this.#open.add(connection);
      connection.socket.once('close', () => this.#remove(connection));
      this.#mayMultiplex = connection.isMultiplexed;
      if (connection.isMultiplexed && !this.#shared?.isUsable) this.#shared = connection;
      resolve(lend(connection));
    } catch (error) {
      // Otherwise those who wait would each sit out the connect timeout in turn.
      if (!call.signal.aborted) this.#mayMultiplex = false;
      reject(error);
    }
    this.#opening--;
    this.#serve();
  }

  #remove(connection: Connection): void {
    this.#open.delete(connection);
    const index = this.#idle.indexOf(connection);
    if (index !== -1) this.#idle.splice(index, 1);
    this.#serve();
  }
}

function lend(connection: Connection): Connection {
  connection.served++;
  connection.active++;
  return connection;
}

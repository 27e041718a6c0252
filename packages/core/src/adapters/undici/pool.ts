// undici's own pool is not used: it cannot give up on a connection that is still opening, does not say whether one was
// reused, and scans all of them for each request.
import { MAX_TIMER_MS } from '../../stack/context.js';
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import type { Connection, Keeper } from './connection.js';
import { clearTimeout, queueMicrotask, setTimeout } from './real-timers.js';
import type { Route } from './route.js';

export interface PoolSettings {
  readonly connections: number;
  readonly maxAge: number | false;
  readonly keepAlive: number | undefined;
}

interface Waiter {
  readonly request: AdapterRequest;
  readonly call: AdapterCall;
  /** How often a connection has dropped or refused this request. */
  readonly failures: number;
  resolve(connection: Connection): void;
  reject(error: unknown): void;
}

/** Connections that opened together must not all end together. */
const AGE_JITTER = 0.1;
/** How long a retired HTTP/2 connection keeps its place. One endless stream must not shut out all other calls. */
const DRAIN_MILLISECONDS = 1000;

/** The connections of one route, and the requests that wait for one, first come first served. */
export class Pool implements Keeper {
  readonly origin: string;
  readonly route: Route;
  readonly #settings: PoolSettings;
  readonly #onEmpty: () => void;
  /** Each with the timer of its age, or of its draining. */
  readonly #open = new Map<Connection, NodeJS.Timeout | undefined>();
  /** Those of `#open` that have outlasted their draining, and do not count against the limit. */
  readonly #lingering = new Set<Connection>();
  /** HTTP/1.1. The most recently used comes last and is taken first, so that the surplus times out. */
  readonly #idle: Connection[] = [];
  /** HTTP/2, busy or not. The oldest is filled first, for the same reason. */
  readonly #shared: Connection[] = [];
  readonly #waiters = new Set<Waiter>();
  #hold: NodeJS.Timeout | undefined;
  #opening = 0;
  #active = 0;
  #mayMultiplex: boolean;
  #onClosed: (() => void) | undefined;

  constructor(origin: string, route: Route, settings: PoolSettings, onEmpty: () => void) {
    this.origin = origin;
    this.route = route;
    this.#settings = settings;
    this.#onEmpty = onEmpty;
    this.#mayMultiplex = route.mayMultiplex;
  }

  get isBusy(): boolean {
    return this.#active > 0;
  }

  get keepAlive(): number | undefined {
    return this.#settings.keepAlive;
  }

  count(): { open: number; busy: number; waiting: number } {
    const open = [...this.#open.keys()].filter(({ socket }) => !socket.destroyed);
    const busy = open.filter(({ active }) => active > 0).length;
    return { open: open.length, busy, waiting: this.#waiters.size + this.#opening };
  }

  suits(request: AdapterRequest): boolean {
    return this.route.suits(request, this.#open);
  }

  /** A connection that is ready now, if there is one. */
  take(call: AdapterCall): Connection | undefined {
    return this.#waiters.size === 0 ? this.#takeReady(call, 0) : undefined;
  }

  wait(request: AdapterRequest, call: AdapterCall, failures: number): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const waiter = { request, call, failures, resolve, reject };
      this.#waiters.add(waiter);
      call.setQueued?.(true);
      call.onAbort((reason) => {
        if (!this.#waiters.delete(waiter)) return;
        reject(reason);
        this.onChange();
      });
      this.#serve();
    });
  }

  release(connection: Connection, isClean: boolean): void {
    connection.active--;
    this.#active--;
    if (!isClean && !connection.isMultiplexed) connection.close();
    else if (connection.isRetired) queueMicrotask(closeIfFree.bind(undefined, connection));
    else if (!connection.isMultiplexed && connection.isUsable) this.#idle.push(connection);
    // undici may yet close the socket in this tick, if the server asked for that.
    if (this.#waiters.size > 0 || this.#onClosed !== undefined) this.onChange();
  }

  onChange(): void {
    queueMicrotask(() => this.#serve());
  }

  retire(connection: Connection): void {
    if (connection.isRetired || !this.#open.has(connection)) return;
    connection.isRetired = true;
    this.#withdraw(connection);
    closeIfFree(connection);
    if (!connection.isMultiplexed) return;
    const giveUpPlace = (): void => {
      this.#lingering.add(connection);
      this.#serve();
    };
    this.#open.set(connection, setTimeout(giveUpPlace, DRAIN_MILLISECONDS).unref());
    this.onChange();
  }

  /** Closes each connection once it is free. */
  close(): Promise<void> {
    return new Promise((resolve) => {
      this.#onClosed = resolve;
      this.#serve();
    });
  }

  get #isFull(): boolean {
    return this.#open.size - this.#lingering.size + this.#opening >= this.#settings.connections;
  }

  /** One HTTP/2 connection may do for all who wait, so the next opens only once that is known. */
  get #isNegotiating(): boolean {
    return (this.#mayMultiplex && this.#opening > 0) || this.#shared.some(({ isSettling }) => isSettling);
  }

  #takeReady(call: AdapterCall, failures: number): Connection | undefined {
    // A server may take fewer streams than it says, and is least likely to refuse the first.
    const most = failures > 1 && !this.#isFull ? 1 : Infinity;
    for (const connection of this.#shared) {
      if (connection.isUsable && connection.active < Math.min(most, connection.capacity)) return this.#lend(connection);
    }
    // What closed one idle connection may have closed the others.
    if (failures > 0) return undefined;
    for (let connection = this.#idle.pop(); connection !== undefined; connection = this.#idle.pop()) {
      if (connection.mayCloseUnsaid && !call.isRepeatable) connection.close();
      else if (connection.isUsable) return this.#lend(connection);
    }
    return undefined;
  }

  #lend(connection: Connection): Connection {
    connection.served++;
    connection.active++;
    this.#active++;
    return connection;
  }

  #serve(): void {
    for (const waiter of this.#waiters) {
      const connection = this.#takeReady(waiter.call, waiter.failures);
      if (connection === undefined && (this.#isFull || this.#isNegotiating)) {
        if (waiter.failures > 0) this.#idle.shift()?.close();
        break;
      }
      this.#waiters.delete(waiter);
      waiter.call.setQueued?.(false);
      if (connection !== undefined) waiter.resolve(connection);
      else void this.#openFor(waiter);
    }
    this.#holdProcess();
    if (this.#onClosed !== undefined) for (const connection of this.#open.keys()) closeIfFree(connection);
    if (this.#open.size + this.#opening + this.#waiters.size > 0) return;
    this.#onEmpty();
    this.#onClosed?.();
  }

  /** An idle HTTP/2 connection holds no process open, but a request that waits for its answer must. */
  #holdProcess(): void {
    if (this.#waiters.size > 0 && this.#shared.length > 0) {
      this.#hold ??= setTimeout(() => {}, MAX_TIMER_MS);
    } else if (this.#hold !== undefined) {
      clearTimeout(this.#hold);
      this.#hold = undefined;
    }
  }

  async #openFor({ request, call, resolve, reject }: Waiter): Promise<void> {
    this.#opening++;
    try {
      const connection = await this.route.open(request, call);
      this.#add(connection);
      resolve(this.#lend(connection));
    } catch (error) {
      // Otherwise those who wait would each sit out the connect timeout in turn.
      if (!call.signal.aborted) this.#mayMultiplex = false;
      reject(error);
    }
    this.#opening--;
    this.#serve();
  }

  #add(connection: Connection): void {
    const { maxAge } = this.#settings;
    const age = maxAge && maxAge * (1 - AGE_JITTER * Math.random());
    this.#open.set(connection, age === false ? undefined : setTimeout(() => this.retire(connection), age).unref());
    connection.keeper = this;
    connection.socket.once('close', () => this.#remove(connection));
    this.#mayMultiplex = connection.isMultiplexed;
    if (connection.isMultiplexed) this.#shared.push(connection);
  }

  #withdraw(connection: Connection): void {
    clearTimeout(this.#open.get(connection));
    const list = connection.isMultiplexed ? this.#shared : this.#idle;
    const index = list.indexOf(connection);
    if (index !== -1) list.splice(index, 1);
  }

  #remove(connection: Connection): void {
    this.#withdraw(connection);
    this.#open.delete(connection);
    this.#lingering.delete(connection);
    this.#serve();
  }
}

function closeIfFree(connection: Connection): void {
  if (connection.active > 0 || connection.socket.destroyed) return;
  // Somebody may be waiting for it to be gone.
  connection.socket.ref();
  connection.close();
}

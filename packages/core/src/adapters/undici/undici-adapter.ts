import { isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { aBoolean, aFunction, is, isCount, oneOf, settingsOf, someText } from '../../errors/checks.js';
import { ConfigError } from '../../errors/errors.js';
import { parseSettings } from '../../errors/parse-settings.js';
import type { HttpResponse } from '../../message/message.js';
import { asWireRequest, withHeader } from '../../message/request.js';
import { MAX_TIMER_MS } from '../../stack/context.js';
import { DEFAULT_ACCEPT_ENCODING } from '../../stack/option-table.js';
import type { Adapter, AdapterCall, AdapterRequest } from '../adapter.js';
import { sendThrough } from './dispatchers.js';
import { Exchange } from './exchange.js';
import { destinationOf } from './fence.js';
import { Pool } from './pool.js';
import { Route, routeKey } from './route.js';

/** The signature of `dns.lookup`, written out so that these types need none of Node's. */
type Lookup = (
  hostname: string,
  options: { family?: number | 'IPv4' | 'IPv6' | undefined; hints?: number | undefined; all?: boolean | undefined },
  callback: (error: Error | null, address: string | { address: string; family: number }[], family?: number) => void,
) => void;

/** What `undiciAdapter` takes. */
export interface UndiciAdapterSettings {
  /**
   * The most connections to one origin; further requests wait their turn. Each set of `tls` and `proxy` options counts
   * apart. Default: no limit.
   */
  connections?: number;
  /** `true` offers HTTP/2 to servers over TLS. `'always'` speaks nothing else, also without TLS. Default: `false`. */
  http2?: boolean | 'always';
  /** The milliseconds after which a connection takes no more requests, less up to a tenth. Default: 120,000. */
  maxAge?: number | false;
  /** The milliseconds that an idle connection is kept, where the server does not say. Default: 4000, and 30,000 for HTTP/2. */
  keepAlive?: number;
  /** Resolves names, as `dns.lookup` does. On Deno, this and `addresses` need `--allow-net` for the addresses too. */
  lookup?: Lookup;
  /**
   * Which addresses may be dialled. A refusal is a `BlockedError`. Default: `'any'`.
   *
   * Neither `retry`, a circuit nor a cached copy reacts to a refusal.
   *
   * `'public'` allows unicast addresses, but for those that IANA's special-purpose registries do not mark as globally
   * reachable. IPv6 must be in `2000::/3`. It refuses a `socketPath`, and IPv4 inside IPv6 (mapped, compatible, NAT64,
   * 6to4, Teredo), so a host behind NAT64 needs a function.
   *
   * A function cannot be async, and may be asked several times for a request, about open connections too. It gets IPv6
   * in its short form, a mapped address as IPv4, and a `socketPath` as it is.
   *
   * A name is looked up once for a connection, and only its allowed addresses are dialled. The caches keep a fenced
   * adapter's responses apart, and with a function do not share them between processes.
   */
  addresses?: 'any' | 'public' | ((address: string, url: URL) => boolean);
  /**
   * `false` leaves bodies and their headers as sent, and asks for `identity` unless you say otherwise. A body that is
   * compressed all the same stays bytes. The caches keep such an adapter's entries apart. Default: `true`.
   */
  decompress?: boolean;
  /** Gives each response its `timings`. Default: `false`. */
  timings?: boolean;
  /** The IP address to connect from. */
  localAddress?: string;
  /** Connects to this Unix socket, whatever the URL's host. No proxy is used. */
  socketPath?: string;
  /**
   * An undici dispatcher of your own, such as a `MockAgent`. It alone then decides on connections, TLS and proxies. You
   * close it yourself. With one, a reset passes for the end of a body with no length, and an unrequested `100 Continue`
   * or a repeated `content-length` is a `ConnectionError`.
   */
  dispatcher?: { dispatch(options: never, handler: never): unknown };
}

/** The connections to one origin. */
export interface OriginStats {
  readonly origin: string;
  readonly open: number;
  /** The open connections that are carrying a request. */
  readonly busy: number;
  /** The requests that have no connection yet. */
  readonly waiting: number;
}

/** What `undiciAdapter` returns. */
export interface UndiciAdapter extends Adapter {
  /** A row for each origin that has connections or waiting requests. With a `dispatcher` there are none. */
  stats(): OriginStats[];
}

const isDelay = (value: unknown): boolean => isCount(value) && value > 0 && value <= MAX_TIMER_MS;

const Settings = settingsOf<Omit<UndiciAdapterSettings, 'dispatcher'> & { dispatcher?: Dispatcher }>(
  {
    connections: is((value) => isCount(value) && value > 0, 'a whole number above 0'),
    http2: oneOf(true, false, 'always'),
    maxAge: is((value) => value === false || isDelay(value), `whole milliseconds from 1 to ${MAX_TIMER_MS}, or false`),
    keepAlive: is(isDelay, `whole milliseconds from 1 to ${MAX_TIMER_MS}`),
    lookup: aFunction,
    addresses: is(
      (value) => value === 'any' || value === 'public' || typeof value === 'function',
      "'any', 'public' or a function",
    ),
    decompress: aBoolean,
    timings: aBoolean,
    localAddress: is((value) => typeof value === 'string' && isIP(value) !== 0, 'an IP address'),
    socketPath: someText,
    dispatcher: is((value) => typeof Object(value).dispatch === 'function', 'a dispatcher'),
  },
  {
    together: (given) =>
      given.dispatcher !== undefined &&
      Object.keys(given).some((name) => name !== 'dispatcher' && given[name] !== undefined)
        ? '`dispatcher` takes the place of the other settings'
        : undefined,
  },
);

/**
 * The default adapter. It keeps connections alive, and undoes gzip, deflate and brotli, and zstd where Node has it.
 *
 * A decompressed response loses `content-encoding` and `content-length`. A 206, an unknown coding or more than three
 * codings leave the body untouched, and a request with `range` asks for `identity` unless you set `accept-encoding`. A
 * corrupt or truncated body is a `DecodeError`. So are stray bytes after gzip or zstd, other than zeros and white
 * space; after deflate or brotli they are ignored.
 *
 * A failure to connect names each address that was tried. A malformed head, or one past Node's
 * `--max-http-header-size`, is a `ConnectionError` that `retry` does not repeat.
 *
 * It neither sets nor uses undici's global dispatcher, but reports on its diagnostics channels. On Node 20 and 22 it
 * raises V8's `--wasm-tiering-budget` while the parser is made, so that short programs do not pay to optimise it.
 */
export function undiciAdapter(settings: UndiciAdapterSettings = {}): UndiciAdapter {
  const {
    dispatcher,
    connections = Infinity,
    maxAge = 120_000,
    keepAlive,
    decompress = true,
    timings = false,
    addresses,
    ...forSockets
  } = parseSettings('undiciAdapter()', Settings, settings);
  if (dispatcher !== undefined)
    return Object.assign(screening(sendThrough.bind(undefined, dispatcher)), { stats: () => [] });
  const pools = new Map<string, Pool>();
  const fence = addresses === 'any' ? undefined : addresses;
  const socketSettings = { ...forSockets, fence, sessions: new Map<string, Buffer>() };
  const poolSettings = { connections, maxAge, keepAlive };
  const exchangeSettings = { poolFor, decompress, timings };

  function poolFor(request: AdapterRequest, call: AdapterCall): Pool {
    let key = routeKey(request, call);
    // Where `addresses` refuses this URL an open connection, its host may have another address.
    for (; ; key += '\n') {
      const pool = pools.get(key) ?? openPool(key, request, call);
      if (pool.suits(request)) return pool;
    }
  }

  function openPool(key: string, request: AdapterRequest, call: AdapterCall): Pool {
    const pool = new Pool(request.origin, new Route(request, call, socketSettings), poolSettings, () => {
      if (pools.get(key) === pool) pools.delete(key);
    });
    pools.set(key, pool);
    return pool;
  }

  function send(request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
    return new Exchange(exchangeSettings, decompress ? request : askingForIdentity(request), call).send();
  }

  async function close(): Promise<void> {
    const closing = Array.from(pools.values(), (pool) => pool.close());
    pools.clear();
    await Promise.all(closing);
  }

  const place = destinationOf(socketSettings.socketPath, fence);
  // A cache must not give one adapter's decompressed bytes for the other's stored ones.
  const destination = decompress ? place : `${place ?? 'origin'}, not decompressed`;
  return Object.assign(screening(send), { close, destination, stats: () => statsOf(pools.values()) });
}

/** Hands `send` only a request that can go out, and turns what either throws into a rejection. */
function screening(send: Adapter): Adapter {
  return (given, call) => {
    try {
      const request = asWireRequest(given);
      if (request.method === 'CONNECT')
        throw new ConfigError('CONNECT cannot be sent. For a tunnel, set `proxy`', { request });
      return send(request, call);
    } catch (error) {
      return Promise.reject(error);
    }
  };
}

function statsOf(pools: Iterable<Pool>): OriginStats[] {
  const rows = new Map<string, OriginStats>();
  for (const pool of pools) {
    const { origin } = pool;
    const { open, busy, waiting } = pool.count();
    if (open + waiting === 0) continue;
    const sum = rows.get(origin) ?? { open: 0, busy: 0, waiting: 0 };
    rows.set(origin, { origin, open: sum.open + open, busy: sum.busy + busy, waiting: sum.waiting + waiting });
  }
  return [...rows.values()];
}

/** The default `accept-encoding` invites a compression that nobody would then undo. */
function askingForIdentity(request: AdapterRequest): AdapterRequest {
  const isDefault = request.headers.get('accept-encoding') === DEFAULT_ACCEPT_ENCODING;
  return isDefault ? withHeader(request, 'accept-encoding', 'identity') : request;
}

import { isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { aBoolean, is, isCount, settingsOf, someText } from '../../errors/checks.js';
import { ConfigError } from '../../errors/errors.js';
import { parseSettings } from '../../errors/parse-settings.js';
import { asWireRequest } from '../../message/request.js';
import type { HttpResponse } from '../../message/response.js';
import type { Adapter, AdapterCall, AdapterRequest } from '../adapter.js';
import { awaitEarlyAnswer, takesManyWrites } from './early-answer.js';
import { toDispatchOptions } from './http1-connection.js';
import { Pool } from './pool.js';
import { Route, routeKey } from './route.js';
import { Transfer } from './transfer.js';
import { Trip } from './trip.js';

/** What `undiciAdapter` takes. */
export interface UndiciAdapterSettings {
  /** The most connections to one origin; further requests wait their turn. Default: no limit. */
  connections?: number;
  /** Offers HTTP/2 to servers over TLS. Default: `false`. */
  http2?: boolean;
  /** The IP address to connect from. */
  localAddress?: string;
  /** Connects to this Unix socket, whatever the URL's host. */
  socketPath?: string;
  /** An undici dispatcher of your own, such as a `MockAgent`. It alone then decides on connections, TLS and proxies. */
  dispatcher?: { dispatch(options: never, handler: never): unknown };
}

const Settings = settingsOf<Omit<UndiciAdapterSettings, 'dispatcher'> & { dispatcher?: Dispatcher }>(
  {
    connections: is((value) => isCount(value) && value > 0, 'a whole number above 0'),
    http2: aBoolean,
    localAddress: is((value) => typeof value === 'string' && isIP(value) !== 0, 'an IP address'),
    socketPath: someText,
    dispatcher: is((value) => typeof Object(value).dispatch === 'function', 'a dispatcher'),
  },
  {
    together: ({ dispatcher, connections, http2, localAddress, socketPath }) =>
      dispatcher !== undefined && (connections ?? http2 ?? localAddress ?? socketPath) !== undefined
        ? '`dispatcher` takes the place of the other settings'
        : undefined,
  },
);

/** The default adapter. It keeps connections alive, and undoes gzip, deflate and brotli, and zstd where Node has it. */
export function undiciAdapter(settings: UndiciAdapterSettings = {}): Adapter {
  const {
    dispatcher,
    connections = Infinity,
    ...socketSettings
  } = parseSettings('undiciAdapter()', Settings, settings);
  if (dispatcher !== undefined) return (request, call) => sendThrough(dispatcher, request, call);
  const pools = new Map<string, Pool>();

  function poolFor(request: AdapterRequest, call: AdapterCall): Pool {
    const key = routeKey(request, call);
    return pools.get(key) ?? openPool(key, request, call);
  }

  function openPool(key: string, request: AdapterRequest, call: AdapterCall): Pool {
    const pool = new Pool(new Route(request, call, socketSettings), connections, () => {
      if (pools.get(key) === pool) pools.delete(key);
    });
    pools.set(key, pool);
    return pool;
  }

  function send(given: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
    try {
      const request = asWireRequest(given);
      checkMethod(request);
      return new Trip(poolFor, request, call).send();
    } catch (error) {
      return Promise.reject(error);
    }
  }

  async function close(): Promise<void> {
    const closing = Array.from(pools.values(), (pool) => pool.close());
    pools.clear();
    await Promise.all(closing);
  }

  return Object.assign(send, { close, destination: socketSettings.socketPath });
}

function checkMethod(request: AdapterRequest): void {
  if (request.method === 'CONNECT')
    throw new ConfigError('CONNECT cannot be sent. For a tunnel, set `proxy`', { request });
}

async function sendThrough(dispatcher: Dispatcher, given: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
  const request = asWireRequest(given);
  checkMethod(request);
  if (call.tls !== undefined || (call.proxy !== 'env' && call.proxy !== false)) {
    throw new ConfigError('`tls` and `proxy` cannot be applied to a `dispatcher`. Set them on the dispatcher', {
      request,
    });
  }
  const transfer = new Transfer(request, call);
  if (call.connectTimeout !== false) transfer.limitConnect(call.connectTimeout);
  try {
    const options = toDispatchOptions(request);
    if (takesManyWrites(request.body)) awaitEarlyAnswer(options, transfer.response);
    // A stranger's dispatcher may change what it is given.
    dispatcher.dispatch({ ...options, headers: [...options.headers] }, transfer);
  } catch (error) {
    transfer.onResponseError(undefined, error as Error);
  }
  return transfer.response;
}

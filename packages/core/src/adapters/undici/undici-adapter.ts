import { isIP } from 'node:net';
import type { Dispatcher } from 'undici';
import { z } from 'zod';
import { ConfigError, ConnectionError } from '../../errors/errors.js';
import { parseSettings } from '../../errors/parse-settings.js';
import { isStream } from '../../message/body.js';
import type { HttpResponse } from '../../message/response.js';
import type { Adapter, AdapterCall, AdapterRequest } from '../adapter.js';
import { codeOf } from '../network-error.js';
import type { Connection } from './connection.js';
import { toDispatchOptions } from './http1-connection.js';
import { REFUSED_STREAM } from './http2-stream.js';
import { Pool } from './pool.js';
import { Route, routeKey } from './route.js';
import { Transfer } from './transfer.js';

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

const Settings = z
  .strictObject({
    connections: z.int().positive(),
    http2: z.boolean(),
    localAddress: z.string().refine(isIP, 'expected an IP address'),
    socketPath: z.string().min(1),
    dispatcher: z.custom<Dispatcher>((value) => typeof Object(value).dispatch === 'function', 'expected a dispatcher'),
  })
  .partial()
  .refine(
    ({ dispatcher, ...others }) =>
      dispatcher === undefined || Object.values(others).every((value) => value === undefined),
    '`dispatcher` takes the place of the other settings',
  );

const CLOSED_BY_SERVER = new Set(['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE']);
/** A request in a long queue can be turned away by one GOAWAY after another. */
const MAX_SENDS = 5;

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
    const known = pools.get(key);
    if (known !== undefined) return known;
    const pool = new Pool(new Route(request, call, socketSettings), connections, () => {
      if (pools.get(key) === pool) pools.delete(key);
    });
    pools.set(key, pool);
    return pool;
  }

  async function send(request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
    checkMethod(request);
    for (let sends = 1; ; sends++) {
      const pool = poolFor(request, call);
      const isResend = sends > 1;
      const connection = (isResend ? undefined : pool.take()) ?? (await pool.wait(request, call, isResend));
      const isReused = connection.served > 1;
      try {
        return await sendOn(pool, connection, request, call);
      } catch (error) {
        const mayResend = wasRefused(error, request, call) || (isReused && !isResend && lostIdleRace(error, call));
        if (!mayResend || sends === MAX_SENDS) throw error;
      }
    }
  }

  async function close(): Promise<void> {
    const closing = Array.from(pools.values(), (pool) => pool.close());
    pools.clear();
    await Promise.all(closing);
  }

  return Object.assign(send, { close });
}

function checkMethod(request: AdapterRequest): void {
  if (request.method === 'CONNECT')
    throw new ConfigError('CONNECT cannot be sent. For a tunnel, set `proxy`', { request });
}

function sendOn(pool: Pool, connection: Connection, request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
  const transfer = new Transfer(request, call, (isClean) => pool.release(connection, isClean));
  connection.dispatch(request, transfer);
  return transfer.response;
}

/** An HTTP/2 server has not acted on a stream that it refuses, so even a POST may go again. */
function wasRefused(error: unknown, request: AdapterRequest, call: AdapterCall): boolean {
  if (!(error instanceof ConnectionError) || error.response !== undefined) return false;
  return codeOf(error.cause) === REFUSED_STREAM && (call.isRepeatable || !isStream(request.body));
}

/** A server may close an idle connection just as a request sets out on it. */
function lostIdleRace(error: unknown, call: AdapterCall): boolean {
  if (!(error instanceof ConnectionError) || error.response !== undefined) return false;
  return CLOSED_BY_SERVER.has(codeOf(error.cause)) && (!error.sent || call.isRepeatable);
}

async function sendThrough(dispatcher: Dispatcher, request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> {
  checkMethod(request);
  if (call.tls !== undefined || (call.proxy !== 'env' && call.proxy !== false)) {
    throw new ConfigError('`tls` and `proxy` cannot be applied to a `dispatcher`. Set them on the dispatcher', {
      request,
    });
  }
  const transfer = new Transfer(request, call, () => {});
  if (call.connectTimeout !== false) transfer.limitConnect(call.connectTimeout);
  try {
    dispatcher.dispatch(toDispatchOptions(request, request.url.origin), transfer);
  } catch (error) {
    transfer.onResponseError(undefined, error as Error);
  }
  return transfer.response;
}

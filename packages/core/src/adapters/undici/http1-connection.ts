import type { Socket } from 'node:net';
import { Client, type Dispatcher } from 'undici';
import type { AdapterRequest } from '../adapter.js';
import type { Connection } from './connection.js';
import type { ProxyServer } from './proxy.js';

/** One socket, with the undici client that speaks HTTP/1.1 on it. */
export class Http1Connection implements Connection {
  readonly socket: Socket;
  readonly isMultiplexed = false;
  served = 0;
  active = 0;
  readonly #client: Client;
  readonly #origin: string;
  readonly #forwardProxy: ProxyServer | undefined;

  /** `forwardProxy` is set where the socket leads to a proxy that takes plain HTTP requests by their full URL. */
  constructor(socket: Socket, origin: string, forwardProxy?: ProxyServer) {
    this.socket = socket;
    this.#origin = origin;
    this.#forwardProxy = forwardProxy;
    this.#client = clientOn(socket, origin);
  }

  get isUsable(): boolean {
    return !this.socket.destroyed;
  }

  dispatch(request: AdapterRequest, handler: Dispatcher.DispatchHandler): void {
    const options = toDispatchOptions(request, this.#origin);
    if (this.#forwardProxy !== undefined) {
      options.path = this.#origin + options.path;
      const { authorization } = this.#forwardProxy;
      if (authorization !== undefined && !request.headers.has('proxy-authorization'))
        options.headers.push('proxy-authorization', authorization);
    }
    this.#client.dispatch(options, handler);
  }
}

export function clientOn(socket: Socket, origin: string): Client {
  let unused: Socket | undefined = socket;
  return new Client(origin, {
    connect(_options, callback) {
      const given = unused;
      unused = undefined;
      // undici does not expect an answer before this returns.
      queueMicrotask(() => {
        if (given !== undefined) callback(null, given);
        else callback(Object.assign(new Error('other side closed'), { code: 'ECONNRESET' }), null);
      });
    },
  });
}

export function toDispatchOptions(
  request: AdapterRequest,
  origin: string,
): Dispatcher.DispatchOptions & { headers: string[] } {
  const { url, method, body } = request;
  const headers: string[] = [];
  request.headers.forEach((value, name) => {
    // undici frames the body itself, and refuses this header.
    if (name !== 'transfer-encoding') headers.push(name, value);
  });
  return {
    origin,
    method,
    path: url.pathname + url.search,
    headers,
    // undici takes async iterables, though its types say otherwise.
    body: body as Dispatcher.DispatchOptions['body'],
    // The client's timers are exact; undici's tick about twice a second.
    headersTimeout: 0,
    bodyTimeout: 0,
  };
}

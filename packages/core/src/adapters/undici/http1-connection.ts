import type { Socket } from 'node:net';
import type { Dispatcher } from 'undici';
import { HeaderMap } from '../../message/headers.js';
import { targetOf } from '../../message/request.js';
import type { AdapterRequest } from '../adapter.js';
import { closedByPeer } from '../network-error.js';
import { Connection } from './connection.js';
import { readPastFailedWrites, takesManyWrites } from './early-answer.js';
import { HeadMender } from './head-mender.js';
import { keepParserFaults, startParser } from './parser.js';
import type { ProxyServer } from './proxy.js';
import { RawHandler } from './raw-handler.js';
import { queueMicrotask } from './real-timers.js';
import type { Transfer } from './transfer.js';
import { Client } from './undici-parts.js';

/** One socket, with the undici client that speaks HTTP/1.1 on it. */
export class Http1Connection extends Connection {
  readonly isMultiplexed = false;
  readonly capacity = 1;
  readonly isSettling = false;
  #client: Client | undefined;
  readonly #origin: string;
  readonly #forwardProxy: ProxyServer | undefined;
  readonly #mender: HeadMender;

  /** `forwardProxy` is set where the socket leads to a proxy that takes plain HTTP requests by their full URL. */
  constructor(socket: Socket, origin: string, forwardProxy?: ProxyServer) {
    super(socket);
    this.#origin = origin;
    this.#forwardProxy = forwardProxy;
    this.#mender = new HeadMender(socket);
    this.mayCloseUnsaid = forwardProxy !== undefined;
  }

  get isUsable(): boolean {
    return !this.socket.destroyed;
  }

  dispatch(request: AdapterRequest, transfer: Transfer): void {
    const options = toDispatchOptions(request);
    if (takesManyWrites(request.body)) readPastFailedWrites(this.socket);
    if (this.#forwardProxy !== undefined) {
      transfer.proxy = this.#forwardProxy.url.origin;
      options.path = this.#origin + options.path;
      const { authorization } = this.#forwardProxy;
      if (authorization !== undefined && !request.headers.has('proxy-authorization'))
        options.headers = [...options.headers, 'proxy-authorization', authorization];
    }
    this.#client ??= clientOn(this.socket, this.#origin, this.keeper?.keepAlive);
    this.#client.dispatch(options, new RawHandler(transfer, this.#mender));
  }
}

export function clientOn(socket: Socket, origin: string, keepAliveTimeout = 4000): Client {
  let unused: Socket | undefined = socket;
  return new Client(origin, {
    keepAliveTimeout,
    connect(_options, callback) {
      const given = unused;
      unused = undefined;
      // undici does not expect an answer before this returns.
      queueMicrotask(() => {
        if (given === undefined) return callback(closedByPeer(), null);
        startParser(() => callback(null, given));
        keepParserFaults(given);
      });
    },
  });
}

/** `headers` is shared with the request, and must not be changed. */
export function toDispatchOptions(request: AdapterRequest): Dispatcher.DispatchOptions & { headers: string[] } {
  const { method, body } = request;
  const { origin, path } = targetOf(request);
  const headers = new HeaderMap(request.headers);
  // undici frames the body itself, and refuses this header.
  headers.delete('transfer-encoding');
  return {
    origin,
    method,
    path,
    headers: headers.fields as string[],
    // Nothing is pipelined behind a request, so undici need not look again when its headers come.
    blocking: false,
    // undici takes async iterables, though its types say otherwise.
    body: body as Dispatcher.DispatchOptions['body'],
    // The client's timers are exact; undici's tick about twice a second.
    headersTimeout: 0,
    bodyTimeout: 0,
  };
}

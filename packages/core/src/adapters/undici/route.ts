import { isIP, type Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import type { buildConnector as Connect } from 'undici';
import { ConfigError, ConnectionError, TimeoutError } from '../../errors/errors.js';
import { withoutClientCertificate } from '../../message/credentials.js';
import { isHttp } from '../../url/locate.js';
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import { toNetworkError } from '../network-error.js';
import type { Connection } from './connection.js';
import { clientOn, Http1Connection } from './http1-connection.js';
import { Http2Connection } from './http2-connection.js';
import { chooseProxy, hostnameOf, type ProxyServer, portOf } from './proxy.js';
import { fingerprintOf, toSocketOptions } from './tls.js';
import { buildConnector } from './undici-parts.js';

export interface SocketSettings {
  http2?: boolean | 'always' | undefined;
  localAddress?: string | undefined;
  socketPath?: string | undefined;
}

/** `proxy` is the origin of the proxy, where the socket is the one to it. */
type Track = (socket: Socket, proxy?: string) => void;

/** Requests may share a connection only where this is the same. */
export function routeKey({ origin, headers }: AdapterRequest, { tls, proxy }: AdapterCall): string {
  // The `host` header names the server that the certificate is checked for.
  const host = origin.startsWith('https:') ? headers.get('host') : null;
  if (tls === undefined && proxy === 'env' && host === null) return origin;
  return `${origin} ${tls && fingerprintOf(tls)} ${proxy} ${host}`;
}

/** How to open connections to one origin, with one set of TLS and proxy options. */
export class Route {
  readonly mayMultiplex: boolean;
  readonly #target: URL;
  readonly #host: string;
  readonly #settings: SocketSettings;
  readonly #connector: Connect.connector;

  constructor({ url, headers }: AdapterRequest, { tls }: AdapterCall, settings: SocketSettings) {
    if (!isHttp(url)) throw new ConfigError('The URL must start with http:// or https://');
    const { http2 = false, socketPath } = settings;
    const isSecure = url.protocol === 'https:';
    this.mayMultiplex = http2 !== false && isSecure;
    this.#target = new URL(url.origin);
    this.#host = headers.get('host') ?? url.host;
    this.#settings = settings;
    this.#connector = this.#connectorWith({
      ...(isSecure && toSocketOptions(tls)),
      allowH2: http2 !== false,
      socketPath,
    });
  }

  /** An abort or the connect timeout closes whatever has been opened so far. */
  open(request: AdapterRequest, call: AdapterCall): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const sockets: Socket[] = [];
      const limit = call.connectTimeout;
      /** Set while it is the proxy that is waited for. */
      let proxy: string | undefined;
      const giveUp = (): void => {
        const what = `The connect timeout of ${limit} ms passed${describeWait(sockets.at(-1), proxy)}`;
        fail(new TimeoutError(what, { request, phase: 'connect' }));
      };
      const timer = limit === false ? undefined : setTimeout(giveUp, limit);
      let hasFailed = false;
      const fail = (cause: unknown): void => {
        hasFailed = true;
        clearTimeout(timer);
        for (const socket of sockets) socket.destroy();
        reject(cause);
      };
      const track: Track = (socket, toProxy) => {
        proxy = toProxy;
        if (hasFailed) socket.destroy();
        else sockets.push(socket);
      };
      call.onAbort(fail);
      this.#connect(call, track).then(
        (connection) => {
          clearTimeout(timer);
          sockets.length = 0;
          resolve(connection);
        },
        (cause: unknown) => fail(toNetworkError(cause, { request, sent: false, proxy })),
      );
    });
  }

  async #connect(call: AdapterCall, track: Track): Promise<Connection> {
    const target = this.#target;
    const proxy = this.#settings.socketPath === undefined ? chooseProxy(target, call.proxy) : undefined;
    if (proxy === undefined) return this.#connectToTarget(track);
    const trust = proxy.url.protocol === 'https:' && toSocketOptions(withoutClientCertificate(call.tls));
    const trackProxy: Track = (socket) => track(socket, proxy.url.origin);
    const toProxy = await this.#dial(this.#connectorWith({ ...trust }), proxy.url, proxy.url.host, trackProxy);
    if (target.protocol === 'http:') return new Http1Connection(toProxy, target.origin, proxy);
    return this.#connectToTarget(track, await openTunnel(toProxy, proxy, target));
  }

  async #connectToTarget(track: Track, tunnel?: Socket): Promise<Connection> {
    const socket = await this.#dial(this.#connector, this.#target, this.#host, track, tunnel);
    const { origin } = this.#target;
    const isHttp2 = (socket as TLSSocket).alpnProtocol === 'h2';
    return isHttp2 ? new Http2Connection(socket, origin) : new Http1Connection(socket, origin);
  }

  #connectorWith(options: Connect.BuildOptions): Connect.connector {
    // A name must resolve to an address of the same family as `localAddress`.
    const family = isIP(this.#settings.localAddress ?? '');
    return buildConnector({ ...options, family, timeout: 0 } as Connect.BuildOptions);
  }

  #dial(connector: Connect.connector, url: URL, host: string, track: Track, httpSocket?: Socket): Promise<Socket> {
    const { localAddress } = this.#settings;
    const options = {
      hostname: hostnameOf(url),
      host,
      protocol: url.protocol,
      port: portOf(url),
      localAddress,
      httpSocket,
    };
    return new Promise((resolve, reject) => {
      const opening: unknown = connector(options, (error, socket) =>
        error === null ? resolve(socket) : reject(error),
      );
      // undici returns the socket, though its types say otherwise.
      track(opening as Socket);
    });
  }
}

function describeWait(socket: Socket | undefined, proxy: string | undefined): string {
  const tried = socket?.autoSelectFamilyAttemptedAddresses ?? [];
  const addresses = tried.length > 1 ? `, after trying ${tried.join(', ')}` : '';
  return (proxy === undefined ? '' : ` while waiting for the proxy at ${proxy}`) + addresses;
}

async function openTunnel(socket: Socket, proxy: ProxyServer, target: URL): Promise<Socket> {
  const authority = `${target.hostname}:${portOf(target)}`;
  const headers = { host: authority, 'proxy-authorization': proxy.authorization };
  const { origin } = proxy.url;
  const status = await new Promise<number>((onUpgrade, onError) => {
    const options = { method: 'CONNECT', path: authority, headers };
    clientOn(socket, origin).dispatch(options, { onConnect() {}, onUpgrade, onError });
  });
  if (status >= 200 && status < 300) return socket;
  throw new ConnectionError(`The proxy at ${origin} refused the tunnel with ${status}`, { sent: false });
}

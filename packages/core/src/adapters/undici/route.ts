import type { Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { ConfigError, TimeoutError, TlsError } from '../../errors/errors.js';
import { withoutClientCertificate } from '../../message/credentials.js';
import { remembering } from '../../message/remembering.js';
import { withHeader } from '../../message/request.js';
import { isHttp } from '../../url/locate.js';
import { type AdapterCall, type AdapterRequest, namesProxy } from '../adapter.js';
import { toNetworkError } from '../network-error.js';
import { type Connection, peerNamedBy } from './connection.js';
import { Dial, type DialSettings, type TlsPeer } from './dial.js';
import { admits, admitted } from './fence.js';
import { Http1Connection } from './http1-connection.js';
import { Http2Connection } from './http2-connection.js';
import { chooseProxy, type ProxyServer } from './proxy.js';
import { fingerprintOf, toSocketOptions } from './tls.js';
import type { Transfer } from './transfer.js';

export interface SocketSettings extends DialSettings {
  readonly http2?: boolean | 'always' | undefined;
}

const FOR_PROXY = 'proxy-authorization';

/** A key that is joined afresh has to be hashed afresh. */
const keysOf = remembering((origin: string) => remembering((endpoint: string) => `${origin} ${endpoint}`));

/** Requests may share a connection only where this is the same. It may hold credentials. */
export function routeKey({ origin, headers, endpoint }: AdapterRequest, { tls, proxy }: AdapterCall): string {
  // The `host` header names the server that the certificate is checked for.
  const host = origin.startsWith('https:') ? headers.get('host') : null;
  // A tunnel belongs to whoever opened it.
  const forProxy = headers.get(FOR_PROXY);
  if (tls === undefined && proxy === 'env' && host === null && forProxy === null)
    return endpoint === undefined ? origin : keysOf(origin)(endpoint);
  return `${origin} ${endpoint}\n${tls && fingerprintOf(tls)}\n${proxy}\n${host}\n${forProxy}`;
}

/** How to open connections to one origin or endpoint, with one set of TLS and proxy options. */
export class Route {
  readonly mayMultiplex: boolean;
  readonly #target: URL;
  /** What is dialled: the request's endpoint, or else the target itself. */
  readonly #endpoint: URL;
  readonly #settings: SocketSettings;
  readonly #tlsPeer: TlsPeer | undefined;

  constructor(request: AdapterRequest, call: AdapterCall, settings: SocketSettings) {
    checkRoute(request, call, settings);
    const { url, headers, endpoint } = request;
    const { http2 = false } = settings;
    const isSecure = url.protocol === 'https:';
    this.mayMultiplex = http2 === 'always' || (http2 && isSecure);
    this.#target = new URL(url.origin);
    this.#endpoint = endpoint === undefined ? this.#target : new URL(`${url.protocol}//${endpoint}`);
    this.#settings = settings;
    if (!isSecure) return;
    this.#tlsPeer = {
      url: this.#target,
      host: headers.get('host') ?? url.host,
      options: toSocketOptions(call.tls),
      protocols: [...(http2 ? ['h2'] : []), ...(http2 === 'always' ? [] : ['http/1.1'])],
      sessionKey: routeKey(request, call),
    };
  }

  /** Whether `addresses`, whose verdict may depend on the URL, lets a request use any of these connections. */
  suits(request: AdapterRequest, open: ReadonlyMap<Connection, unknown>): boolean {
    const { fence } = this.#settings;
    if (typeof fence !== 'function') return true;
    const addresses = new Set(Array.from(open.keys(), ({ peer }) => peer.address));
    return [...addresses].every((address) => admits(fence, address, request));
  }

  /** A request that has waited its turn may be given a connection that was opened, and judged, for another URL. */
  dispatch(connection: Connection, request: AdapterRequest, transfer: Transfer): void {
    const { fence } = this.#settings;
    if (typeof fence === 'function') admitted(fence, [connection.peer.address], request);
    // The CONNECT has carried the header, and what goes through the tunnel is for the origin.
    const isWithheld = connection.isTunnel && request.headers.has(FOR_PROXY);
    connection.dispatch(isWithheld ? withHeader(request, FOR_PROXY, undefined) : request, transfer);
  }

  /** An abort or the connect timeout closes whatever has been opened so far. */
  open(request: AdapterRequest, call: AdapterCall): Promise<Connection> {
    return new Promise((resolve, reject) => {
      const dial = new Dial(this.#settings, request);
      const limit = call.connectTimeout;
      const giveUp = (): void =>
        fail(new TimeoutError(`The connect timeout of ${limit} ms passed${dial.wait}`, { request, phase: 'connect' }));
      const timer = limit === false ? undefined : setTimeout(giveUp, limit);
      let isOpen = false;
      const fail = (cause: unknown): void => {
        if (isOpen) return;
        clearTimeout(timer);
        dial.cancel();
        call.setConnection?.(dial.peer ?? peerNamedBy(cause));
        reject(cause);
      };
      call.onAbort(fail);
      this.#connect(dial, request, call).then(
        (connection) => {
          clearTimeout(timer);
          isOpen = true;
          resolve(Object.assign(connection, { peer: dial.peer, dialTimes: dial.times }));
        },
        (cause: unknown) => fail(toNetworkError(cause, { request, sent: false, proxy: dial.proxy })),
      );
    });
  }

  async #connect(dial: Dial, request: AdapterRequest, call: AdapterCall): Promise<Connection> {
    const goesDirect = this.#settings.socketPath !== undefined || this.#settings.fence !== undefined;
    const proxy = goesDirect ? undefined : chooseProxy(this.#target, call.proxy, this.#endpoint);
    if (proxy === undefined) return this.#speakOn(await dial.connect(this.#endpoint), dial);

    const socket = await dialProxy(dial, proxy, call);
    // A proxy that is given the full URL speaks HTTP/1.1 to the URL's own host.
    const needsTunnel = this.#tlsPeer !== undefined || this.mayMultiplex || this.#endpoint !== this.#target;
    if (!needsTunnel) return new Http1Connection(socket, this.#target.origin, proxy);
    const authorization = request.headers.get(FOR_PROXY) ?? proxy.authorization;
    await dial.tunnel(socket, { ...proxy, authorization }, this.#endpoint);
    return Object.assign(await this.#speakOn(socket, dial), { isTunnel: true });
  }

  async #speakOn(plain: Socket, dial: Dial): Promise<Connection> {
    const secure = this.#tlsPeer && (await dial.secure(plain, this.#tlsPeer));
    const isHttp2 = secure === undefined ? this.mayMultiplex : secure.alpnProtocol === 'h2';
    if (!isHttp2 && this.#settings.http2 === 'always')
      throw new TlsError("The server does not offer HTTP/2, which `http2: 'always'` requires", { sent: false });
    const socket = secure ?? plain;
    const { origin } = this.#target;
    return isHttp2 ? new Http2Connection(socket, origin) : new Http1Connection(socket, origin);
  }
}

function checkRoute(request: AdapterRequest, call: AdapterCall, settings: SocketSettings): void {
  if (!isHttp(request.url)) throw new ConfigError('The URL must start with http:// or https://');
  if (request.endpoint !== undefined && settings.socketPath !== undefined)
    throw new ConfigError("An adapter with `socketPath` cannot dial a request's `endpoint`", { request });
  if (settings.fence !== undefined && namesProxy(call))
    throw new ConfigError('`addresses` cannot be kept through a `proxy`, which looks names up itself', { request });
}

async function dialProxy(dial: Dial, { url }: ProxyServer, call: AdapterCall): Promise<Socket> {
  dial.proxy = url.origin;
  if (url.protocol === 'http:') return dial.connect(url);
  const trust = withoutClientCertificate(call.tls);
  const options: ConnectionOptions = toSocketOptions(trust);
  const sessionKey = `proxy ${url.origin} ${trust && fingerprintOf(trust)}`;
  return dial.secure(await dial.connect(url), { url, host: url.host, options, protocols: ['http/1.1'], sessionKey });
}

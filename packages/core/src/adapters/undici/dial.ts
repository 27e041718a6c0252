// Not undici's connector, which leaves the lookup and the choice of address to Node, and holds TLS sessions only weakly.
import { isIP, type LookupFunction, type Socket } from 'node:net';
import type { ConnectionOptions, TLSSocket } from 'node:tls';
import { ConnectionError } from '../../errors/errors.js';
import type { AdapterRequest } from '../adapter.js';
import { lookUp } from './dial-lookup.js';
import { race } from './dial-race.js';
import { admitted, type Fence } from './fence.js';
import { clientOn } from './http1-connection.js';
import { hostnameOf, type ProxyServer, portOf } from './proxy.js';

export interface DialSettings {
  readonly localAddress?: string | undefined;
  readonly socketPath?: string | undefined;
  readonly lookup?: LookupFunction | undefined;
  readonly fence: Fence | undefined;
  /**
   * The latest TLS session with each of the servers last dialled. It outlives their connections, which is when it is of use.
   * A resumed session is not verified again, so its key must hold the server's name, the trust and the client certificate.
   */
  readonly sessions: Map<string, Buffer>;
}

/** Whom a TLS handshake is with. */
export interface TlsPeer {
  readonly url: URL;
  /** As in a `host` header. A name in it is the one that the certificate is checked for; otherwise the URL's host is. */
  readonly host: string;
  readonly options: ConnectionOptions;
  readonly protocols: string[];
  readonly sessionKey: string;
}

const KEEP_ALIVE_PROBE_MILLISECONDS = 60_000;
const MAX_SESSIONS = 100;

/** The steps that open one connection, with how far they have come and how long they took. */
export class Dial {
  /** In milliseconds. A proxy's tunnel counts as connecting. */
  readonly times = { dns: 0, connect: 0, tls: 0 };
  /** Where the socket leads, which may be a proxy. A Unix socket has its path and port 0. */
  peer: { address: string; port: number } | undefined;
  /** The proxy's origin, while it is the proxy that is waited for. */
  proxy: string | undefined;
  readonly #settings: DialSettings;
  readonly #request: AdapterRequest;
  readonly #tried: string[] = [];
  readonly #closers: (() => void)[] = [];
  #lookingUp: string | undefined;
  #isCancelled = false;

  constructor(settings: DialSettings, request: AdapterRequest) {
    this.#settings = settings;
    this.#request = request;
  }

  /** For the message of a timeout. */
  get wait(): string {
    const toProxy = this.proxy === undefined ? '' : ` while waiting for the proxy at ${this.proxy}`;
    if (this.#lookingUp !== undefined) return `${toProxy}, in the lookup of ${this.#lookingUp}`;
    return toProxy + (this.#tried.length > 1 ? `, after trying ${this.#tried.join(', ')}` : '');
  }

  /** Closes whatever has been opened, and opens no more. */
  cancel(): void {
    this.#isCancelled = true;
    // Last first: Node crashes if a socket is closed from under its TLS as the handshake ends.
    for (const close of this.#closers.splice(0).reverse()) close();
  }

  /** Behind a fence, Node is given only addresses that have been judged, and so looks nothing up. */
  async connect(url: URL): Promise<Socket> {
    const { socketPath, fence } = this.#settings;
    const port = socketPath === undefined ? Number(portOf(url)) : 0;
    const found = socketPath === undefined ? await this.#addressesOf(hostnameOf(url)) : [socketPath];
    this.#checkWanted();
    const addresses = fence === undefined ? found : admitted(fence, found, this.#request);
    const { winner, cancel } = race(addresses, (address) => this.#startSocket(address, port));
    this.#closers.push(cancel);
    const { socket, address } = await this.#timed('connect', () => winner);
    this.peer = { address: socket.remoteAddress ?? address, port };
    return this.#own(socket);
  }

  /** Turns a socket to a proxy into one to `url`. */
  async tunnel(socket: Socket, { url: { origin }, authorization }: ProxyServer, url: URL): Promise<void> {
    const authority = `${url.hostname}:${portOf(url)}`;
    const headers = { host: authority, 'proxy-authorization': authorization };
    const ask = (): Promise<number> =>
      new Promise((onUpgrade, onError) => {
        const options = { method: 'CONNECT', path: authority, headers };
        clientOn(socket, origin).dispatch(options, { onConnect() {}, onUpgrade, onError });
      });
    const status = await this.#timed('connect', ask);
    if (status < 200 || status >= 300)
      throw new ConnectionError(`The proxy at ${origin} refused the tunnel with ${status}`, { sent: false });
    this.proxy = undefined;
  }

  secure(plain: Socket, { url, host, options, protocols, sessionKey }: TlsPeer): Promise<TLSSocket> {
    const { sessions } = this.#settings;
    const shakeHands = (): Promise<TLSSocket> =>
      new Promise((resolve, reject) => {
        const socket = process.getBuiltinModule('node:tls').connect({
          ...options,
          socket: plain,
          host: hostnameOf(url),
          servername: serverNameOf(host),
          ALPNProtocols: protocols,
          session: sessions.get(sessionKey),
        });
        const fail = (error: Error): void => {
          sessions.delete(sessionKey);
          reject(error);
        };
        this.#own(socket)
          .on('session', (session) => {
            // NODE_TLS_REJECT_UNAUTHORIZED may be unset later, and the key knows nothing of it.
            if (!socket.authorized && options.rejectUnauthorized !== false) return;
            sessions.delete(sessionKey);
            sessions.set(sessionKey, session);
            if (sessions.size > MAX_SESSIONS) sessions.delete(sessions.keys().next().value as string);
          })
          .once('error', fail)
          .once('secureConnect', () => resolve(socket.off('error', fail)));
      });
    return this.#timed('tls', shakeHands);
  }

  async #addressesOf(hostname: string): Promise<string[]> {
    if (isIP(hostname) !== 0) return [hostname];
    const { localAddress = '', lookup, fence } = this.#settings;
    // Deno's `--allow-net=name` covers only the addresses that Deno has looked up for the socket itself.
    if (process.versions.deno !== undefined && (lookup ?? fence) === undefined) return [hostname];
    this.#lookingUp = hostname;
    // A name must resolve to an address of the same family as `localAddress`.
    const addresses = await this.#timed('dns', () => lookUp(hostname, isIP(localAddress), lookup));
    this.#lookingUp = undefined;
    return addresses;
  }

  #startSocket(address: string, port: number): Socket {
    const { localAddress, socketPath } = this.#settings;
    const family = isIP(localAddress ?? '');
    const to = socketPath === undefined ? { host: address, port, localAddress, family } : { path: socketPath };
    this.#tried.push(`${address}:${port}`);
    // Node passes this on to the stream, though its types do not say so. Node 20's default is a quarter of it.
    const options = { ...to, highWaterMark: 64 * 1024 };
    const socket = process.getBuiltinModule('node:net').connect(options);
    return socket.setNoDelay(true).setKeepAlive(true, KEEP_ALIVE_PROBE_MILLISECONDS);
  }

  #own<Opened extends Socket>(socket: Opened): Opened {
    // An error between two steps, or before the protocol has its listeners, must not end the process.
    socket.on('error', () => {});
    this.#closers.push(() => socket.destroy());
    if (this.#isCancelled) socket.destroy();
    this.#checkWanted();
    return socket;
  }

  #checkWanted(): void {
    if (this.#isCancelled) throw new Error('the connection is not wanted');
  }

  async #timed<Result>(phase: keyof Dial['times'], step: () => Promise<Result>): Promise<Result> {
    const start = performance.now();
    const result = await step();
    this.times[phase] += performance.now() - start;
    return result;
  }
}

/** RFC 6066 allows neither an address nor a trailing dot. */
function serverNameOf(host: string): string | undefined {
  const name = host.replace(/\.?(?::\d*)?$/, '');
  return name === '' || name.startsWith('[') || isIP(name) !== 0 ? undefined : name;
}

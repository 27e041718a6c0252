// undici's HTTP/2 is not used: a GOAWAY fails the requests under way, and a cancelled response passes for a whole one.
import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import type { AdapterRequest } from '../adapter.js';
import { codedError } from '../network-error.js';
import { Connection } from './connection.js';
import { isAlive } from './http2-probe.js';
import { type StreamWatcher, sendOnStream } from './http2-stream.js';
import { clearTimeout, setTimeout } from './real-timers.js';
import type { Transfer } from './transfer.js';

const IDLE_MILLISECONDS = 30_000;
const STREAM_WINDOW_BYTES = 1024 * 1024;
const SESSION_WINDOW_BYTES = 16 * STREAM_WINDOW_BYTES;
/** Node counts request bodies against this, and past its default of 10 refuses responses. */
const SESSION_MEGABYTES = 4000;
/** Node's default of 128 refuses responses that pass over HTTP/1.1. Their size stays limited. */
const MAX_HEADER_FIELDS = 2000;
/** How long a connection that has refused a stream counts as full. */
const REFUSAL_MILLISECONDS = 1000;

/** An HTTP/2 session. After a GOAWAY it takes no more requests, and finishes those that the server has accepted. */
export class Http2Connection extends Connection implements StreamWatcher {
  readonly isMultiplexed = true;
  readonly #session: ClientHttp2Session;
  #streams = 0;
  /** The server's limit on streams, once it has stated one, and how many it was carrying when it refused another. */
  #stated: number | undefined;
  #accepted = Infinity;
  #refusalTimer: NodeJS.Timeout | undefined;
  #isProbing = false;
  /** After a timeout, new requests wait for the probe's answer. */
  #isInDoubt = false;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(socket: Socket, origin: string) {
    super(socket);
    this.#session = process.getBuiltinModule('node:http2').connect(origin, {
      createConnection: () => socket,
      maxSessionMemory: SESSION_MEGABYTES,
      maxHeaderListPairs: MAX_HEADER_FIELDS,
      // Until the server has stated its limit, streams past it would be refused.
      peerMaxConcurrentStreams: 1,
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW_BYTES },
    });
    this.#session
      .once('connect', () => this.isUsable && this.#session.setLocalWindowSize(SESSION_WINDOW_BYTES))
      .on('remoteSettings', ({ maxConcurrentStreams = Infinity }) => {
        this.#stated = maxConcurrentStreams;
        this.keeper?.onChange();
      })
      .once('goaway', () => {
        this.#closeIfIdle(0);
        this.keeper?.onChange();
      })
      .once('close', () => clearTimeout(this.#idleTimer))
      // Each of its streams gets the error too.
      .on('error', () => {});
  }

  get isUsable(): boolean {
    return !this.socket.destroyed && !this.#session.closed && !this.#session.destroyed;
  }

  get capacity(): number {
    return this.#isInDoubt ? 0 : Math.min(this.#stated ?? 1, this.#accepted);
  }

  get isSettling(): boolean {
    return (this.#stated === undefined || this.#isInDoubt) && this.isUsable;
  }

  dispatch(request: AdapterRequest, transfer: Transfer): void {
    clearTimeout(this.#idleTimer);
    this.#streams++;
    this.socket.ref();
    try {
      sendOnStream(this.#session, request, transfer, this).once('close', () => this.#onStreamClosed());
    } catch (error) {
      transfer.onResponseError(undefined, error as Error);
      this.#onStreamClosed();
    }
  }

  override close(): void {
    // This sends the GOAWAY that RFC 9113 asks for, but would then wait for the server.
    this.#session.destroy();
    this.socket.destroy();
  }

  onRefused(): void {
    this.#accepted = this.active - 1;
    if (this.#accepted === 0) this.keeper?.retire(this);
    clearTimeout(this.#refusalTimer);
    this.#refusalTimer = setTimeout(() => {
      this.#accepted = Infinity;
      this.keeper?.onChange();
    }, REFUSAL_MILLISECONDS).unref();
  }

  onUnanswered(hasTimedOut: boolean): void {
    if (this.#session.destroyed) return;
    this.#isInDoubt ||= hasTimedOut;
    if (!this.#isProbing) void this.#probe();
  }

  async #probe(): Promise<void> {
    this.#isProbing = true;
    if (await isAlive(this.#session, this.socket, () => this.keeper?.retire(this))) {
      this.#isProbing = false;
      this.#isInDoubt = false;
      this.keeper?.onChange();
    } else {
      this.socket.destroy(codedError('ETIMEDOUT', 'the server went silent'));
    }
  }

  #onStreamClosed(): void {
    this.#streams--;
    this.#closeIfIdle(this.isUsable ? (this.keeper?.keepAlive ?? IDLE_MILLISECONDS) : 0);
  }

  #closeIfIdle(delay: number): void {
    if (this.#streams > 0 || this.socket.destroyed) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.close(), delay);
    // A request may be waiting for this connection's place in the pool.
    if (delay === 0) return;
    this.#idleTimer.unref();
    this.socket.unref();
  }
}

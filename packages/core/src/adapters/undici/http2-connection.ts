// undici's HTTP/2 is not used: a GOAWAY fails the requests under way, and a cancelled response passes for a whole one.
import type { ClientHttp2Session } from 'node:http2';
import type { Socket } from 'node:net';
import type { AdapterRequest } from '../adapter.js';
import type { Connection } from './connection.js';
import { sendOnStream } from './http2-stream.js';
import { clearTimeout, setTimeout } from './real-timers.js';
import type { Transfer } from './transfer.js';

const IDLE_MILLISECONDS = 30_000;
const STREAM_WINDOW_BYTES = 1024 * 1024;
const SESSION_WINDOW_BYTES = 16 * STREAM_WINDOW_BYTES;
/** Node counts request bodies against this, and past its default of 10 refuses responses. */
const SESSION_MEGABYTES = 4000;

/** An HTTP/2 session. After a GOAWAY it takes no more requests, and finishes those that the server has accepted. */
export class Http2Connection implements Connection {
  readonly socket: Socket;
  readonly isMultiplexed = true;
  served = 0;
  active = 0;
  readonly #session: ClientHttp2Session;
  #streams = 0;
  #idleTimer: NodeJS.Timeout | undefined;

  constructor(socket: Socket, origin: string) {
    this.socket = socket;
    this.#session = process.getBuiltinModule('node:http2').connect(origin, {
      createConnection: () => socket,
      maxSessionMemory: SESSION_MEGABYTES,
      // Until the server has stated its limit, streams past it would be refused.
      peerMaxConcurrentStreams: 1,
      settings: { enablePush: false, initialWindowSize: STREAM_WINDOW_BYTES },
    });
    this.#session
      .once('connect', () => this.isUsable && this.#session.setLocalWindowSize(SESSION_WINDOW_BYTES))
      .once('goaway', () => this.#closeIfIdle(0))
      .once('close', () => clearTimeout(this.#idleTimer))
      // Each of its streams gets the error too.
      .on('error', () => {});
  }

  get isUsable(): boolean {
    return !this.socket.destroyed && !this.#session.closed && !this.#session.destroyed;
  }

  dispatch(request: AdapterRequest, transfer: Transfer): void {
    clearTimeout(this.#idleTimer);
    this.#streams++;
    this.socket.ref();
    try {
      sendOnStream(this.#session, request, transfer).once('close', () => this.#onStreamClosed());
    } catch (error) {
      transfer.onResponseError(undefined, error as Error);
      this.#onStreamClosed();
    }
  }

  #onStreamClosed(): void {
    this.#streams--;
    this.#closeIfIdle(this.isUsable ? IDLE_MILLISECONDS : 0);
  }

  #closeIfIdle(delay: number): void {
    if (this.#streams > 0 || this.socket.destroyed) return;
    clearTimeout(this.#idleTimer);
    this.#idleTimer = setTimeout(() => this.socket.destroy(), delay);
    // A request may be waiting for this connection's place in the pool.
    if (delay === 0) return;
    this.#idleTimer.unref();
    this.socket.unref();
  }
}

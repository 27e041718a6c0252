import { ConnectionError } from '../../errors/errors.js';
import { isStream } from '../../message/body.js';
import type { ConnectionInfo, HttpHeaders, HttpResponse, Timings } from '../../message/message.js';
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import { codeOf } from '../network-error.js';
import type { Connection } from './connection.js';
import { REFUSED_STREAM } from './http2-stream.js';
import type { Pool } from './pool.js';
import { Stopwatch } from './stopwatch.js';
import { type Lender, Transfer } from './transfer.js';

/** What the exchanges of one adapter have in common. */
export interface ExchangeSettings {
  readonly decompress: boolean;
  readonly timings: boolean;
  poolFor(request: AdapterRequest, call: AdapterCall): Pool;
}

const CLOSED_BY_SERVER = new Set(['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE']);
/** A request can be turned away by one GOAWAY after another. */
const MAX_SENDS = 5;

/** Sends a request on a connection from its pool, and again where it cannot have arrived twice. */
export class Exchange implements Lender {
  info: ConnectionInfo | undefined;
  readonly #settings: ExchangeSettings;
  readonly #request: AdapterRequest;
  readonly #call: AdapterCall;
  readonly #stopwatch: Stopwatch | undefined;
  #sends = 0;
  #pool: Pool | undefined;
  #connection: Connection | undefined;

  constructor(settings: ExchangeSettings, request: AdapterRequest, call: AdapterCall) {
    this.#settings = settings;
    this.#request = request;
    this.#call = call;
    this.#stopwatch = settings.timings ? new Stopwatch() : undefined;
  }

  get isBusy(): boolean {
    return this.#pool?.isBusy === true;
  }

  get decompresses(): boolean {
    return this.#settings.decompress;
  }

  get timings(): Timings | undefined {
    return this.#stopwatch?.timings;
  }

  send(): Promise<HttpResponse> {
    const failures = this.#sends++;
    this.#pool = this.#settings.poolFor(this.#request, this.#call);
    const ready = failures > 0 ? undefined : this.#pool.take(this.#call);
    if (ready !== undefined) return this.#sendOn(false, ready);
    return this.#pool.wait(this.#request, this.#call, failures).then(this.#sendOn.bind(this, true));
  }

  onHead(headers: HttpHeaders): void {
    this.#stopwatch?.onHead();
    const connection = this.#connection as Connection;
    if (connection.mayCloseUnsaid) connection.mayCloseUnsaid = connection.served === 1 && !saysKeepAlive(headers);
  }

  release(isClean: boolean): void {
    this.#stopwatch?.onEnd();
    this.#pool?.release(this.#connection as Connection, isClean);
  }

  recover(error: unknown): Promise<HttpResponse> | undefined {
    if (this.#sends === MAX_SENDS || !this.#mayResend(error)) return undefined;
    this.#call.setConnection?.(undefined);
    // Not at once, since undici is still dealing with the failure.
    return Promise.resolve().then(() => this.send());
  }

  #mayResend(error: unknown): boolean {
    if (!(error instanceof ConnectionError) || error.response !== undefined) return false;
    const code = codeOf(error.cause);
    // An HTTP/2 server has not acted on a stream that it refuses, so even a POST may go again.
    if (code === REFUSED_STREAM) return this.#call.isRepeatable || !isStream(this.#request.body);
    // A server may close an idle connection just as a request sets out on it.
    const lostIdleRace = this.info?.reused === true && this.#sends === 1 && CLOSED_BY_SERVER.has(code);
    return lostIdleRace && (!error.sent || this.#call.isRepeatable);
  }

  #sendOn(hasWaited: boolean, connection: Connection): Promise<HttpResponse> {
    this.#connection = connection;
    this.info = connection.describe();
    this.#call.setConnection?.(this.info);
    this.#stopwatch?.onSend(connection, hasWaited);
    const transfer = new Transfer(this.#request, this.#call, this);
    return transfer.start(() => this.#pool?.route.dispatch(connection, this.#request, transfer));
  }
}

function saysKeepAlive(headers: HttpHeaders): boolean {
  return /\bkeep-alive\b/i.test(headers.get('proxy-connection') ?? headers.get('connection') ?? '');
}

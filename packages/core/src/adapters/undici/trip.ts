import { ConnectionError } from '../../errors/errors.js';
import { isStream } from '../../message/body.js';
import type { HttpResponse } from '../../message/message.js';
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import { codeOf } from '../network-error.js';
import type { Connection } from './connection.js';
import { REFUSED_STREAM } from './http2-stream.js';
import type { Pool } from './pool.js';
import { type Lender, Transfer } from './transfer.js';

type FindPool = (request: AdapterRequest, call: AdapterCall) => Pool;

const CLOSED_BY_SERVER = new Set(['UND_ERR_SOCKET', 'ECONNRESET', 'EPIPE']);
/** A request in a long queue can be turned away by one GOAWAY after another. */
const MAX_SENDS = 5;

/** One sending of a request on a connection from its pool, and of the next where that cannot have arrived twice. */
export class Trip implements Lender {
  readonly #findPool: FindPool;
  readonly #request: AdapterRequest;
  readonly #call: AdapterCall;
  readonly #number: number;
  #pool: Pool | undefined;
  #connection: Connection | undefined;
  #isReused = false;

  constructor(findPool: FindPool, request: AdapterRequest, call: AdapterCall, number = 1) {
    this.#findPool = findPool;
    this.#request = request;
    this.#call = call;
    this.#number = number;
  }

  get isBusy(): boolean {
    return this.#pool?.isBusy === true;
  }

  send(): Promise<HttpResponse> {
    const isResend = this.#number > 1;
    this.#pool = this.#findPool(this.#request, this.#call);
    const ready = isResend ? undefined : this.#pool.take();
    if (ready !== undefined) return this.#sendOn(ready);
    return this.#pool.wait(this.#request, this.#call, isResend).then(this.#sendOn.bind(this));
  }

  release(isClean: boolean): void {
    this.#pool?.release(this.#connection as Connection, isClean);
  }

  recover(error: unknown): Promise<HttpResponse> | undefined {
    const mayHaveRaced = this.#isReused && this.#number === 1;
    const mayResend = wasRefused(error, this.#request, this.#call) || (mayHaveRaced && lostIdleRace(error, this.#call));
    if (!mayResend || this.#number === MAX_SENDS) return undefined;
    // Not at once, since undici is still dealing with the failure.
    return Promise.resolve().then(() => new Trip(this.#findPool, this.#request, this.#call, this.#number + 1).send());
  }

  #sendOn(connection: Connection): Promise<HttpResponse> {
    this.#connection = connection;
    this.#isReused = connection.served > 1;
    const transfer = new Transfer(this.#request, this.#call, this);
    connection.dispatch(this.#request, transfer);
    return transfer.response;
  }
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

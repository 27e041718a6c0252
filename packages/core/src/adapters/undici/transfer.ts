import type { Dispatcher } from 'undici';
import { bodyTooLarge, timedOut } from '../../errors/errors.js';
import { joinBytes } from '../../message/bytes.js';
import { declaredLength, HeaderMap } from '../../message/headers.js';
import type { ConnectionInfo, HttpResponse, Timings } from '../../message/message.js';
import { canHaveBody, NO_BYTES, Reply } from '../../message/response.js';
import { BodyStream } from '../../message/response-stream.js';
import type { AdapterCall, AdapterRequest } from '../adapter.js';
import { takeCodings } from '../content-codings.js';
import { toNetworkError } from '../network-error.js';
import { outranksBody, withBodyIfWhole } from '../whole-body.js';
import { deliverInBatch } from './batch.js';
import { ChunkQueue } from './chunk-queue.js';
import { decompressInline, decompressStream, isKnownCoding } from './decompress.js';
import { queueMicrotask } from './real-timers.js';

export type Controller = Pick<Dispatcher.DispatchController, 'abort' | 'pause' | 'resume'>;

/** Whoever lent a transfer its connection. */
export interface Lender {
  /** Whether other requests are under way. */
  readonly isBusy: boolean;
  readonly decompresses: boolean;
  readonly info: ConnectionInfo | undefined;
  readonly timings: Timings | undefined;
  /** Runs when the final response's head has come. */
  onHead(headers: HeaderMap): void;
  /** Runs once, when undici has no more use for the connection. */
  release(isClean: boolean): void;
  /** May make up for a failure by sending the request again. */
  recover(error: unknown): Promise<HttpResponse> | undefined;
}

/** A compressed body past this size is decompressed as it arrives, so that a bomb is stopped early. */
const MAX_HELD_CODED_BYTES = 64 * 1024;
/** A body that declares such a length is copied into place as it comes, so that its chunks are freed young. */
const MIN_PLACED_BYTES = 64 * 1024;
const MAX_PLACED_BYTES = 16 * 1024 * 1024;
const ignore = (): void => {};

/** One request on a connection or on one of undici's dispatchers. It buffers the body, unless a stream is wanted. */
export class Transfer implements Dispatcher.DispatchHandler {
  readonly response: Promise<HttpResponse>;
  /** The origin of the proxy that takes this request by its full URL, to be named if it fails. */
  declare proxy: string | undefined;
  /** A mock fails with no connection to show whether the request left, so its error's code has to. */
  declare isMocked: boolean | undefined;
  isDone = false;
  readonly #request: AdapterRequest;
  readonly #call: AdapterCall;
  readonly #lender: Lender | undefined;
  #resolve: (response: HttpResponse | Promise<HttpResponse>) => void = ignore;
  #reject: (error: unknown) => void = ignore;
  #controller: Controller | undefined;
  #abortReason: Error | undefined;
  #connectTimer: NodeJS.Timeout | undefined;
  #status = 0;
  #statusText = '';
  #headers: HeaderMap | undefined;
  #codings: string[] | undefined;
  #chunks: Uint8Array[] | undefined;
  #place: Buffer | undefined;
  #length = 0;
  #declaredLength = Number.NaN;
  #queue: ChunkQueue | undefined;

  constructor(request: AdapterRequest, call: AdapterCall, lender?: Lender) {
    this.#request = request;
    this.#call = call;
    this.#lender = lender;
    this.response = new Promise((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    call.onAbort(this.#abort.bind(this));
  }

  /** Whether only the end of the connection ends the body. */
  get isUnframed(): boolean {
    const isChunked = /chunked$/i.test(this.#headers?.get('transfer-encoding') ?? '');
    return !isChunked && Number.isNaN(this.#declaredLength);
  }

  /** Hands this transfer to `send`. What that throws fails the request, as what it reports later would. */
  start(send: (transfer: Transfer) => unknown): Promise<HttpResponse> {
    try {
      send(this);
    } catch (error) {
      this.onResponseError(undefined, error as Error);
    }
    return this.response;
  }

  /** For a dispatcher that opens its own connections. */
  limitConnect(limit: number): void {
    this.#connectTimer = setTimeout(() => this.#abort(timedOut('connect', limit, { request: this.#request })), limit);
  }

  onRequestStart(controller: Controller): void {
    clearTimeout(this.#connectTimer);
    this.#controller = controller;
    if (this.#abortReason !== undefined) controller.abort(this.#abortReason);
    else this.#call.touch();
  }

  onResponseStart(
    _controller: Controller,
    status: number,
    parsed: Record<string, string | string[] | undefined>,
    statusText = '',
  ): void {
    const headers = new HeaderMap();
    for (const [name, value = []] of Object.entries(parsed)) {
      for (const item of typeof value === 'string' ? [value] : value) headers.addParsed(name, item);
    }
    this.onHead(status, headers, statusText);
  }

  onHead(status: number, headers: HeaderMap, statusText: string): void {
    if (status < 200) {
      // The caller's code must not run inside undici's parser, which all connections share.
      queueMicrotask(this.#call.inform.bind(this.#call, status, headers));
      return;
    }
    const { method } = this.#request;
    this.#call.touch();
    this.#status = status;
    this.#statusText = statusText;
    this.#headers = headers;
    this.#declaredLength = declaredLength(headers) ?? Number.NaN;
    this.#lender?.onHead(headers);
    if (this.#lender?.decompresses !== false) this.#codings = takeCodings(method, status, headers, isKnownCoding);
    if (!canHaveBody(method, status)) return;
    if (this.#call.wantsStream(status)) this.#startStream();
    else this.#checkLength(this.#declaredLength);
  }

  onResponseData(controller: Controller, chunk: Uint8Array): void {
    this.#length += chunk.length;
    if (this.#queue !== undefined) {
      // Paused on the last byte, undici would report a failure if the server then closed the connection.
      if (!this.#queue.push(chunk) && this.#length !== this.#declaredLength) controller.pause();
      return;
    }
    this.#call.touch();
    this.#hold(chunk);
    if (this.#codings === undefined) this.#checkLength(this.#length);
    else if (this.#length > MAX_HELD_CODED_BYTES) this.#startStream();
  }

  onResponseEnd(): void {
    this.#finish(true);
    if (this.#queue !== undefined) this.#queue.end();
    else if (this.#lender?.isBusy) deliverInBatch(this);
    else this.deliver();
  }

  deliver(): void {
    try {
      const received = joinBytes(this.#chunks ?? [], this.#length);
      const bytes = this.#codings ? decompressInline(received, this.#codings) : received;
      if (bytes === undefined) this.#startStream().end();
      else this.#resolve(this.#reply(bytes));
    } catch (error) {
      this.#reject(error);
    }
  }

  onResponseError(_controller: Controller | undefined, cause: Error): void {
    this.#finish(false);
    const response = this.#headers && this.#reply(NO_BYTES);
    // undici holds a 304 to its `content-length`, which describes a body that is not sent.
    if (response !== undefined && !canHaveBody(this.#request.method, response.status)) {
      this.#resolve(response);
      return;
    }
    const isStatusAtStake = this.#queue === undefined && outranksBody(this.#status, this.#call);
    if (isStatusAtStake && this.#abortReason === undefined) this.#startStream();
    const sent = this.isMocked && response === undefined ? undefined : this.#controller !== undefined;
    const error = toNetworkError(cause, { request: this.#request, response, sent, proxy: this.proxy });
    const isAwaited = this.#abortReason === undefined && this.#queue === undefined;
    const resending = isAwaited ? this.#lender?.recover(error) : undefined;
    if (resending === undefined) this.#fail(error);
    else this.#resolve(resending);
  }

  #hold(chunk: Uint8Array): void {
    const declared = this.#codings === undefined ? this.#declaredLength : 0;
    if (declared > MIN_PLACED_BYTES && declared <= MAX_PLACED_BYTES && this.#length <= declared) {
      this.#place ??= Buffer.allocUnsafe(declared);
      this.#place.set(chunk, this.#length - chunk.length);
      this.#chunks = [this.#place.subarray(0, this.#length)];
    } else if (this.#chunks === undefined) {
      // Most bodies come in one chunk, and an array that is pushed to makes room for seventeen.
      this.#chunks = [chunk];
    } else {
      this.#chunks.push(chunk);
    }
  }

  #startStream(): ChunkQueue {
    const queue = new ChunkQueue(() => this.#controller?.resume());
    for (const chunk of this.#chunks?.splice(0) ?? []) queue.push(chunk);
    this.#queue = queue;
    const body = this.#codings ? this.#decompress(queue, this.#codings) : queue;
    if (outranksBody(this.#status, this.#call)) this.#resolve(withBodyIfWhole(this.#reply(NO_BYTES), body, this.#call));
    else if (this.isDone) this.#resolve(begin(body).then((begun) => this.#reply(new BodyStream(begun))));
    else this.#resolve(this.#reply(new BodyStream(body)));
    return queue;
  }

  async *#decompress(queue: ChunkQueue, codings: readonly string[]): AsyncGenerator<Uint8Array> {
    try {
      yield* decompressStream(queue, codings, this.#reply(NO_BYTES));
    } finally {
      // zlib stops at a fault or at the end of its data, and whatever follows would hold the connection for good.
      if (!this.isDone) this.#abort(new Error('Bytes follow the compressed body'));
    }
  }

  #checkLength(length: number): void {
    const limit = this.#call.maxResponseBytes;
    if (length > limit) this.#abort(bodyTooLarge(limit, this.#reply(NO_BYTES)));
  }

  #reply(content: Uint8Array | BodyStream): Reply {
    const reply = new Reply(this.#status, this.#statusText, this.#headers as HeaderMap, content, this.#request);
    reply.connection = this.#lender?.info;
    reply.timings = this.#lender?.timings;
    reply.isDecompressed = this.#codings !== undefined;
    return reply;
  }

  #abort(reason: unknown): void {
    if (this.isDone) return;
    clearTimeout(this.#connectTimer);
    this.#abortReason = reason as Error;
    this.#fail(reason);
    this.#controller?.abort(this.#abortReason);
  }

  #fail(error: unknown): void {
    if (this.#queue === undefined) this.#reject(error);
    else this.#queue.end(error);
  }

  #finish(isClean: boolean): void {
    if (this.isDone) return;
    this.isDone = true;
    clearTimeout(this.#connectTimer);
    this.#lender?.release(isClean);
  }
}

/** Reads the first chunk, so that a whole body which is not what its coding says fails the request itself. */
async function begin(chunks: AsyncIterableIterator<Uint8Array>): Promise<AsyncIterator<Uint8Array>> {
  const first = await chunks.next();
  return (async function* () {
    if (!first.done) yield first.value;
    yield* chunks;
  })();
}

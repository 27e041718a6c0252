import { setTimeout as sleep } from 'node:timers/promises';
import {
  type AdapterCall,
  type AdapterRequest,
  ConnectionError,
  createResponse,
  HttpHeaders,
  type HttpResponse,
} from '@scallion/core';
import { type RecordedRequest, record } from '../recorded-request.js';
import type { MiddlewareSuiteSettings, SuiteReply } from './settings.js';

/** The service copies this header of a request into its answer, which shows whose answer that is. */
export const CALLER = 'x-suite-caller';

/** How the service treats a request. */
export interface Conduct {
  status?: number;
  /** The answer waits for this many milliseconds, or for this promise. */
  wait?: number | Promise<unknown>;
  fault?: 'refuse' | 'reset' | 'hang' | 'cut short' | Error;
}

/** What the layer under test calls. It is an adapter, so that no socket's timers or buffers hide what the layer does. */
export class Service {
  readonly requests: RecordedRequest[] = [];
  /** Requests that have been neither answered in full nor given up. */
  open = 0;
  /** How many chunks of streamed answers have been asked for. */
  chunksRead = 0;
  /** Runs as a request arrives, before its body is read. */
  conduct: (request: AdapterRequest) => Conduct = () => ({});
  readonly #amendReply: MiddlewareSuiteSettings['amendReply'];

  constructor(amendReply: MiddlewareSuiteSettings['amendReply']) {
    this.#amendReply = amendReply;
  }

  readonly adapter = async (request: AdapterRequest, call: AdapterCall): Promise<HttpResponse> => {
    // The service stands in for every endpoint, and reading it tells the client so.
    void request.endpoint;
    const { status = 200, wait, fault } = this.conduct(request);
    if (fault instanceof Error) throw fault;
    if (fault === 'refuse') throw new ConnectionError('Could not connect', { request, sent: false });
    const recorded = await record(request, call);
    this.requests.push(recorded);
    if (fault === 'reset') throw new ConnectionError('The connection was reset', { request });

    const close = this.#openUntilAbort(call);
    if (fault === 'hang') await new Promise((_resolve, reject) => call.onAbort(reject));
    await (typeof wait === 'number' ? sleep(wait, undefined, { signal: call.signal }) : wait);
    const reply = await this.#replyTo(recorded, status);
    const bytes = Buffer.from(reply.body);
    if (call.wantsStream(reply.status)) {
      return createResponse({ ...reply, body: this.#inChunks(bytes, fault === 'cut short', close) });
    }
    close();
    return createResponse({ ...reply, body: bytes });
  };

  async #replyTo(request: RecordedRequest, status: number): Promise<SuiteReply> {
    const caller = request.headers.get(CALLER) ?? 'anyone';
    // Cacheable, so that a cache has something to get wrong.
    const headers = { 'content-type': 'application/json', 'cache-control': 'max-age=60', [CALLER]: caller };
    const reply = { status, headers: new HttpHeaders(headers), body: JSON.stringify({ caller }) };
    await this.#amendReply?.(reply, request);
    return reply;
  }

  #openUntilAbort(call: AdapterCall): () => void {
    let isOpen = true;
    const close = (): void => {
      if (isOpen) this.open--;
      isOpen = false;
    };
    this.open++;
    call.onAbort(close);
    return close;
  }

  async *#inChunks(bytes: Uint8Array, isCutShort: boolean, close: () => void): AsyncGenerator<Uint8Array> {
    for (let start = 0; start < bytes.length; start += 4) {
      this.chunksRead++;
      yield bytes.subarray(start, start + 4);
      if (isCutShort) throw new ConnectionError('The body was cut short');
    }
    close();
  }
}

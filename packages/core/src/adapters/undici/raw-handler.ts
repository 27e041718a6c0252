import type { Dispatcher } from 'undici';
import { HeaderMap } from '../../message/headers.js';
import type { HeadMender } from './head-mender.js';
import type { Controller, Transfer } from './transfer.js';
import { headerNameToString } from './undici-parts.js';

/** What `toString('latin1')` calls, once it has checked its arguments. */
type Sliceable = Buffer & { latin1Slice(): string };

const ignore = (): void => {};

/**
 * Joins a transfer to the callbacks that undici 7 has underneath. Through its newer ones it would first make an object of
 * the headers and another of the trailers, only for them to be taken apart.
 */
export class RawHandler implements Dispatcher.DispatchHandler, Controller {
  abort: (reason: Error) => void = ignore;
  readonly #transfer: Transfer;
  readonly #mender: HeadMender | undefined;
  #resume: () => void = ignore;
  #isPaused = false;

  constructor(transfer: Transfer, mender?: HeadMender) {
    this.#mender = mender;
    this.#transfer = transfer;
  }

  pause(): void {
    this.#isPaused = true;
  }

  resume(): void {
    if (!this.#isPaused) return;
    this.#isPaused = false;
    this.#resume();
  }

  onConnect(abort: (reason?: Error) => void): void {
    this.abort = abort;
    this.#mender?.expectHead();
    this.#transfer.onRequestStart(this);
  }

  onHeaders(status: number, raw: Buffer[], resume: () => void, statusText: string): boolean {
    const headers = new HeaderMap();
    for (let at = 0; at < raw.length; at += 2) {
      headers.addParsed(headerNameToString(raw[at] as Buffer), (raw[at + 1] as Sliceable).latin1Slice());
    }
    this.#resume = resume;
    this.#transfer.onHead(this.#mender?.trueStatus(status) ?? status, headers, statusText);
    return true;
  }

  onData(chunk: Buffer): boolean {
    this.#transfer.onResponseData(this, chunk);
    return !this.#isPaused;
  }

  onComplete(): void {
    // undici takes a reset for the end of a body, which RFC 9112 calls incomplete.
    const reset = this.#mender?.socket.errored;
    if (reset && this.#transfer.isUnframed) this.onError(reset);
    else this.#transfer.onResponseEnd();
  }

  onError(error: Error): void {
    this.#transfer.onResponseError(this, error);
  }
}

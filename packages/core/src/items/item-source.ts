import { unwatchSignal, watchSignal } from '../call/watch-signal.js';
import type { Client } from '../client/client-types.js';
import { checkCoreOption } from '../client/merge-settings.js';
import type { RequestOptions } from '../client/options.js';
import { AbortError, ConfigError } from '../errors/errors.js';
import { HttpError } from '../errors/http-error.js';
import { HeaderMap, type HeadersInput, type HeaderValue } from '../message/headers.js';
import { isFields } from '../message/kinds.js';
import type { HttpResponse } from '../message/message.js';
import { isSuccess } from '../stack/option-table.js';

/** What `client.request` takes, less the options that say how to read the body. */
export type ItemRequest<Layers = unknown, Url = string | URL> = RequestOptions<Layers, Url> & {
  schema?: never;
  onBody?: never;
  stream?: true;
};

/** What the reader of `streamItems` works with. Each fails on an abort, and once the loop has been left. */
export interface ItemSource {
  /**
   * Sends the request, with `headers` over its own, and gives the response to be read from `stream`.
   * A status outside 2xx is an `HttpError`. The response before it is closed.
   */
  open(headers?: Readonly<Record<string, string | undefined>>): Promise<HttpResponse>;
  /** Waits, as before opening again. */
  wait(ms: number): Promise<void>;
  /** Tells a stream that was ended from this side from one that the server ended. */
  throwIfAborted(): void;
}

type Pair = readonly [string, HeaderValue];

/** The calls behind one iterator, and the signals that end them. */
export class RequestSource implements ItemSource {
  readonly #client: Client;
  readonly #request: ItemRequest;
  /** Pairs, since `HttpHeaders` would forget the `undefined` that removes a client's header. */
  readonly #headers: readonly Pair[];
  readonly #signals: readonly AbortSignal[];
  readonly #controller = new AbortController();
  #response: HttpResponse | undefined;

  constructor(owner: string, client: Client, request: ItemRequest, accept: string) {
    checkArguments(owner, client, request);
    const own = toPairs(request.headers ?? {});
    this.#client = client;
    this.#request = { ...request };
    this.#headers = new HeaderMap(own).has('accept') ? own : [...own, ['accept', accept]];
    this.#signals = [client.defaults.signal, request.signal].filter((signal) => signal !== undefined);
  }

  start(): void {
    for (const signal of this.#signals) if (!this.#controller.signal.aborted) watchSignal(signal, this);
  }

  async open(headers: Readonly<Record<string, string | undefined>> = {}): Promise<HttpResponse> {
    this.#response?.stream.cancel();
    const replaced = Object.keys(headers).map((name) => name.toLowerCase());
    const response = await this.#client.request<string | URL>({
      ...this.#request,
      headers: [
        ...this.#headers.filter(([name]) => !replaced.includes(name.toLowerCase())),
        ...Object.entries(headers),
      ],
      stream: true,
      streamStatuses: isSuccess,
      signal: this.#controller.signal,
    });
    this.#response = response;
    this.throwIfAborted();
    if (!response.ok) throw new HttpError(response);
    return response;
  }

  async wait(ms: number): Promise<void> {
    this.throwIfAborted();
    await new Promise<void>((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        unwatchSignal(this.#controller.signal, watcher);
        resolve();
      };
      const timer = setTimeout(end, ms);
      const watcher = { onSignal: end };
      watchSignal(this.#controller.signal, watcher);
    });
    this.throwIfAborted();
  }

  throwIfAborted(): void {
    const { signal } = this.#controller;
    if (!signal.aborted) return;
    throw new AbortError('The stream was aborted', { request: this.#response?.request, cause: signal.reason });
  }

  onSignal(reason: unknown): void {
    for (const signal of this.#signals) unwatchSignal(signal, this);
    this.#controller.abort(reason);
  }

  close(): void {
    // First, so that layers which watch `finished` see a stream that was given up, not one that failed.
    this.#response?.stream.cancel();
    this.onSignal('The loop was left');
  }
}

function checkArguments(owner: string, client: Client, request: ItemRequest): void {
  if (typeof client?.request !== 'function' || !client.defaults) throw new ConfigError(`${owner} takes a client first`);
  if (!isFields(request)) throw new ConfigError(`${owner} takes the request as one object: { method, url, …options }`);
  if (request.schema !== undefined) {
    throw new ConfigError(`${owner} checks each item, so \`schema\` goes in its settings, after the request`);
  }
  if (request.onBody !== undefined || (request.stream ?? true) !== true) {
    throw new ConfigError(`${owner} reads the stream itself, so it cannot go with \`onBody\` or \`stream: false\``);
  }
  for (const name of ['signal', 'headers'] as const) {
    if (request[name] !== undefined) checkCoreOption(name, request[name]);
  }
}

function toPairs(headers: HeadersInput): Pair[] {
  return isFields(headers) ? Object.entries(headers) : [...(headers as Iterable<Pair>)];
}

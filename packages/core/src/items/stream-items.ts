import type { Client } from '../client/client-types.js';
import { ScallionError } from '../errors/scallion-error.js';
import type { UrlInput } from '../url/locate.js';
import { type ItemRequest, type ItemSource, RequestSource } from './item-source.js';

/** A format whose responses are a series of items. */
export interface ItemFormat<Item> {
  /** What errors about the arguments call it. */
  name: string;
  /** The `accept` header, where the request has none. It replaces the client's. */
  accept: string;
  /** Opens the source and yields its items. It runs only as far as they are asked for. */
  read(source: ItemSource): AsyncGenerator<Item, void, undefined>;
}

const DONE: IteratorReturnResult<undefined> = /* @__PURE__ */ Object.freeze({ done: true, value: undefined });

/**
 * Makes a request into an async iterator, as `ndjson` and `sse` do. Nothing is sent before the first read.
 * Leaving the loop, or a signal of the request or the client, ends whatever is under way.
 */
export function streamItems<Layers, Url extends UrlInput, Item>(
  client: Client<Layers>,
  request: ItemRequest<NoInfer<Layers>, Url>,
  format: ItemFormat<Item>,
): AsyncGenerator<Item, void, undefined> {
  const source = new RequestSource(format.name, client as Client, request as ItemRequest, format.accept);
  return new ItemIterator(source, format.read(source));
}

/** A generator alone would not do: its `return()` queues behind a waiting read, which a quiet stream never answers. */
class ItemIterator<Item> implements AsyncGenerator<Item, void, undefined> {
  readonly #source: RequestSource;
  readonly #items: AsyncGenerator<Item, void, undefined>;
  #isStarted = false;
  #isOver = false;

  constructor(source: RequestSource, items: AsyncGenerator<Item, void, undefined>) {
    this.#source = source;
    this.#items = items;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  async next(): Promise<IteratorResult<Item, void>> {
    if (this.#isOver) return DONE;
    if (!this.#isStarted) this.#source.start();
    this.#isStarted = true;
    try {
      const step = await this.#items.next();
      this.#source.throwIfAborted();
      if (step.done) this.#end();
      return step;
    } catch (error) {
      if (this.#isOver) return DONE;
      this.#end();
      throw withCallFigures(error);
    }
  }

  async return(): Promise<IteratorResult<Item, void>> {
    this.#end();
    return DONE;
  }

  async throw(error: unknown): Promise<never> {
    this.#end();
    throw error;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#end();
  }

  #end(): void {
    if (this.#isOver) return;
    this.#isOver = true;
    this.#source.close();
    // Not awaited, since the reader may be stuck in the user's own schema.
    this.#items.return().catch(() => {});
  }
}

/** An error made after its call had settled has not been given them. */
function withCallFigures(error: unknown): unknown {
  if (error instanceof ScallionError && error.response !== undefined) {
    error.ms ||= error.response.ms;
    error.attempts ||= error.response.attempts;
  }
  return error;
}

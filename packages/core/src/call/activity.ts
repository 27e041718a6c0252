import type { Adapter } from '../adapters/adapter.js';

/** A call that has left its caller: a stream that is being read, or a detached fork. */
export interface Lingering {
  /** The client is closing, and nothing but lingering calls is left. */
  windDown(): void;
}

/** What a client and those derived from it have under way, so that `close()` can wait for it. */
export class Activity {
  readonly adapters = new Set<Adapter>();
  #awaited = 0;
  readonly #lingering = new Set<Lingering>();
  #closing: Promise<void> | undefined;
  #onQuiet: (() => void) | undefined;

  get isClosed(): boolean {
    return this.#closing !== undefined;
  }

  enter(): void {
    this.#awaited++;
  }

  leave(): void {
    this.#awaited--;
    this.#advance();
  }

  linger(call: Lingering): void {
    this.#lingering.add(call);
    if (this.isClosed && this.#awaited === 0) call.windDown();
  }

  forget(call: Lingering): void {
    const wasLingering = this.#lingering.size > 0 && this.#lingering.delete(call);
    if (wasLingering && this.#awaited === 0 && this.#lingering.size === 0) this.#onQuiet?.();
  }

  close(): Promise<void> {
    if (this.#closing !== undefined) return this.#closing;
    const quiet = new Promise<void>((resolve) => {
      this.#onQuiet = resolve;
    });
    this.#closing = quiet.then(async () => {
      await Promise.all(Array.from(this.adapters, (adapter) => adapter.close?.()));
    });
    this.#advance();
    return this.#closing;
  }

  /** Detached forks are ended last, because a call may be waiting for one. */
  #advance(): void {
    if (this.#onQuiet === undefined || this.#awaited > 0) return;
    if (this.#lingering.size === 0) this.#onQuiet();
    for (const call of this.#lingering) call.windDown();
  }
}

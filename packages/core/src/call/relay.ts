import type { Scope } from './scope.js';

/**
 * Runs work in the async context in which the relay was made. A socket's events come in that of whichever call opened
 * it, which may be another user's. What the work throws cancels `scope`, and so never reaches the adapter.
 */
export class Relay {
  readonly #work: (() => void)[] = [];
  readonly #scope: Scope;
  #wake!: () => void;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#listen();
  }

  run(work: () => void): void {
    this.#work.push(work);
    this.#wake();
  }

  #listen(): void {
    void new Promise<void>((resolve) => {
      this.#wake = resolve;
    }).then(() => {
      this.#listen();
      for (const work of this.#work.splice(0)) {
        try {
          work();
        } catch (error) {
          this.#scope.cancel(error);
        }
      }
    });
  }
}

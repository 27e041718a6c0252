/**
 * Runs work in the async context in which the relay was made. A socket's events come in that of whichever call opened
 * it, which may be another user's.
 */
export class Relay {
  readonly #work: (() => void)[] = [];
  #wake!: () => void;

  constructor() {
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
      for (const work of this.#work.splice(0)) work();
    });
  }
}

const MOST_NAMES = 2000;

interface Removal {
  readonly turn: number;
  /** Entries that were asked for until then are void. */
  until: number;
}

/** What one layer has lately removed. That holds where the store lost the command, or an older answer lands after it. */
export class Removals {
  /** Oldest first. */
  readonly #byName = new Map<string, Removal>();

  get isEmpty(): boolean {
    return this.#byName.size === 0;
  }

  note(name: string, turn: number): void {
    this.#byName.delete(name);
    this.#byName.set(name, { turn, until: Date.now() });
    if (this.#byName.size > MOST_NAMES) this.#byName.delete(this.#byName.keys().next().value as string);
  }

  voids(name: string, sentAt: number): boolean {
    return sentAt <= (this.#byName.get(name)?.until ?? Number.NEGATIVE_INFINITY);
  }

  /** Whether the answer to a call that began at `turn` is newer than the removal. It is then valid, whatever the clock says. */
  admits(name: string, turn: number, sentAt: number): boolean {
    const removal = this.#byName.get(name);
    if (removal === undefined) return true;
    if (turn < removal.turn) return false;
    removal.until = Math.min(removal.until, sentAt - 1);
    return true;
  }
}

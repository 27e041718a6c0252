const MOST_NAMES = 2000;

/** The order of one layer's latest writes, for the calls that overlap them. */
export class RecentWrites {
  #count = 0;
  /** In the order of their noting. */
  readonly #turns = new Map<string, number>();

  /** Later than every turn so far. */
  nextTurn(): number {
    return ++this.#count;
  }

  note(name: string, turn: number): void {
    this.#turns.delete(name);
    this.#turns.set(name, turn);
    if (this.#turns.size > MOST_NAMES) this.#turns.delete(this.#turns.keys().next().value as string);
  }

  hasAfter(name: string, turn: number): boolean {
    return (this.#turns.get(name) ?? 0) > turn;
  }
}

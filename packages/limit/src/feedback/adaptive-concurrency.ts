/** How many times longer it waits before it tries again the number that last proved too many. */
const CAUTION = 4;

/** Finds how many calls a service can take at once, by additive increase and multiplicative decrease. */
export class AdaptiveConcurrency {
  limit: number;
  /** Counts the halvings. A call from before the last one says nothing of the present limit. */
  generation = 0;
  readonly #min: number;
  readonly #max: number;
  #successes = 0;
  #tooMany = 0;

  constructor({ min, max }: { readonly min: number; readonly max: number }) {
    this.#min = min;
    this.#max = max;
    this.limit = min;
  }

  /** `demand` is the calls under way and waiting. A limit that is far from being used has not been put to the test. */
  succeed(generation: number, demand: number): void {
    if (generation !== this.generation || this.limit === this.#max || demand * 2 <= this.limit) return;
    const rounds = this.limit + 1 === this.#tooMany ? CAUTION : 1;
    // Until the first overload each success adds one, and after it each round of them.
    if (generation > 0 && ++this.#successes < rounds * this.limit) return;
    this.#successes = 0;
    this.limit++;
  }

  overload(generation: number): void {
    if (generation !== this.generation) return;
    this.generation++;
    this.#successes = 0;
    this.#tooMany = this.limit;
    this.limit = Math.max(this.#min, Math.floor(this.limit / 2));
  }
}

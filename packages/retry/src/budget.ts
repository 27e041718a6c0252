/** How many retries an origin may get. */
export interface BudgetSettings {
  /** Retries earned by each call. Default: 0.2. */
  ratio: number;
  /** Retries a second that need no earning, so that a quiet client can retry too. Default: 10. */
  perSecond: number;
  /** How long calls and retries count, in milliseconds. Default: 10,000. */
  window: number;
}

const SLICES = 10;
const ORIGINS_PER_GENERATION = 1000;
/** Products such as 100 × 0.29 fall just short of the whole number that they stand for. */
const ROUNDING = 1e-9;

/** The calls and retries of one origin, over a window that slides a slice at a time. */
export class Budget {
  readonly #settings: BudgetSettings;
  readonly #calls: number[] = new Array(SLICES).fill(0);
  /** One slice longer, so that a retry is never forgotten before a whole window has passed. */
  readonly #retries: number[] = new Array(SLICES + 1).fill(0);
  #slice = Number.NEGATIVE_INFINITY;

  constructor(settings: BudgetSettings) {
    this.#settings = settings;
  }

  countCall(now: number): void {
    this.#slide(now);
    increment(this.#calls);
  }

  /** Takes one retry, if there is one left. */
  takeRetry(now: number): boolean {
    this.#slide(now);
    const { ratio, perSecond, window } = this.#settings;
    const allowed = ratio * sum(this.#calls) + (perSecond * window) / 1000;
    if (sum(this.#retries) + 1 > allowed + ROUNDING) return false;
    increment(this.#retries);
    return true;
  }

  #slide(now: number): void {
    const slice = Math.floor((now * SLICES) / this.#settings.window);
    const passed = slice - this.#slice;
    this.#slice = slice;
    if (passed <= 0) return;
    age(this.#calls, passed);
    age(this.#retries, passed);
  }
}

/**
 * A budget for each origin in recent use. Two generations bound the memory as an LRU cache would, without a dependency
 * or any bookkeeping on a hit.
 */
export class Budgets {
  readonly #settings: BudgetSettings;
  #recent = new Map<string, Budget>();
  #older = new Map<string, Budget>();

  constructor(settings: BudgetSettings) {
    this.#settings = settings;
  }

  of(origin: string): Budget {
    return this.#recent.get(origin) ?? this.#admit(origin);
  }

  #admit(origin: string): Budget {
    const budget = this.#older.get(origin) ?? new Budget(this.#settings);
    if (this.#recent.size >= ORIGINS_PER_GENERATION) {
      this.#older = this.#recent;
      this.#recent = new Map();
    }
    this.#recent.set(origin, budget);
    return budget;
  }
}

/** Counts are kept newest first. */
function increment(counts: number[]): void {
  counts[0] = (counts[0] ?? 0) + 1;
}

function age(counts: number[], slices: number): void {
  counts.copyWithin(slices, 0).fill(0, 0, slices);
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

import { Line, type Rules } from './line.js';

/** A layer's lines by key. One that is in use is never forgotten, since that would let its calls past the limit. */
export class Lines {
  readonly #rules: Rules;
  readonly #maxIdle: number;
  readonly #all = new Map<string, Line>();
  /** Longest idle first. */
  readonly #idle = new Set<Line>();
  /** The line that fell idle last is kept apart, which spares a client of one origin all bookkeeping. */
  #newestIdle: Line | undefined;

  constructor(rules: Rules, maxIdle: number) {
    this.#rules = rules;
    this.#maxIdle = maxIdle;
  }

  /** The line for a call, made where there is none. */
  use(key: string): Line {
    let line = this.#all.get(key);
    if (line === undefined) {
      line = new Line(key, this.#rules, this.#rest);
      this.#all.set(key, line);
    } else if (line === this.#newestIdle) {
      this.#newestIdle = undefined;
    } else {
      this.#idle.delete(line);
    }
    return line;
  }

  /** Old lines are swept here, and not by a timer, which would outlive the calls. */
  readonly #rest = (line: Line): void => {
    const previous = this.#newestIdle;
    this.#newestIdle = line;
    if (previous !== undefined) this.#idle.add(previous);
    if (this.#idle.size === 0) return;
    for (const oldest of this.#idle) {
      if (this.#idle.size < this.#maxIdle && oldest.isWorthKeeping) break;
      this.#idle.delete(oldest);
      this.#all.delete(oldest.key);
    }
  };
}

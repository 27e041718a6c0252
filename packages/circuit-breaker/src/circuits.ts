import { Circuit, type Rules } from './circuit.js';

/** A breaker's circuits by key. Those forced open are kept apart, where traffic cannot evict them. */
export class Circuits {
  readonly #rules: Rules;
  readonly #maxKeys: number;
  /** Least recently used first. lru-cache would be loaded by every client, to save these few lines. */
  readonly #recent = new Map<string, Circuit>();
  readonly #forced = new Map<string, Circuit>();
  #newestKey: string | undefined;

  constructor(rules: Rules, maxKeys: number) {
    this.#rules = rules;
    this.#maxKeys = maxKeys;
  }

  /** The circuit for a call, made where there is none. */
  use(key: string): Circuit {
    const known = this.peek(key);
    if (known !== undefined && (key === this.#newestKey || this.#forced.has(key))) return known;
    const circuit = known ?? new Circuit(key, this.#rules);
    this.#recent.delete(key);
    this.#recent.set(key, circuit);
    this.#newestKey = key;
    for (const [oldestKey, oldest] of this.#recent) {
      if (this.#recent.size <= this.#maxKeys) break;
      this.#recent.delete(oldestKey);
      oldest.close('evicted');
    }
    return circuit;
  }

  peek(key: string): Circuit | undefined {
    return this.#recent.get(key) ?? this.#forced.get(key);
  }

  keys(): string[] {
    return [...this.#forced.keys(), ...[...this.#recent.keys()].reverse()];
  }

  forceOpen(key: string): void {
    const circuit = this.peek(key) ?? new Circuit(key, this.#rules);
    this.#recent.delete(key);
    this.#forced.set(key, circuit);
    circuit.forceOpen();
  }

  reset(key: string): void {
    const circuit = this.peek(key);
    this.#forced.delete(key);
    circuit?.close('reset');
  }
}

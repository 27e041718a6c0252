import { LRUCache } from 'lru-cache';
import { Circuit, type Rules } from './circuit.js';

/** A breaker's circuits by key. Those forced open are kept apart, where traffic cannot evict them. */
export class Circuits {
  readonly #rules: Rules;
  readonly #recent: LRUCache<string, Circuit>;
  readonly #forced = new Map<string, Circuit>();

  constructor(rules: Rules, maxKeys: number) {
    this.#rules = rules;
    this.#recent = new LRUCache({
      max: maxKeys,
      disposeAfter(circuit, _key, reason) {
        if (reason === 'evict') circuit.close('evicted');
      },
    });
  }

  /** The circuit for a call, made where there is none. */
  use(key: string): Circuit {
    const known = this.#recent.get(key) ?? this.#forced.get(key);
    if (known !== undefined) return known;
    const circuit = new Circuit(key, this.#rules);
    this.#recent.set(key, circuit);
    return circuit;
  }

  peek(key: string): Circuit | undefined {
    return this.#recent.peek(key) ?? this.#forced.get(key);
  }

  keys(): string[] {
    return [...this.#forced.keys(), ...this.#recent.keys()];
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

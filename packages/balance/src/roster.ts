import { draw, inService } from './choose.js';
import type { EndpointList } from './endpoint-list.js';
import type { Report } from './events.js';
import { type EjectionRules, Health } from './health.js';
import { Load, PENALTY } from './load.js';
import type { Replica } from './replica.js';

/** The replicas, and the rules that weigh one against the others. */
export class Roster {
  replicas: readonly Replica[] = [];
  /** Changes with whatever may change a choice. */
  version = 0;
  readonly #rules: EjectionRules;
  readonly #report: Report;
  /** Whether all are well and of one priority, so that all are in the draw. */
  #isCalm = true;

  constructor(rules: EjectionRules, report: Report) {
    this.#rules = rules;
    this.#report = report;
  }

  /** Those that stay keep their record. */
  update(list: EndpointList): { added: string[]; removed: string[] } {
    const known = new Map(this.replicas.map((replica) => [replica.endpoint, replica]));
    this.replicas = Array.from(list, ([endpoint, priority]) =>
      Object.assign(known.get(endpoint) ?? { endpoint, load: new Load(), health: new Health(this.#rules) }, {
        priority,
      }),
    );
    for (const { health } of this.#ejected().slice(this.#mostEjected)) health.isEjectable = false;
    this.#review();
    return {
      added: [...list.keys()].filter((endpoint) => !known.has(endpoint)),
      removed: [...known.keys()].filter((endpoint) => !list.has(endpoint)),
    };
  }

  find(endpoint: string | undefined): Replica | undefined {
    return this.replicas.find((replica) => replica.endpoint === endpoint);
  }

  /** The replica for a call that has been to those `tried`. The roster must not be empty. */
  choose(tried: readonly Replica[]): Replica {
    if (tried.length === 0)
      return draw(this.#isCalm ? this.replicas : this.#drawable(this.replicas, true), true) as Replica;
    const others = (avoided: readonly Replica[]) => this.#drawable(this.#without(avoided), false);
    return (draw(others(tried), false) ?? draw(others(tried.slice(-1)), false) ?? draw(others([]), false)) as Replica;
  }

  /** One that is not among those `tried`, even an ejected one. */
  chooseUntried(tried: readonly Replica[]): Replica | undefined {
    const untried = this.#without(tried);
    return draw(inService(untried, false), false) ?? draw(untried, false);
  }

  noteSuccess({ endpoint, health }: Replica): void {
    const wasFailing = health.isFailing;
    const isRestored = health.succeed();
    if (wasFailing) this.#review();
    if (isRestored) this.#report({ type: 'restored', endpoint });
  }

  noteFailure(replica: Replica): void {
    const { endpoint, health } = replica;
    const now = Date.now();
    const isPaused = health.fail(now) && this.replicas.includes(replica);
    this.#review();
    if (!isPaused) return;
    health.isEjectable = this.#ejected().filter((other) => other !== replica).length < this.#mostEjected;
    const until = health.ejectedUntil(now);
    this.#report(until === undefined ? { type: 'panic', endpoint } : { type: 'ejected', endpoint, until });
  }

  /** The latency to book for a request that was turned down, however quickly. */
  get penalty(): number {
    const well = this.replicas.filter(({ health }) => !health.isFailing);
    return well.reduce((most, { load }) => Math.max(most, load.latency ?? 0), PENALTY);
  }

  /** Whether another replica seldom fails, and answers within `ms`. */
  hasSpare(endpoint: string, ms: number): boolean {
    return this.replicas.some(
      (other) => other.endpoint !== endpoint && other.health.isSound && (other.load.latency ?? 0) <= ms,
    );
  }

  /** Where even those in service are all pausing, an ejected one is as likely to answer. */
  #drawable(replicas: readonly Replica[], mayExplore: boolean): readonly Replica[] {
    const now = Date.now();
    const isPanic = this.replicas.every(({ health }) => health.pausedUntil(now) !== undefined);
    return isPanic ? replicas : inService(replicas, mayExplore);
  }

  #without(avoided: readonly Replica[]): Replica[] {
    return this.replicas.filter((replica) => !avoided.includes(replica));
  }

  #ejected(): Replica[] {
    const now = Date.now();
    return this.replicas.filter(({ health }) => health.ejectedUntil(now) !== undefined);
  }

  get #mostEjected(): number {
    const { length } = this.replicas;
    return length - Math.max(1, Math.ceil(length * this.#rules.panicThreshold));
  }

  #review(): void {
    const { replicas } = this;
    this.version++;
    this.#isCalm = replicas.every(({ health, priority }) => !health.isFailing && priority === replicas[0]?.priority);
  }
}

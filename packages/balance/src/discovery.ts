import { ConfigError, ConnectionError, type HttpRequest } from '@scallion/core';
import { type Discover, type EndpointList, readEndpoints } from './endpoint-list.js';
import type { Report } from './events.js';
import type { Roster } from './roster.js';

const LOOKUP_TIMEOUT = 5000;
const SOON_AFTER_FAILURE = 5000;
/** How long calls wait for a list to replace one that has grown old in a quiet spell. */
const GRACE = 250;

/** Keeps a roster current. Calls drive it, so there is no timer to stop, and an idle client asks nothing. */
export class Discovery {
  readonly #discover: Discover;
  readonly #refresh: number;
  readonly #roster: Roster;
  readonly #report: Report;
  #askedAt = Number.NEGATIVE_INFINITY;
  #failure: { error: unknown } | undefined;
  #lookup: Promise<void> | undefined;
  #grace: Promise<void> | undefined;

  constructor(discover: Discover, refresh: number, roster: Roster, report: Report) {
    this.#discover = discover;
    this.#refresh = refresh;
    this.#roster = roster;
    this.#report = report;
  }

  /** What a request must wait for, if anything. It rejects only where there is no list at all. */
  ready(request: HttpRequest): Promise<void> | undefined {
    if (this.#roster.replicas.length > 0) {
      this.refreshIfDue();
      return this.#grace;
    }
    return this.#start().then(() => {
      if (this.#roster.replicas.length === 0) throw withoutReplicas(this.#failure?.error, request);
    });
  }

  refreshIfDue(): void {
    // A clock that is set back makes the list old too.
    const age = Math.abs(Date.now() - this.#askedAt);
    const life = this.#failure === undefined ? this.#refresh : Math.min(this.#refresh, SOON_AFTER_FAILURE);
    if (age < life || this.#lookup !== undefined) return;
    const lookup = this.#start();
    if (this.#failure !== undefined || age < 2 * life) return;
    this.#grace = within(GRACE, lookup, () => {}).then(() => {
      this.#grace = undefined;
    });
  }

  #start(): Promise<void> {
    this.#lookup ??= this.#ask().then(
      (list) => {
        this.#finish(undefined);
        const { added, removed } = this.#roster.update(list);
        if (added.length + removed.length > 0) this.#report({ type: 'discovered', added, removed });
      },
      (error: unknown) => {
        this.#finish({ error });
        this.#report({ type: 'discoveryFailed', error });
      },
    );
    return this.#lookup;
  }

  #finish(failure: { error: unknown } | undefined): void {
    this.#lookup = undefined;
    this.#askedAt = Date.now();
    this.#failure = failure;
  }

  async #ask(): Promise<EndpointList> {
    const controller = new AbortController();
    const { signal } = controller;
    // A function that calls through this very balancer finds the lookup under way.
    const asking = Promise.resolve({ signal }).then(this.#discover);
    const found = await within(LOOKUP_TIMEOUT, asking, () => {
      controller.abort(new Error(`The lookup took over ${LOOKUP_TIMEOUT} ms`));
      throw signal.reason;
    });
    const list = readEndpoints(found);
    if (list.size === 0) throw new Error('The list is empty');
    return list;
  }
}

/** Settles as `work` does, or after `ms` as `otherwise` does. */
function within<Value>(ms: number, work: Promise<Value>, otherwise: () => Value): Promise<Value> {
  let timer: ReturnType<typeof setTimeout>;
  const late = new Promise((resolve) => {
    timer = setTimeout(resolve, ms);
    timer.unref?.();
  });
  return Promise.race([work, late.then(otherwise)]).finally(() => clearTimeout(timer));
}

function withoutReplicas(cause: unknown, request: HttpRequest): Error {
  const what = `balance() has found no endpoints: ${Object(cause).message ?? 'the lookup failed'}`;
  const details = { request, cause };
  return cause instanceof ConfigError
    ? new ConfigError(what, details)
    : new ConnectionError(what, { ...details, sent: false });
}

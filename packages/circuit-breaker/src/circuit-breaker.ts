import {
  ConfigError,
  type Context,
  defineMiddleware,
  isServiceFailure,
  type Layer,
  notify,
  type Outcome,
  parseSettings,
  stateKey,
} from '@scallion/core';
import type { Circuit, CircuitState, CircuitStatus, StateChange, Verdict } from './circuit.js';
import { CircuitOpenError } from './circuit-open-error.js';
import { Circuits } from './circuits.js';
import type { RateRule } from './failure-window.js';
import { isOneReplicas } from './replicas.js';
import { type CircuitBreakerSettings, circuitBreakerSettings, DEFAULT_RATE, type IsFailure } from './settings.js';
import { consult, isUnreachable, screen, wasCutShort } from './verdict.js';

/** A call that a circuit has let through. */
interface Admission {
  readonly key: string;
  readonly circuit: Circuit;
  readonly ticket: number;
  readonly startedAt: number;
  /** How many requests its context had sent until then. */
  readonly sentBefore: number;
}

/** The layer, with controls. They take any URL of an origin or, with a `key` setting, a string that it returns. */
export interface CircuitBreaker<Name extends string = 'circuitBreaker'> extends Layer<Name, never> {
  /** The state of one circuit. One that has seen no call is closed. */
  state(key: string | URL): CircuitState;
  /** Every circuit that is remembered. */
  states(): CircuitStatus[];
  /** Opens a circuit, and keeps it open, with no probes, until `reset`. */
  forceOpen(key: string | URL): void;
  /** Closes a circuit and forgets its failures; without a key, every circuit. */
  reset(key?: string | URL): void;
}

/**
 * Stops calling a service that keeps failing. After 5 failures in a row, or 50% of at least 20 calls in 30 s, calls to
 * that origin throw `CircuitOpenError` at once. 10 s later one probe goes through, and its success closes the circuit.
 *
 * An inner cache's stale answer in place of a failure counts as one. These count as neither failure nor success:
 * - an inner cache's fresh answer, or a stale one during a refresh
 * - a timeout, unless the service had nine tenths of it, or half of it and twice as long as its slowest recent answer
 * - a failure of another origin after a redirect, or of one replica while `balance` has a sound one
 * - an abort, a `ConfigError`, a failed request body, a bug, or an inner open circuit
 * - a call that began before the last change of state
 *
 * @example
 * const breaker = circuitBreaker({ resetTimeout: 5000 });
 * const users = createClient({ baseUrl, stack: createStack(breaker) });
 * const isHealthy = breaker.state(baseUrl) !== 'open';
 */
export function circuitBreaker<const Name extends string = 'circuitBreaker'>(
  settings: CircuitBreakerSettings<Name> = {},
): CircuitBreaker<NoInfer<Name>> {
  const parsed = parseSettings('circuitBreaker()', circuitBreakerSettings, settings);
  const { name, key: keyOf, isFailure, slowCall, failureThreshold, resetTimeout } = parsed;
  const report = (change: StateChange): void => notify(parsed.onStateChange, change);
  const failureRate = toRateRule(parsed.failureRate);
  const ratesRepeats = settings.failureRate !== undefined;
  const circuits = new Circuits({ failureThreshold, failureRate, ratesRepeats, resetTimeout, report }, parsed.maxKeys);

  const countsCalls = settings.failureThreshold === undefined;
  const failedIn = stateKey<readonly Circuit[]>(`circuitBreaker.${name}.failedIn`);

  /** One URL that fails again on each retry shows no more of an outage than it did the first time. */
  function isRepeat({ state }: Context, circuit: Circuit, outcome: Outcome): boolean {
    if (!countsCalls || isUnreachable(outcome)) return false;
    const earlier = state.get(failedIn) ?? [];
    state.set(failedIn, [...earlier, circuit]);
    return earlier.includes(circuit);
  }

  function record(
    ctx: Context,
    admission: Admission,
    outcome: Outcome,
    given: Verdict,
    now: number,
    slowAbove?: number,
  ): void {
    const { key, circuit, ticket } = admission;
    const verdict = given === 'failure' && isOneReplicas(ctx, key, outcome, slowAbove) ? 'neither' : given;
    const counted = verdict === 'failure' && isRepeat(ctx, circuit, outcome) ? 'again' : verdict;
    circuit.record(ticket, counted, now);
  }

  async function recordLater(ctx: Context, admission: Admission, outcome: Outcome, judge: IsFailure): Promise<void> {
    let verdict: Verdict = 'neither';
    try {
      verdict = (await consult(judge, outcome, ctx)) ? 'failure' : 'success';
    } finally {
      record(ctx, admission, outcome, verdict, Date.now());
    }
  }

  const layer = defineMiddleware({
    name: name as Name,
    kinds: ['circuitBreaker'],
    before(ctx): Admission {
      const { request } = ctx;
      const key = keyOf === undefined ? request.origin : keyOf(request, ctx);
      if (typeof key !== 'string') throw new ConfigError(`The \`key\` of ${name}() must return a string`, { request });

      const circuit = circuits.use(key);
      const startedAt = Date.now();
      const ticket = circuit.admit(startedAt, ctx.deadline);
      if (ticket !== undefined) return { key, circuit, ticket, startedAt, sentBefore: ctx.sent.length };
      throw new CircuitOpenError(key, { request, layer: name, nextProbeAt: circuit.status(startedAt).nextProbeAt });
    },
    after(ctx, { outcome, kept }) {
      const { circuit, sentBefore, startedAt } = kept;
      const sent = sentBefore === 0 ? ctx.sent : ctx.sent.slice(sentBefore);
      // Time spent in a line is no time of the service's.
      const sentAt = sent.length === 0 ? startedAt : sent[0]?.at;
      const now = Date.now();
      const ms = sentAt === undefined ? 0 : now - sentAt;
      if (outcome.response !== undefined && sent.length > 0) circuit.noteLatency(ms);
      const isSlow = slowCall !== false && ms > slowCall;
      const verdict =
        (wasCutShort(ctx, outcome, sent, circuit.slowest) ? 'neither' : screen(ctx, outcome, sent.length > 0)) ??
        (isSlow ? 'failure' : undefined);
      if (verdict === undefined && isFailure !== undefined) return recordLater(ctx, kept, outcome, isFailure);
      const judged = verdict ?? (isServiceFailure(outcome) ? 'failure' : 'success');
      return record(ctx, kept, outcome, judged, now, isSlow ? slowCall : undefined);
    },
  });

  function find(key: string | URL): string {
    if (keyOf !== undefined && typeof key === 'string') return key;
    const origin = URL.canParse(String(key)) ? new URL(key).origin : 'null';
    if (origin !== 'null') return origin;
    const expected = keyOf === undefined ? 'an absolute URL, such as https://api.example' : 'its key, a string';
    throw new ConfigError(`A circuit of ${name}() is named by ${expected}`);
  }

  return Object.freeze({
    ...layer,
    state: (key: string | URL) => circuits.peek(find(key))?.status(Date.now()).state ?? 'closed',
    states: () => circuits.keys().flatMap((key) => circuits.peek(key)?.status(Date.now()) ?? []),
    forceOpen: (key: string | URL) => circuits.forceOpen(find(key)),
    reset(key?: string | URL) {
      for (const each of key === undefined ? circuits.keys() : [find(key)]) circuits.reset(each);
    },
  });
}

function toRateRule(setting: RateRule | number | false): RateRule | undefined {
  if (setting === false) return undefined;
  return typeof setting === 'number' ? { ...DEFAULT_RATE, threshold: setting } : setting;
}

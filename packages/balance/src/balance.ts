import { defineMiddleware, isServiceFailure, type Layer, type Outcome, parseSettings, stateKey } from '@scallion/core';
import { Discovery } from './discovery.js';
import { readEndpoints } from './endpoint-list.js';
import { reporterFor } from './events.js';
import { type Replica, type ReplicaState, stateOf } from './replica.js';
import { Roster } from './roster.js';
import { type BalanceSettings, balanceSettings } from './settings.js';
import { Steering } from './steering.js';

/** The layer, with a view of its replicas. */
export interface Balancer<Name extends string = 'balance'> extends Layer<Name, never> {
  /** Each replica of the current list. Like a call, it starts a lookup that is due, and it does not wait for that. */
  states(): ReplicaState[];
}

/** `circuitBreaker` asks this whether a failure, or an answer slower than `slowCall`, is one replica's alone. */
type IsConfined = (endpoint: string, outcome: Outcome, slowCall: number | undefined) => boolean;
const IS_CONFINED = stateKey<IsConfined>('balance.isConfined');

/**
 * Spreads the requests to a call's home origin over its replicas, and steers around those that are slow or failing.
 *
 * A replica's cost is the peak EWMA of its latency, times its pending requests plus one. One that keeps losing draws is
 * measured again after 8, then ever more seldom, down to once in 512.
 *
 * After a connection error, a timeout, a 5xx, a broken stream or an ejection, a replica gets one request at a time
 * until one succeeds. A 429, or a block by `addresses`, books 1 s or more and is no failure. Nor is an abort, a hedge's
 * loser, or a timeout of which the replica had under half.
 *
 * A redirect within the origin stays with its replica, and a request that has an `endpoint` is left alone. Stubs,
 * recordings and mocks answer by the URL, and what a `MockAgent` lets through goes to the URL's host.
 *
 * @example
 * const replicas = balance({ endpoints: ['10.0.0.7:8443', '10.0.0.8:8443'] });
 * const users = createClient({ baseUrl: 'https://users.internal', stack: standard().use(replicas) });
 */
export function balance<const Name extends string = 'balance'>(
  settings: BalanceSettings<Name>,
): Balancer<NoInfer<Name>> {
  const parsed = parseSettings('balance()', balanceSettings, settings);
  const { name, endpoints, refresh, isFailure = isServiceFailure } = parsed;
  const report = reporterFor(parsed.onEvent);
  const roster = new Roster(parsed, report);
  const discovery = typeof endpoints === 'function' ? new Discovery(endpoints, refresh, roster, report) : undefined;
  if (discovery === undefined) roster.update(readEndpoints(endpoints));
  const fleet = { roster, discovery, isFailure };
  const triedKey = stateKey<Replica[]>(`balance.${name}.tried`);

  // What this layer takes for no failure it does not steer around, so the breaker must count it.
  const isConfined: IsConfined = (endpoint, outcome, slowCall) =>
    (slowCall !== undefined || roster.find(endpoint)?.health.isFailing || isFailure(outcome)) &&
    roster.hasSpare(endpoint, slowCall ?? Number.POSITIVE_INFINITY);

  const layer = defineMiddleware({
    name: name as Name,
    kinds: ['balance'],
    before(ctx) {
      const { request, state } = ctx;
      const tried = state.get(triedKey) ?? [];
      state.set(triedKey, tried);
      const steering = new Steering(fleet, ctx, tried);
      if (request.origin !== ctx.home || request.endpoint !== undefined) return undefined;
      state.set(IS_CONFINED, isConfined);
      const finding = discovery?.ready(request);
      return finding === undefined ? steering.propose() : ctx.waitFor(finding).then(() => steering.propose());
    },
  });

  function states(): ReplicaState[] {
    discovery?.refreshIfDue();
    return roster.replicas.map(stateOf);
  }

  return Object.freeze({ ...layer, states });
}

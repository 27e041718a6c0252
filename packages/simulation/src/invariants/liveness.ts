import type { World } from '../world.js';
import { rowsOf } from '../world.js';

/** What a layer gets past the deadline, to answer in the service's place. */
const GRACE = 1000;
const HARMLESS_FAULTS = new Set(['none', '202', 'revoke the token']);

/** Every call settles by its deadline or its abort, with an answer or a typed error that has a cause in the run. */
export function* settling(world: World): Iterable<string> {
  const mayBeRefused = rowsOf(world).some(({ row }) => row.mayBeRefused);
  for (const {
    operation,
    startedAt = Number.POSITIVE_INFINITY,
    settledAt,
    finishedAt,
    error,
  } of world.ledger.calls.values()) {
    const { id, at, timeout, abortAfter = Number.POSITIVE_INFINITY } = operation;
    if (settledAt === undefined || finishedAt === undefined) {
      yield `call ${id} never ended`;
      continue;
    }
    const late = settledAt - Math.min(startedAt + timeout, Math.max(startedAt, at + abortAfter));
    if (late > GRACE) yield `call ${id} settled ${late} ms late`;
    if (error === undefined) continue;
    const isBug = error.code === undefined || error.code === 'CALLBACK' || (error.code === 'CONFIG' && !mayBeRefused);
    const isBaseless =
      error.code === 'DECODE' ||
      (error.code === 'ABORTED' && settledAt < at + abortAfter && finishedAt < at + abortAfter);
    if (isBug || isBaseless) yield `call ${id} failed with ${error.text}`;
  }
  for (const crash of world.ledger.crashes) yield `nobody caught ${crash}`;
}

/** A service is healthy while it has failed no request, and has taken under half of any call's time. */
export function* circuit({ ledger, scenario: { operations } }: World): Iterable<string> {
  const [openedAt] = ledger.circuitOpenings;
  if (openedAt === undefined) return;
  const sent = ledger.exchanges.filter(({ sentAt }) => sentAt <= openedAt);
  const shortest = Math.min(...operations.map(({ timeout }) => timeout));
  const isHealthy = sent.every(({ fault, call }) => {
    const { latency, attemptTimeout = Number.POSITIVE_INFINITY } = call.operation;
    const trips = sent.filter((exchange) => exchange.call === call).length;
    return HARMLESS_FAULTS.has(fault) && latency < attemptTimeout && trips * latency < shortest / 2;
  });
  if (isHealthy) yield `the circuit of a healthy service opened at ${openedAt} ms`;
}

/** Layers, the adapter and a queue's handlers run in the async context of the call that they work for. */
export function context({ ledger }: World): Iterable<string> {
  return ledger.strayContexts;
}

/** No timer, request, listener or job outlasts the calls and the background work that they may start. */
export function leftovers({ ledger }: World): Iterable<string> {
  return ledger.leftovers.map((leftover) => `${leftover} is left`);
}

/** Once all trouble is over a call succeeds: no slot, circuit or grant is lost for good. */
export function* recovery(world: World): Iterable<string> {
  const { seen, error } = world.ledger.lastCall ?? {};
  if (error?.code === 'CONFIG' && rowsOf(world).some(({ row }) => row.mayBeRefused)) return;
  if (error !== undefined || seen?.status !== 200) yield `a call after the trouble got ${error?.text ?? seen?.status}`;
}

import { principalOf } from '../model/credentials.js';
import type { Call } from '../model/ledger.js';
import type { World } from '../world.js';
import { rowsOf } from '../world.js';
import { REFUSALS, storeDelay } from './freshness.js';

/** A user who has read a record gets no 5xx for it while a cache must still hold it, whatever traces and tokens do. */
export function* fallback(world: World): Iterable<string> {
  const { ledger, scenario } = world;
  const rows = rowsOf(world);
  if (rows.some(({ row }) => row.hidesSameness) || scenario.incidents.some(({ kind }) => kind.startsWith('store')))
    return;
  // Counted from the start of the run, which no entry is older than.
  const heldUntil = Math.max(0, ...rows.map(({ row, settings }) => row.standsInFor?.(settings) ?? 0));
  const reads = [...ledger.calls.values()].filter(isPlainRead);

  for (const call of reads) {
    const { operation, seen, settledAt = Number.POSITIVE_INFINITY } = call;
    const failure = ledger.exchanges[seen?.serial ?? -1];
    if (failure === undefined || (failure.status ?? 0) < 500 || settledAt >= heldUntil) continue;
    // A call that is short of time does not wait for a slow store.
    if ((failure.call.startedAt ?? 0) + failure.call.operation.timeout - failure.sentAt < storeDelay(world)) continue;
    const mayBeDropped = ledger.exchanges.some(
      ({ status = 0, line, sentAt }) => sentAt <= settledAt && (REFUSALS.has(status) || line.startsWith('DELETE')),
    );
    const earlier = reads.find(
      (read) =>
        read.seen?.status === 200 &&
        read.error === undefined &&
        ledger.exchanges[read.seen.serial ?? -1]?.call === read &&
        (read.settledAt ?? 0) + storeDelay(world) < Math.min(call.startedAt ?? 0, failure.call.startedAt ?? 0) &&
        read.operation.record === operation.record &&
        principalOf(read.operation) === principalOf(operation),
    );
    if (mayBeDropped || earlier === undefined) continue;
    yield `call ${operation.id} got a ${failure.status}, though call ${earlier.operation.id} had left an entry`;
  }
}

function isPlainRead({ operation: { method, stream, redirect, noCache } }: Call): boolean {
  return method === 'GET' && !stream && !redirect && !noCache;
}

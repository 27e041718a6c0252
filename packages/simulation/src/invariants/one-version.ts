import type { World } from '../world.js';

const ENDS = /^.?\{"v":(\d+),.*,"w":(\d+)\} *$/s;

/** A body that was read to its end is one version of its record, the one that its headers came with. */
export function* oneVersion({ ledger, scenario }: World): Iterable<string> {
  for (const { operation, seen } of ledger.calls.values()) {
    if (seen?.status !== 200 || seen.body === undefined) continue;
    const [, first, last] = ENDS.exec(seen.body) ?? [];
    const exchange = ledger.exchanges[seen.serial ?? -1];
    // Without a validator, a HEAD of the same length renews a stored body (RFC 9111 §4.3.5).
    const wasRenewedBlind = exchange?.call.operation.method === 'HEAD' && !scenario.setting.hasEtags;
    const announced = wasRenewedBlind ? first : String(exchange?.version ?? 0);
    if (first !== announced || last !== announced)
      yield `call ${operation.id} got the headers of version ${announced} and the body ${seen.body.trimEnd()}`;
  }
}

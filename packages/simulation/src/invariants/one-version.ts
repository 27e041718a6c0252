import type { World } from '../world.js';

const ENDS = /^.?\{"v":(\d+),.*,"w":(\d+)\} *$/s;

/** A body that was read to its end is one version of its record, the one that its headers came with. */
export function* oneVersion({ ledger }: World): Iterable<string> {
  for (const { operation, seen } of ledger.calls.values()) {
    if (seen?.status !== 200 || seen.body === undefined) continue;
    const [, first, last] = ENDS.exec(seen.body) ?? [];
    const announced = String(ledger.exchanges[seen.serial ?? -1]?.version ?? 0);
    if (first !== announced || last !== announced)
      yield `call ${operation.id} got the headers of version ${announced} and the body ${seen.body.trimEnd()}`;
  }
}

import type { World } from '../world.js';

/** No charge is made twice, and one that the caller was told of was made. */
export function* once({ ledger }: World): Iterable<string> {
  for (const call of ledger.calls.values()) {
    const { id, method } = call.operation;
    if (method !== 'POST') continue;
    const charges = ledger.exchanges.filter((exchange) => exchange.call === call && exchange.didCharge).length;
    if (charges > 1) yield `call ${id} was charged ${charges} times`;
    if (charges === 0 && call.seen !== undefined && call.seen.status < 300) yield `call ${id} succeeded with no charge`;
  }
}

/** No request leaves with a token whose stated life is over. */
export function* liveToken({ ledger }: World): Iterable<string> {
  for (const { serial, call, hasExpiredToken } of ledger.exchanges) {
    if (hasExpiredToken) yield `request ${serial}, of call ${call.operation.id}, left with an expired token`;
  }
}

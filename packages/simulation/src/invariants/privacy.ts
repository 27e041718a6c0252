import { COOKIE_MARK, principalOf, SECRET_MARK } from '../model/credentials.js';
import type { World } from '../world.js';
import { rowsOf } from '../world.js';

const BODY = /\{"v":\d+,"for":"([^"]*)","serial":(\d+),"w":\d+\} *$/;

/** A caller's headers and body are whole, were meant for that user, and answer what it asked. */
export function* ownAnswer({ ledger }: World): Iterable<string> {
  for (const call of ledger.calls.values()) {
    const { operation, seen } = call;
    if (seen === undefined) continue;
    const who = `call ${operation.id}, by ${principalOf(operation)},`;
    const [, bodyOwner, bodySerial] = BODY.exec(seen.body ?? '') ?? [];
    if (seen.body !== undefined && bodyOwner !== principalOf(operation)) yield `${who} got the body ${seen.body}`;
    if (seen.status === 304 || seen.status === 206) yield `${who} got a ${seen.status} that it did not ask for`;
    const wantsBody = operation.method === 'GET' && seen.status === 200 && !operation.stream && !call.error;
    if (wantsBody && seen.body === undefined) yield `${who} got no body`;

    for (const serial of [seen.serial, bodySerial]) {
      const exchange = ledger.exchanges[Number(serial)];
      if (exchange === undefined) continue;
      const isRead = operation.method === 'GET' || operation.method === 'HEAD';
      const isApt = isRead ? exchange.call.operation.record === operation.record : exchange.call === call;
      if (exchange.principal === principalOf(operation) && isApt) continue;
      yield `${who} got the answer to request ${serial}, ${exchange.line} by ${exchange.principal}`;
    }
  }
}

/** A cookie reaches only the call whose request got it, unless a layer may keep it for that user. */
export function* ownCookie(world: World): Iterable<string> {
  const { ledger } = world;
  const areKept = rowsOf(world).some(({ row, settings }) => row.keepsCookies?.(settings));
  for (const call of ledger.calls.values()) {
    for (const cookie of call.seen?.cookies ?? []) {
      const exchange = ledger.exchanges[Number(cookie.split('-')[1])];
      if (exchange?.call === call || (areKept && exchange?.principal === principalOf(call.operation))) continue;
      yield `call ${call.operation.id} got the cookie of call ${exchange?.call.operation.id}`;
    }
  }
}

/** No secret is in a log line, event, span, error or store. */
export function* secrets({ ledger }: World): Iterable<string> {
  for (const { where, text, mayHoldCookies } of ledger.outputs) {
    const index = Math.max(text.indexOf(SECRET_MARK), mayHoldCookies ? -1 : text.indexOf(COOKIE_MARK));
    if (index !== -1) yield `${where} holds ${JSON.stringify(text.slice(Math.max(0, index - 70), index + 30))}`;
  }
}

import { principalOf } from '../model/credentials.js';
import type { Call, Exchange } from '../model/ledger.js';
import type { World } from '../world.js';
import { rowsOf } from '../world.js';

/** A call that succeeded with the answer to another call's request. */
interface Reuse {
  readonly call: Call;
  readonly exchange: Exchange;
  readonly startedAt: number;
}

export const REFUSALS = new Set([401, 403, 404, 410]);
/** More commands than a call waits for, and more than those take where the store hangs. */
const STORE_COMMANDS = 10;
const STORE_HANG = 1000;

/** No answer is older than the layers' settings and its own headers allow, and a 202 is never kept. */
export function* age(world: World): Iterable<string> {
  const rows = rowsOf(world);
  const { cacheControl } = world.scenario.setting;
  for (const { call, exchange, startedAt } of reuses(world)) {
    const { id, noCache = false } = call.operation;
    const read = { isStale: call.seen?.source === 'stale', noCache, cacheControl };
    const byLayers = rows.reduce((sum, { row, settings }) => sum + (row.addsAge?.(settings, read) ?? 0), 0);
    const isPending = exchange.status === 202;
    const since = isPending ? exchange.endedAt : lastHandedOn(world, exchange);
    const allowed = (isPending ? 0 : byLayers) + storeDelay(world);
    const found = startedAt - (since ?? startedAt);
    if (found > allowed)
      yield `call ${id} got a ${exchange.status} that was ${found} ms old, where ${allowed} is allowed`;
  }
}

/** Once a user has been told that a record is removed or refused, no later call of theirs gets it from before that. */
export function* revival(world: World): Iterable<string> {
  const { ledger, scenario } = world;
  for (const reuse of reuses(world)) {
    const { call, exchange, startedAt } = reuse;
    // What a store cannot be told, it cannot forget.
    if (scenario.incidents.some(({ kind, at }) => kind.startsWith('store') && at <= startedAt)) continue;
    for (const earlier of ledger.calls.values()) {
      const { operation, seen, settledAt = Number.POSITIVE_INFINITY } = earlier;
      const news = ledger.exchanges[seen?.serial ?? -1];
      if (news === undefined || news.serial < exchange.serial || settledAt + storeDelay(world) >= startedAt) continue;
      if (!rulesOut(world, earlier, news, reuse)) continue;
      const told = `call ${operation.id} had since got a ${news.status} to its ${operation.method}`;
      yield `call ${call.operation.id} got the record of request ${exchange.serial}, though ${told}`;
    }
  }
}

/** Whether the `news` that an `earlier` call got must have reached whatever held the reused answer. */
function rulesOut(world: World, earlier: Call, news: Exchange, { call, exchange, startedAt }: Reuse): boolean {
  const [told, asked] = [earlier.operation, call.operation];
  if (principalOf(told) !== principalOf(asked) || told.record !== asked.record) return false;
  if (told.redirect !== asked.redirect) return false;
  // The refusal was at the old address, from which the service has since led this call on.
  const wasLedOn = world.ledger.exchanges.some((hop) => hop.call === call && hop.status === asked.redirect);
  if (asked.redirect !== undefined && wasLedOn && news.line !== exchange.line) return false;
  const isDeletion = told.method === 'DELETE' && news.status === 204;
  const isRefusal = REFUSALS.has(news.status ?? 0) && told.method === asked.method && told.noCache === asked.noCache;
  const heldUntil = lastHandedOn(world, exchange) ?? startedAt;
  // A queue's memo hears only of the writes of its own run. It shares a request under way, whatever the answer then says.
  const hasJoinedInRun =
    world.scenario.setting.queue.memoize &&
    call.run !== undefined &&
    call.run === exchange.call.run &&
    heldUntil >= startedAt;
  if ((hasJoinedInRun || isMemoized(world, exchange)) && heldUntil >= news.sentAt)
    return isDeletion && earlier.run === exchange.call.run;
  // A read may join a request that is still under way, unless a write has come between.
  return isDeletion || (isRefusal && heldUntil < startedAt);
}

function* reuses({ ledger }: World): Iterable<Reuse> {
  for (const call of ledger.calls.values()) {
    const { seen, startedAt } = call;
    const exchange = ledger.exchanges[seen?.serial ?? -1];
    if (exchange === undefined || exchange.call === call || startedAt === undefined) continue;
    if (seen?.status === 200 || seen?.status === 202) yield { call, exchange, startedAt };
  }
}

function isMemoized({ scenario: { setting } }: World, { call }: Exchange): boolean {
  const isForbidden = call.operation.noCache || /no-cache|no-store/.test(setting.cacheControl);
  return call.run !== undefined && setting.queue.memoize && !isForbidden;
}

/** The last moment at which the layers could have got this answer as new. */
function lastHandedOn(world: World, exchange: Exchange): number | undefined {
  const { call, serial } = exchange;
  // A download that was resumed is under way until its last part has come.
  const lastPart = world.ledger.exchanges.findLast(
    (each) => each.call === call && each.status === 206 && each.serial > serial,
  );
  const { endedAt } = lastPart ?? exchange;
  return endedAt !== undefined && isMemoized(world, exchange) ? Math.max(endedAt, call.run?.endedAt ?? 0) : endedAt;
}

/** How long a call may have waited for the store. */
export function storeDelay({ scenario }: World): number {
  const hangs = scenario.incidents.some(({ kind }) => kind === 'store hangs');
  return STORE_COMMANDS * scenario.setting.storeLatency + (hangs ? STORE_HANG : 0);
}

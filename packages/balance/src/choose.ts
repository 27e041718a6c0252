import type { Replica } from './replica.js';

/** The second of a draw wins only where it is clearly cheaper, so that equals share the calls. */
const MARGIN = 1.25;
/** Lower wins, whatever the cost. */
const [DUE, WELL, SHUNNED] = [0, 1, 2];

/** Two random choices. A request that `mayExplore` is also used to learn whether a failing or slow replica has recovered. */
export function draw(replicas: readonly Replica[], mayExplore: boolean): Replica | undefined {
  const { length } = replicas;
  if (length < 2) return replicas[0];
  const at = Math.floor(Math.random() * length);
  const first = replicas[at] as Replica;
  const second = replicas[(at + 1 + Math.floor(Math.random() * (length - 1))) % length] as Replica;
  const now = performance.now();
  const lead =
    rankOf(first, mayExplore) - rankOf(second, mayExplore) || first.load.cost(now) - MARGIN * second.load.cost(now);
  (lead > 0 ? first : second).load.lose();
  return lead > 0 ? second : first;
}

/** Those in the draw: the ones in service, down to the first priority that has one fit for the request. */
export function inService(replicas: readonly Replica[], mayExplore: boolean): readonly Replica[] {
  const now = Date.now();
  const serving = replicas.filter(({ health }) => health.ejectedUntil(now) === undefined);
  const fit = serving.filter((replica) => rankOf(replica, mayExplore) !== SHUNNED);
  // A retry has few chances, so it takes none on a failing replica while there is another.
  const drawn = mayExplore || fit.length === 0 ? serving : fit;
  const needed = fit.reduce((lowest, { priority }) => Math.min(lowest, priority), Number.POSITIVE_INFINITY);
  return drawn.filter(({ priority }) => priority <= needed);
}

function rankOf({ health, load }: Replica, mayExplore: boolean): number {
  if (!health.isFailing) return mayExplore && load.isOverlooked ? DUE : WELL;
  return mayExplore && load.unanswered === 0 && health.pausedUntil(Date.now()) === undefined ? DUE : SHUNNED;
}

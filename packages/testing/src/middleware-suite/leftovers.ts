import { AsyncLocalStorage, createHook } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';

/** What some work has started and not ended. */
export interface Leftovers {
  readonly timers: NodeJS.Timeout[];
  /** The events of `process` that it still listens to. */
  readonly processEvents: string[];
}

/** How long background work, such as a write to a store, may take to clear its timers. */
const GRACE_POLLS = 50;
const POLL_INTERVAL = 10;

/** Runs `work`, and finds what it left. Going by async context keeps out the timers of other tests and of the runner. */
export async function findLeftovers(work: () => Promise<unknown>): Promise<Leftovers> {
  const scope = new AsyncLocalStorage<true>();
  const timers = new Map<number, NodeJS.Timeout>();
  const listeners: [string | symbol, unknown][] = [];
  const hook = createHook({
    init(id, type, _trigger, resource) {
      if (type === 'Timeout' && scope.getStore()) timers.set(id, resource as NodeJS.Timeout);
    },
    destroy: (id) => void timers.delete(id),
  });
  const onListener = (event: string | symbol, listener: unknown): void => {
    if (scope.getStore()) listeners.push([event, listener]);
  };
  const emitter: NodeJS.EventEmitter = process;
  hook.enable();
  emitter.on('newListener', onListener);
  try {
    await scope.run(true, work);
    for (let polls = 0; polls < GRACE_POLLS && timers.size > 0; polls++) await sleep(POLL_INTERVAL);
    const left = listeners.filter(([event, listener]) => emitter.listeners(event).includes(listener as never));
    return { timers: [...timers.values()], processEvents: left.map(([event]) => String(event)) };
  } finally {
    emitter.off('newListener', onListener);
    hook.disable();
    scope.disable();
  }
}

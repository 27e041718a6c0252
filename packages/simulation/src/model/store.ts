import type { CacheStore } from '@scallion/cache';
import { isUnderWay } from '../scenario.js';
import type { World } from '../world.js';

/** A store that takes its time, fails and hangs as the scenario says, and shows the ledger all that it is given. */
export function modelStore({ scenario, clock, ledger }: World, mayHoldCookies: boolean): CacheStore {
  const slots = new Map<string, { value: Uint8Array; expiresAt: number }>();

  function command<Result>(action: () => Result): Result | Promise<Result> {
    if (isUnderWay(scenario, 'store errors', clock.now)) return Promise.reject(new Error('The store is down'));
    if (isUnderWay(scenario, 'store hangs', clock.now)) return new Promise(() => {});
    const { storeLatency } = scenario.setting;
    return storeLatency === 0 ? action() : clock.sleep(storeLatency).then(action);
  }

  function read(key: string): Uint8Array | undefined {
    const slot = slots.get(key);
    return slot !== undefined && clock.now <= slot.expiresAt ? slot.value : undefined;
  }

  function write(key: string, value: Uint8Array, ttl: number): void {
    const copy = Buffer.from(value);
    ledger.outputs.push({ where: 'the store', text: `${key} ${copy.toString('latin1')}`, mayHoldCookies });
    slots.set(key, { value: copy, expiresAt: clock.now + ttl });
  }

  return {
    get: (key) => command(() => read(key)),
    set: (key, value, ttl) => command(() => write(key, value, ttl)),
    add: (key, value, ttl) =>
      command(() => {
        const isFree = read(key) === undefined;
        if (isFree) write(key, value, ttl);
        return isFree;
      }),
    delete: (key) => command(() => void slots.delete(key)),
  };
}

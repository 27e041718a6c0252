import { type GuardedStore, type StoreUser, UNAVAILABLE } from './guarded-store.js';

/** The right to refresh one entry, across a fleet. */
export interface Lock {
  /** Lets the lock run out by itself, so that a caller who has just read the old entry does not refresh it again. */
  leave(): void;
  /** Lets the next caller try at once. */
  release(): void;
}

/** A holder renews its lease for as long as it lives, so the lease bounds only the wait after its death. */
const LEASE_MS = 3000;
const RENEWAL_MS = 1000;
const HELD = Uint8Array.of(1);
const NO_LOCK: Lock = { leave() {}, release() {} };

/** Where the store is failing, everyone may refresh. */
export async function takeLock(store: GuardedStore, key: string, user: StoreUser): Promise<Lock | undefined> {
  const isTaken = await store.add(key, HELD, LEASE_MS, user);
  if (isTaken === UNAVAILABLE) return NO_LOCK;
  if (!isTaken) return undefined;

  let isHeld = true;
  const renewal = setInterval(() => store.set(key, HELD, LEASE_MS, user), RENEWAL_MS);
  renewal.unref?.();
  return {
    leave: () => clearInterval(renewal),
    release() {
      clearInterval(renewal);
      if (isHeld) void store.delete(key, user);
      isHeld = false;
    },
  };
}

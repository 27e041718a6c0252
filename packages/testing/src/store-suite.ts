import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Check, checkFactory, toChecks } from './check.js';

/** The shape of a `CacheStore`, so that this package needs no cache. */
export interface StoreUnderTest {
  get(key: string): Uint8Array | undefined | Promise<Uint8Array | undefined>;
  set(key: string, value: Uint8Array, ttl: number): void | Promise<void>;
  add(key: string, value: Uint8Array, ttl: number): boolean | Promise<boolean>;
  delete(key: string): void | Promise<void>;
  readonly maxValueBytes?: number;
}

/** `newKey` gives a key of the greatest length that nothing else uses; those of one rule differ only in `ending`. */
type Rule = (store: StoreUnderTest, newKey: (ending?: string) => string) => Promise<void>;

const KEY_LENGTH = 64;
const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
/** Under a second, which a store that counts in seconds may round to "never". */
const SHORT_TTL = 400;
const EXPIRY_GRACE = 5000;
const POLL_INTERVAL = 25;

const bytes = (text: string) => new TextEncoder().encode(text);

const rules: Record<string, Rule> = {
  async 'a key that was never set reads as undefined'(store, newKey) {
    await assertAbsent(store, newKey());
  },

  async 'every byte comes back as it was set, each time it is read'(store, newKey) {
    const key = newKey();
    const everyByte = () => Uint8Array.from({ length: 256 }, (_, index) => index);
    await store.set(key, everyByte(), MINUTE);
    await assertHolds(store, key, everyByte());
    await assertHolds(store, key, everyByte());
  },

  async 'an empty value is a value'(store, newKey) {
    const key = newKey();
    await store.set(key, new Uint8Array(), MINUTE);
    await assertHolds(store, key, new Uint8Array());
    assert.equal(await store.add(key, bytes('other'), MINUTE), false);
  },

  async 'a view is stored without the rest of its buffer'(store, newKey) {
    const [setKey, addKey] = [newKey('a'), newKey('b')];
    const view = Uint8Array.of(1, 2, 0xff, 0xfe, 5).subarray(2, 4);
    await store.set(setKey, view, MINUTE);
    await store.add(addKey, view, MINUTE);
    await assertHolds(store, setKey, Uint8Array.of(0xff, 0xfe));
    await assertHolds(store, addKey, Uint8Array.of(0xff, 0xfe));
  },

  async 'a value of maxValueBytes, or else 2 MiB, is kept'(store, newKey) {
    const key = newKey();
    const value = randomBytes(Math.min(store.maxValueBytes ?? Number.POSITIVE_INFINITY, 2 * 1024 * 1024));
    await store.set(key, value, MINUTE);
    await assertHolds(store, key, value);
  },

  async 'keys that differ in their last character or its case are kept apart'(store, newKey) {
    const keys = ['a', 'A', 'b', ':', '-', '_', '/', '+', '.'].map((ending) => newKey(ending));
    await Promise.all(keys.map((key) => store.set(key, bytes(key), MINUTE)));
    await Promise.all(keys.map((key) => assertHolds(store, key, bytes(key))));
  },

  async 'set replaces a value, and leaves bytes that were read before as they were'(store, newKey) {
    const key = newKey();
    await store.set(key, bytes('first'), MINUTE);
    const earlier = await store.get(key);
    await store.set(key, bytes('next'), MINUTE);
    await assertHolds(store, key, bytes('next'));
    assert.equal(new TextDecoder().decode(earlier), 'first');
  },

  async 'delete removes its key only, and accepts one that is absent'(store, newKey) {
    const [key, other] = [newKey('a'), newKey('b')];
    await store.set(key, bytes('value'), MINUTE);
    await store.set(other, bytes('other'), MINUTE);
    await store.delete(key);
    await store.delete(key);
    await assertAbsent(store, key);
    await assertHolds(store, other, bytes('other'));
  },

  async 'add sets a value only where there is none, and says whether it did'(store, newKey) {
    const key = newKey();
    assert.equal(await store.add(key, bytes('first'), MINUTE), true);
    assert.equal(await store.add(key, bytes('second'), MINUTE), false);
    await assertHolds(store, key, bytes('first'));
    await store.delete(key);
    assert.equal(await store.add(key, bytes('third'), MINUTE), true);
  },

  async 'of many adds at once, exactly one wins'(store, newKey) {
    const key = newKey();
    const values = Array.from({ length: 25 }, (_, index) => bytes(`caller ${index}`));
    const results = await Promise.all(values.map((value) => store.add(key, value, MINUTE)));
    const [winner, ...others] = values.filter((_, index) => results[index]);
    assert.ok(winner, 'No add won');
    assert.equal(others.length, 0, `${others.length + 1} adds won`);
    await assertHolds(store, key, winner);
  },

  async 'a value expires, and not before its lifetime is over'(store, newKey) {
    const key = newKey();
    await assertLasts(
      1400,
      (ttl) => store.set(key, bytes('value'), ttl),
      async () => (await store.get(key)) === undefined,
    );
  },

  async 'set replaces the lifetime too, be it under a second'(store, newKey) {
    const [lengthened, shortened] = [newKey('a'), newKey('b')];
    await store.set(lengthened, bytes('value'), SHORT_TTL);
    await store.set(lengthened, bytes('value'), MINUTE);
    await store.set(shortened, bytes('value'), MINUTE);
    await assertLasts(
      SHORT_TTL,
      (ttl) => store.set(shortened, bytes('value'), ttl),
      async () => (await store.get(shortened)) === undefined,
    );
    await assertHolds(store, lengthened, bytes('value'));
  },

  async 'an added value expires, however many adds fail meanwhile'(store, newKey) {
    const key = newKey();
    await assertLasts(
      SHORT_TTL,
      (ttl) => store.add(key, bytes('holder'), ttl),
      () => store.add(key, bytes('rival'), MINUTE),
    );
  },

  async 'lifetimes of 30 days, 31 days and 100 years are kept'(store, newKey) {
    for (const days of [30, 31, 36_500]) {
      const [setKey, addKey] = [newKey(`set${days}`), newKey(`add${days}`)];
      await store.set(setKey, bytes('value'), days * DAY);
      await store.add(addKey, bytes('value'), days * DAY);
      // Lets a timer fire that overflowed.
      await sleep(POLL_INTERVAL);
      await assertHolds(store, setKey, bytes('value'));
      await assertHolds(store, addKey, bytes('value'));
    }
  },
};

/**
 * The rules that a cache store must keep, for any test runner. Each asks `makeStore` for a store, which need not be
 * empty, and runs on the real clock. It deletes its random keys afterwards. A value may outlive its lifetime by up to 5
 * seconds.
 *
 * @example
 * for (const { name, run } of storeSuite(() => myStore())) test(name, run);
 */
export function storeSuite(makeStore: () => StoreUnderTest | Promise<StoreUnderTest>): Check[] {
  checkFactory('storeSuite()', makeStore, 'a store');
  return toChecks(rules, async (rule) => {
    const store = await makeStore();
    const stem = randomBytes(KEY_LENGTH / 2).toString('hex');
    const keys: string[] = [];
    try {
      await rule(store, (ending = '') => {
        const key = stem.slice(ending.length) + ending;
        keys.push(key);
        return key;
      });
    } finally {
      await Promise.allSettled(keys.map(async (key) => store.delete(key)));
    }
  });
}

async function assertHolds(store: StoreUnderTest, key: string, expected: Uint8Array) {
  const actual: unknown = await store.get(key);
  assert.ok(actual !== undefined, 'The value is gone');
  assert.ok(ArrayBuffer.isView(actual), `get must give a Uint8Array, not ${actual === null ? 'null' : typeof actual}`);
  assert.ok(
    Buffer.compare(actual as Uint8Array, expected) === 0,
    `The ${actual.byteLength} bytes that were read are not the ${expected.byteLength} that were written`,
  );
}

async function assertAbsent(store: StoreUnderTest, key: string) {
  assert.equal(await store.get(key), undefined);
}

/** The store's own start and end both lie within the time measured here, so a slow machine cannot make it seem early. */
async function assertLasts(ttl: number, write: (ttl: number) => unknown, isGone: () => boolean | Promise<boolean>) {
  const before = Date.now();
  await write(ttl);
  const limit = Date.now() + ttl + EXPIRY_GRACE;
  for (let askedAt = Date.now(); !(await isGone()); askedAt = Date.now()) {
    assert.ok(askedAt < limit, `A value for ${ttl} ms is still there after ${askedAt - before} ms`);
    await sleep(POLL_INTERVAL);
  }
  const lasted = Date.now() - before;
  // Two clocks may each have rounded.
  assert.ok(lasted >= ttl - 2, `A value for ${ttl} ms was gone after ${lasted} ms`);
}

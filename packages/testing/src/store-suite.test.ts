import { storeSuite } from '@scallion/testing';
import { describe, test } from 'vitest';

function soundStore() {
  const entries = new Map();
  const get = (key) => (entries.get(key)?.until >= Date.now() ? entries.get(key).value : undefined);
  const set = (key, value, ttl) => void entries.set(key, { value, until: Date.now() + ttl });
  const add = (key, value, ttl) => {
    if (get(key)) return false;
    set(key, value, ttl);
    return true;
  };
  return { entries, get, set, add, delete: (key) => void entries.delete(key) };
}

const withKeys = (change) => (store) =>
  Object.fromEntries(
    ['get', 'set', 'add', 'delete'].map((name) => [name, (key, ...rest) => store[name](change(key), ...rest)]),
  );
const withTtl = (change) => (store) => ({ set: (key, value, ttl) => store.set(key, value, change(ttl)) });
const withValue = (change) => (store) => ({ set: (key, value, ttl) => store.set(key, change(value), ttl) });

const faults = [
  ['gives null for a miss', 'never set', (store) => ({ get: (key) => store.get(key) ?? null })],
  ['gives text', 'every byte', withValue(String)],
  ['passes bytes through UTF-8', 'every byte', withValue((value) => Buffer.from(Buffer.from(value).toString()))],
  ['takes empty for absent', 'empty value', withValue((value) => (value.length ? value : undefined))],
  ['stores the whole buffer of a view', 'a view', withValue((value) => new Uint8Array(value.buffer))],
  ['cuts large values', 'maxValueBytes', withValue((value) => value.subarray(0, 65_536))],
  ['cuts keys', 'kept apart', withKeys((key) => key.slice(0, 63))],
  ['folds the case of keys', 'kept apart', withKeys((key) => key.toLowerCase())],
  ['never overwrites', 'replaces a value', (store) => ({ set: store.add })],
  ['does not delete', 'delete removes', () => ({ delete() {} })],
  ['deletes everything', 'delete removes', (store) => ({ delete: () => store.entries.clear() })],
  ['overwrites in add', 'only where there is none', (store) => ({ add: (...args) => !store.set(...args) })],
  [
    'reads and then writes in add',
    'exactly one wins',
    (store) => ({ add: async (key, ...rest) => !(await store.get(key)) && !store.set(key, ...rest) }),
  ],
  ['expires early', 'not before', withTtl(() => -1)],
  ['reads milliseconds as seconds', 'not before', withTtl((ttl) => ttl * 1000)],
  ['rounds a short lifetime to never', 'under a second', withTtl((ttl) => Math.floor(ttl / 1000) * 1000 || 1e9)],
  ['adds for ever', 'added value expires', (store) => ({ add: (key, value) => store.add(key, value, 1e9) })],
  ['overflows a long lifetime', '31 days', withTtl((ttl) => ttl | 0)],
];

describe.concurrent('storeSuite', () => {
  test('passes a sound store, and leaves nothing in it', async ({ expect }) => {
    const store = soundStore();
    await Promise.all(storeSuite(async () => store).map(({ run }) => run()));
    expect(store.entries.size).toBe(0);
  });

  test.for(faults)('fails a store that %s', async ([, rule, breakIt], { expect }) => {
    const store = soundStore();
    const check = storeSuite(() => ({ ...store, ...breakIt(store) })).find(({ name }) => name.includes(rule));
    await expect(check.run()).rejects.toMatchObject({
      code: 'ERR_ASSERTION',
      message: expect.stringContaining(`Broken rule: ${check.name}. `),
    });
  });

  test('has a broken store here for every rule', ({ expect }) => {
    const failed = faults.map(([, rule]) => storeSuite(soundStore).find(({ name }) => name.includes(rule)).name);
    expect(new Set(failed)).toEqual(new Set(storeSuite(soundStore).map(({ name }) => name)));
  });
});

import { cache, StoreError } from '@scallion/cache';
import { json } from '@scallion/json';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { mapStore, rig, stopClock } from '../../test/rig.js';

const everyMethod = (method) => ({ get: method, set: method, add: method, delete: method });

it.each([
  ['rejects', () => Promise.reject(new Error('down')), /failed: down/],
  ['throws', () => JSON.parse('{'), /failed/],
  ['never answers', () => new Promise(() => {}), /did not answer within 250 ms/],
])('goes on without a store that %s, leaves it alone, and comes back to it', async (_how, fail, message) => {
  const pass = stopClock();
  const errors = [];
  const method = vi.fn(fail);
  const store = everyMethod(method);
  const { client } = await rig(cache({ store, onEvent: ({ error }) => error && errors.push(error) }));
  for (let call = 0; call < 10; call++) expect((await client.get('/a')).source).toBe('network');
  expect(method).toHaveBeenCalledTimes(1);
  expect(errors).toEqual([expect.any(StoreError)]);
  expect(errors[0].message).toMatch(message);

  Object.assign(store, mapStore());
  pass(2000);
  await client.get('/a');
  expect((await client.get('/a')).source).toBe('cache');
});

it('does not let a frozen store use up a short deadline', async () => {
  const store = { ...everyMethod(() => new Promise(() => {})), timeout: 5000 };
  const { client } = await rig(cache({ store }));
  expect((await client.get('/a', { timeout: 1500 })).status).toBe(200);
});

it('still reads from a store that refuses writes', async () => {
  const store = mapStore();
  const { client } = await rig(cache({ store }));
  await client.get('/a');
  store.add = () => Promise.reject(new Error('OOM'));
  await client.get('/b');
  expect((await client.get('/a')).source).toBe('cache');
});

it('says whether a drop reached the store', async () => {
  expect(await cache({ store: everyMethod(() => Promise.reject(new Error('down'))) }).drop('key')).toBe(false);
});

it('skips an entry that is too large for the store', async () => {
  const events = [];
  const { client } = await rig(
    cache({ store: { ...mapStore(), maxValueBytes: 100 }, onEvent: (event) => events.push(event) }),
  );
  await client.get('/a?token=hush');
  expect(events[1]).toMatchObject({ type: 'skipped', reason: expect.stringContaining('100 bytes') });
  expect(events[1].url).toMatch(/token=REDACTED$/);
});

it('is not failed by an onEvent that throws', async () => {
  const { client } = await rig(cache({ onEvent: () => Promise.reject(new Error('observer')) }));
  await client.get('/a');
  expect((await client.get('/a')).source).toBe('cache');
});

it('takes any damaged value for a miss, reports it, and mends it', async () => {
  const store = mapStore();
  const errors = [];
  const { client } = await rig(json(), cache({ store, onEvent: ({ error }) => error && errors.push(error) }));
  const flip = fc.tuple(fc.nat(), fc.integer({ min: 1, max: 255 })).map(([at, bits]) => (value) => {
    const copy = Buffer.from(value);
    copy[at % copy.length] ^= bits;
    return copy;
  });
  const cut = fc.nat().map((at) => (value) => value.subarray(0, at % value.length));
  const swap = fc.oneof(fc.uint8Array(), fc.string(), fc.integer(), fc.constant({})).map((other) => () => other);

  await fc.assert(
    fc.asyncProperty(fc.constantFrom('index', 'entry'), fc.oneof(flip, cut, swap), async (kind, damage) => {
      store.values.clear();
      errors.length = 0;
      await client.get('/a');
      await new Promise(setImmediate);
      for (const [key, value] of store.values) if (key.startsWith(kind)) store.values.set(key, damage(value));
      expect((await client.get('/a')).source).toBe('network');
      expect(errors[0].message).toMatch(/cannot be read/);
      expect((await client.get('/a')).source).toBe('cache');
    }),
    { seed: 4, numRuns: 150 },
  );
});

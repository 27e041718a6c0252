import { memoryStore } from '@scallion/cache';
import { ConfigError } from '@scallion/core';
import { storeSuite } from '@scallion/testing';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

const MINUTE = 60_000;
const ofSize = (size) => new Uint8Array(size);

describe.concurrent('the contract', () => {
  for (const { name, run } of storeSuite(() => memoryStore())) test(name, run);
});

test('answers at once, with the very bytes it was given', () => {
  const store = memoryStore();
  const value = ofSize(3);
  expect(store.add('a', value, MINUTE)).toBe(true);
  expect(store.get('a')).toBe(value);
});

test('expires by a clock that was faked after it was made', () => {
  const store = memoryStore();
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  store.set('a', ofSize(1), MINUTE);
  vi.advanceTimersByTime(MINUTE);
  expect(store.get('a')).toBeDefined();
  vi.advanceTimersByTime(1);
  expect(store.get('a')).toBeUndefined();
});

test('counts bookkeeping, so that empty values cannot pile up', () => {
  const store = memoryStore({ maxBytes: 10_000 });
  const keys = Array.from({ length: 1000 }, (_, index) => `${index}`);
  for (const key of keys) store.set(key, ofSize(0), MINUTE);
  expect(keys.filter((key) => store.get(key)).length).toBeLessThan(100);
  expect(store.get('999')).toBeDefined();
});

test('a value past maxValueBytes evicts nothing but the value it replaces', () => {
  const store = memoryStore({ maxBytes: 10_000 });
  store.set('a', ofSize(1), MINUTE);
  store.set('b', ofSize(1), MINUTE);
  store.set('a', ofSize(store.maxValueBytes + 1), MINUTE);
  expect(store.add('c', ofSize(store.maxValueBytes + 1), MINUTE)).toBe(false);
  expect(['a', 'b', 'c'].filter((key) => store.get(key))).toEqual(['b']);
});

test('holds exactly the most recently used entries that fit', () => {
  const maxBytes = 10_000;
  const step = fc.tuple(fc.constantFrom('get', 'set', 'add', 'delete'), fc.constantFrom(...'abcdef'), fc.nat(6000));
  const property = fc.property(fc.array(step, { size: 'large' }), (steps) => {
    const store = memoryStore({ maxBytes });
    const overhead = maxBytes - store.maxValueBytes;
    let model = [];
    for (const [method, key, size] of steps) {
      const value = ofSize(size);
      const held = model.find((entry) => entry.key === key);
      const result = store[method](key, value, MINUTE);
      if (method === 'get') expect(result).toBe(held?.value);
      if (method === 'add') expect(result).toBe(!held);
      const newest = { get: held, set: { key, value }, add: held ?? { key, value } }[method];
      model = [...model.filter((entry) => entry !== held), ...(newest ? [newest] : [])];
      while (model.reduce((sum, entry) => sum + entry.value.length + overhead, 0) > maxBytes) model.shift();
    }
  });
  fc.assert(property, { seed: 1 });
});

test.each([{ maxBytes: 0 }, { maxBytes: '1mb' }, { maxBytes: Number.NaN }, { max: 100 }])('refuses %o', (settings) => {
  expect(() => memoryStore(settings)).toThrow(ConfigError);
  expect(() => memoryStore(settings)).toThrow(Object.keys(settings)[0]);
});

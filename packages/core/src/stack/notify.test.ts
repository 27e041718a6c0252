import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { isError, isFunction, isStandardSchema, isThenable, notify } from '../index.js';

test('an observer is told at once, and its failure goes nowhere', async () => {
  const told: string[] = [];
  const fail = (event: string) => {
    told.push(event);
    throw new Error(event);
  };
  notify(undefined, 'nobody');
  notify(fail, 'throws');
  notify(async (event: string) => fail(event), 'rejects');
  expect(told).toEqual(['throws', 'rejects']);
  // An unhandled rejection would fail the run by now.
  await new Promise(setImmediate);
});

test.each([
  [isError, 'new TypeError()', '({ message: "" })'],
  [isFunction, '() => {}', '({})'],
  [isThenable, 'Promise.resolve()', '({ then: true })'],
  [isStandardSchema, '({ "~standard": { validate() {} } })', '({ "~standard": {} })'],
])('%o knows a value of another realm, and no look-alike', (is, real, alike) => {
  const values = [runInNewContext(real), runInNewContext(alike), null, undefined];
  expect(values.map((value) => is(value))).toEqual([true, false, false, false]);
});

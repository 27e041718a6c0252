import { test } from 'node:test';
import { memoryStore } from '@scallion/cache';
import { undiciAdapter } from '@scallion/core';
import { retry } from '@scallion/retry';
import { adapterSuite, middlewareSuite, storeSuite } from '@scallion/testing';

const checks = [
  ...adapterSuite(() => undiciAdapter()),
  ...middlewareSuite(() => retry({ backoff: { base: 1 } })),
  ...storeSuite(() => memoryStore()),
];
for (const { name, run } of checks) test(name, run);

const [broken] = middlewareSuite(() => async () => {});
test('a broken layer', broken.run);

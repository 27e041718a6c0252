// Runs before each test file that shares its process with others.
import { readFileSync } from 'node:fs';
import { afterAll, expect, vi } from 'vitest';
import { setDefaults } from './packages/core/src/index.js';

// Modules that were mocked, or loaded beside a false global, would stay so for the files that follow.
const source = readFileSync(expect.getState().testPath as string, 'utf8');
const [lastingCall] = /\bvi\.(?:mock|doMock|resetModules|stubGlobal)\b/.exec(source) ?? [];
if (lastingCall) throw new Error(`${lastingCall}() needs a process of its own: name this file *.isolated.test.ts`);

afterAll(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
  vi.unstubAllEnvs();
  setDefaults({});
});

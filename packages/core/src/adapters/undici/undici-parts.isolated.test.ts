import { createRequire } from 'node:module';
import { expect, test } from 'vitest';

const require = createRequire(import.meta.url);

test.each([
  ['lib/dispatcher/client.js', (part) => part.prototype.dispatch],
  ['lib/core/util.js', (part) => part.headerNameToString],
] as [string, (part: ReturnType<typeof require>) => unknown][])(
  "undici's %s is where undici-parts.ts expects it, and sets no global",
  (file, pick) => {
    const globals = Reflect.ownKeys(globalThis);
    expect(pick(require(`undici/${file}`))).toBeTypeOf('function');
    expect(Reflect.ownKeys(globalThis)).toEqual(globals);
    expect(Object.keys(require.cache).filter((path) => /undici.(?:index|lib.global)\.js$/.test(path))).toEqual([]);
  },
);

import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

const named = (ending: string): string[] => [`packages/**/*.${ending}.ts`, `examples/**/*.${ending}.ts`];

/** More workers than cores, since most tests spend their time waiting for a server. */
const together = { maxWorkers: Math.min(availableParallelism() + 2, 8), sequence: { groupOrder: 1 } };

export default defineConfig({
  resolve: {
    alias: [
      { find: '@scallion/instrumentation/otel', replacement: `${packages}/instrumentation/src/otel.ts` },
      { find: /^@scallion\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    testTimeout: 20_000,
    hookTimeout: 30_000,
    // A file's name picks its project, as docs/contributing.md lays out.
    projects: [
      {
        extends: true,
        test: {
          ...together,
          name: 'main',
          include: named('test'),
          exclude: [...defaultExclude, ...named('{isolated,slow,alone}.test')],
          // Importing the sources afresh takes longer than most files' tests do.
          isolate: false,
          setupFiles: ['./vitest.setup.ts'],
        },
      },
      { extends: true, test: { ...together, name: 'isolated', include: named('isolated.test') } },
      {
        extends: true,
        test: {
          ...together,
          name: 'types',
          typecheck: { enabled: true, only: true, include: named('test-d'), ignoreSourceErrors: false },
        },
      },
      {
        extends: true,
        test: { name: 'slow', include: named('slow.test'), maxWorkers: 2, sequence: { groupOrder: 2 } },
      },
      {
        extends: true,
        test: { name: 'alone', include: named('alone.test'), maxWorkers: 1, sequence: { groupOrder: 3 } },
      },
    ],
  },
});

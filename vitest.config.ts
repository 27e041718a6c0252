import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defaultExclude, defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

/** These race real timeouts, so they run last, one at a time. */
const ALONE = ['packages/bench/src/soak/soak.test.ts', 'packages/cache/src/outage.test.ts'];

export default defineConfig({
  resolve: {
    alias: [
      { find: '@acme/request-signing', replacement: `${packages}/../examples/request-signing/src/index.ts` },
      { find: '@scallion/instrumentation/otel', replacement: `${packages}/instrumentation/src/otel.ts` },
      { find: /^@scallion\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    testTimeout: 20_000,
    hookTimeout: 30_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'main',
          include: ['packages/**/*.test.ts', 'examples/**/*.test.ts'],
          exclude: [...defaultExclude, ...ALONE],
          // On two cores vitest would take one worker, and most tests only wait for a server.
          maxWorkers: Math.max(2, availableParallelism() - 1),
          sequence: { groupOrder: 1 },
        },
      },
      { extends: true, test: { name: 'alone', include: ALONE, maxWorkers: 1, sequence: { groupOrder: 2 } } },
      {
        extends: true,
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/**/*.test-d.ts', 'examples/**/*.test-d.ts'],
            ignoreSourceErrors: false,
          },
        },
      },
    ],
  },
});

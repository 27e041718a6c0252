import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('./packages', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: '@scallion/instrumentation/otel', replacement: `${packages}/instrumentation/src/otel.ts` },
      { find: /^@scallion\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
    ],
  },
  test: {
    include: ['packages/**/*.test.ts', 'examples/**/*.test.ts'],
    // On two cores vitest would take one worker, and most tests only wait for a server.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    testTimeout: 20_000,
    hookTimeout: 30_000,
    typecheck: { enabled: true, include: ['packages/**/*.test-d.ts'], ignoreSourceErrors: false },
  },
});

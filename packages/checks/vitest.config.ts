import { defineConfig } from 'vitest/config';

/** The `*.check.ts` files need a build, and some take minutes, so `npm test` leaves them out. */
export default defineConfig({
  test: { root: import.meta.dirname, include: ['src/**/*.check.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
});

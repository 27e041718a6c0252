import { defineConfig } from 'tsup';

/** Builds one `@scallion/*` package, from its own folder. */
export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  // Without the root's `paths`, so that other packages stay imports.
  tsconfig: '../../tsconfig.base.json',
  // `npm run check` checks the types, and doing it again here takes most of the build's time.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
});

import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';

const folders = readdirSync('packages', { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => name)
  .filter((name) => !JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8')).private);

/** Points `@scallion/core` and the rest at their built neighbours, so that every subpath shares one copy, in CJS too. */
const linkNeighbours: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'link-neighbours',
  setup(build) {
    const extension = build.initialOptions.format === 'cjs' ? 'cjs' : 'js';
    build.onResolve({ filter: /^@scallion\// }, ({ path }) => ({
      path: `./${path.slice('@scallion/'.length)}.${extension}`,
      external: true,
    }));
  },
};

/** Builds the root package, `scallion`, straight from the sources. */
export default defineConfig({
  entry: {
    ...Object.fromEntries(folders.map((name) => [name, `packages/${name}/src/index.ts`])),
    otel: 'packages/instrumentation/src/otel.ts',
  },
  format: ['esm', 'cjs'],
  target: 'node20',
  splitting: false,
  esbuildPlugins: [linkNeighbours],
  // `npm run check` checks the types, and doing it again here takes most of the build's time.
  dts: { compilerOptions: { noCheck: true } },
  clean: true,
  silent: true,
});

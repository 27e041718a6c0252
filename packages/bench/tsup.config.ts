import { defineConfig } from 'tsup';

/** The benchmarks run on the built root package, as users do. A loader such as tsx would add costs of its own. */
export default defineConfig({
  entry: ['src/main.ts', 'src/soak/soak.ts', 'src/**/*.worker.ts'],
  format: 'esm',
  target: 'node20',
  splitting: false,
  esbuildOptions(options) {
    options.entryNames = '[name]';
  },
  esbuildPlugins: [
    {
      name: 'built-scallion',
      setup(build) {
        build.onResolve({ filter: /^@scallion\// }, ({ path }) => ({
          path: `../../../dist/${path.slice('@scallion/'.length)}.js`,
          external: true,
        }));
      },
    },
  ],
  tsconfig: '../../tsconfig.base.json',
  external: [/^[a-z][\w-]*$/],
  clean: true,
  silent: true,
});

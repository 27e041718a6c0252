import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** qs's dependencies make up for engines older than ours, and are larger than its parser. */
const STAND_INS: Readonly<Record<string, string>> = {
  'side-channel': 'module.exports = () => new WeakMap();',
  'es-define-property': 'module.exports = Object.defineProperty;',
};

const standIns: Plugin = {
  name: 'stand-ins',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^[^.]/ }, ({ path }) => (path in STAND_INS ? { path, namespace: 'stand-in' } : undefined));
    onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: STAND_INS[path] }));
  },
};

/**
 * Puts qs's parser inside the body of core's `loadQs`, where it runs on the first call and any bundler drops it with
 * that function. An import would load it for everyone, and a late `require` fails on the web and in an ESM bundle.
 */
export function lazyQs(root: string): Plugin {
  const folder = dirname(createRequire(join(root, 'packages/core/')).resolve('qs/package.json'));
  return {
    name: 'lazy-qs',
    setup({ onLoad }) {
      onLoad({ filter: /[\\/]url[\\/]load-qs\.ts$/ }, async () => {
        const { outputFiles } = await build({
          entryPoints: [join(folder, 'lib/parse.js')],
          bundle: true,
          minify: true,
          format: 'iife',
          globalName: 'parse',
          plugins: [standIns],
          write: false,
        });
        // As text, since a legal comment would move to the end of the file, and into every user's bundle.
        const licence = JSON.stringify(`Parts of qs.\n\n${readFileSync(join(folder, 'LICENSE.md'), 'utf8')}`);
        return {
          contents: `export function loadQs() {\n${outputFiles[0]?.text}return { parse, licence: ${licence} };\n}`,
        };
      });
    },
  };
}

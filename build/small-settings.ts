import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import type { EntryPoint } from './packages.js';

/** What `scallion/standard` brings into a bundle. */
export const STANDARD_LAYERS = ['cache', 'circuit-breaker', 'error-mapping', 'instrumentation', 'json', 'retry'];

const SMALL = '?small';
const DESCRIPTION = /\s*\.describe\(\s*(['"])(?:\\.|(?!\1).)*\1,?\s*\)/g;

export function hasSmallSettings({ specifier }: EntryPoint): boolean {
  return STANDARD_LAYERS.includes(specifier.replace('@scallion/', ''));
}

/**
 * Keeps zod out of web bundles of the standard layers. Each package is compiled twice: its layers check their settings
 * with `small-zod.ts`, and the schemas that it exports are zod's, which a bundler drops unless they are imported.
 */
export function smallSettings(entryPoints: readonly EntryPoint[]): Plugin {
  const sources = entryPoints.filter(hasSmallSettings).map(({ source }) => source);
  return {
    name: 'small-settings',
    setup({ onResolve, onLoad, resolve }) {
      onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
        if (kind === 'entry-point') return sources.includes(path) ? { path, suffix: '?both' } : undefined;
        if (path.endsWith(SMALL)) return { path: importer.replace('?both', ''), suffix: SMALL };
        if (pluginData !== SMALL) return undefined;
        if (path === 'zod') return { path: './small-zod.js', external: true };
        if (!path.startsWith('.')) return undefined;
        return { path: (await resolve(path, { kind, importer, resolveDir })).path, suffix: SMALL, sideEffects: false };
      });

      onLoad({ filter: /\.ts$/ }, ({ path, suffix }) => {
        if (!sources.some((source) => path.startsWith(join(source, '..')))) return undefined;
        const text = readFileSync(path, 'utf8').replaceAll(' lazySchema(', ' /* @__PURE__ */ lazySchema(');
        if (suffix === SMALL) return { contents: text.replace(DESCRIPTION, ''), loader: 'ts', pluginData: SMALL };
        if (suffix === '') return { contents: text, loader: 'ts' };
        const schemas = text.match(/\b[a-z]\w*Settings\b/g);
        return { contents: `export * from './index.js${SMALL}';\nexport { ${schemas} } from './index.js';` };
      });
    },
  };
}

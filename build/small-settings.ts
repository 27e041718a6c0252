import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'esbuild';
import ts from 'typescript';
import type { EntryPoint } from './packages.js';

/** What `scallion/standard` brings into a bundle. */
export const STANDARD_LAYERS = ['cache', 'circuit-breaker', 'error-mapping', 'instrumentation', 'json', 'retry'];

const SMALL = '?small';
const PURE = ' /* @__PURE__ */ ';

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
        const text = readFileSync(path, 'utf8');
        if (suffix === SMALL) return { contents: withBareSchemas(text), loader: 'ts', pluginData: SMALL };
        if (suffix === '') return { contents: text.replaceAll(' lazySchema(', `${PURE}lazySchema(`), loader: 'ts' };
        const schemas = text.match(/\b[a-z]\w*Settings\b/g);
        return { contents: `export * from './index.js${SMALL}';\nexport { ${schemas} } from './index.js';` };
      });
    },
  };
}

/** Small schemas need no descriptions, and cost too little to be built lazily. */
function withBareSchemas(text: string): string {
  if (!text.includes("from 'zod'")) return text;
  function rewrite(node: ts.Node): string {
    if (ts.isCallExpression(node)) {
      const callee = node.expression;
      if (callee.getText() === 'lazySchema') return `${PURE}(${rewrite(node.arguments[0] as ts.Node)})()`;
      if (ts.isPropertyAccessExpression(callee) && callee.name.text === 'describe') return rewrite(callee.expression);
    }
    let [done, at] = ['', node.pos];
    node.forEachChild((child) => {
      done += text.slice(at, child.pos) + rewrite(child);
      at = child.end;
    });
    return done + text.slice(at, node.end);
  }
  return rewrite(ts.createSourceFile('settings.ts', text, ts.ScriptTarget.Latest, true));
}

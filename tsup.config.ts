import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'esbuild';
import { defineConfig, type Options } from 'tsup';
import { avroOnTheWeb } from './build/avro-on-the-web.js';
import { bundleUndici, keepRequire } from './build/bundle-undici.js';
import { bundleDeclarations } from './build/declarations.js';
import { lazyQs } from './build/lazy-qs.js';
import { lazyZod } from './build/lazy-zod.js';
import { type EntryPoint, publishedPackages, readManifest } from './build/packages.js';
import { hasSmallSettings, smallSettings } from './build/small-settings.js';

type Platform = 'node' | 'web';

/** One `dist` folder. */
interface Target {
  folder: string;
  entryPoints: EntryPoint[];
  stemOf(entryPoint: EntryPoint): string;
  /** What an import of another package becomes. */
  link(specifier: string, extension: 'js' | 'cjs'): string;
}

const root = dirname(fileURLToPath(import.meta.url));
const packages = publishedPackages(root);
const allEntryPoints = packages.flatMap(({ entryPoints }) => entryPoints);

/** `scallion` points `@scallion/*` at neighbouring files, so that its subpaths share one core in ESM, CJS and types. */
const rootTarget: Target = {
  folder: root,
  entryPoints: allEntryPoints,
  stemOf: ({ rootStem }) => rootStem,
  link(specifier, extension) {
    const neighbour = allEntryPoints.find((entryPoint) => entryPoint.specifier === specifier);
    return neighbour ? `./${neighbour.rootStem}.${extension}` : specifier;
  },
};

const packageTargets = packages.map(
  ({ folder, entryPoints }): Target => ({
    folder,
    entryPoints,
    stemOf: ({ stem }) => stem,
    link: (specifier) => specifier,
  }),
);

/** In a package's folder this builds that package. At the root it builds them all, and `scallion`. */
const own = packageTargets.find(({ folder }) => folder === resolve());
let declarations: Promise<Map<EntryPoint, string>> | undefined;

async function writeDeclarations({ folder, entryPoints, stemOf, link }: Target): Promise<void> {
  declarations ??= bundleDeclarations(root, own?.entryPoints ?? allEntryPoints);
  for (const [entryPoint, text] of await declarations) {
    if (!entryPoints.includes(entryPoint)) continue;
    const linked = (extension: 'js' | 'cjs') =>
      text.replace(/(?<=^(?:import|export) .*')@scallion\/[^']+/gm, (specifier) => link(specifier, extension));
    writeFileSync(join(folder, 'dist', `${stemOf(entryPoint)}.d.ts`), linked('js'));
    writeFileSync(join(folder, 'dist', `${stemOf(entryPoint)}.d.cts`), linked('cjs'));
    const stem = stemOf(entryPoint);
    writeFileSync(join(folder, 'dist/web', `${stem}.d.ts`), `export * from '../${stem}.js';\n`);
  }
}

/** Leaves every package an import, spelled as this target and platform have it. */
function linkPackages(target: Target, platform: Platform): Plugin {
  return {
    name: 'link-packages',
    setup(build) {
      const extension = build.initialOptions.format === 'cjs' ? 'cjs' : 'js';
      build.onResolve({ filter: /^[^.]/ }, ({ path, kind }) => {
        if (kind === 'entry-point') return undefined;
        const isLazy = path === 'zod' && platform === 'node';
        return {
          path: isLazy ? `./zod.${extension}` : target.link(path, extension),
          external: true,
          sideEffects: false,
        };
      });
    },
  };
}

/** On the web, `name.web.ts` takes the place of `name.ts`. */
const webSiblings: Plugin = {
  name: 'web-siblings',
  setup(build) {
    build.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir, importer }) => {
      const sibling = join(resolveDir, path.replace(/\.js$/, '.web.ts'));
      return sibling !== importer && existsSync(sibling) ? { path: sibling } : undefined;
    });
  },
};

/** esbuild names each bundled file by its path. Without pnpm's part, a build is the same whatever installed its tools. */
const plainPaths = {
  name: 'plain-paths',
  renderChunk: (code: string) => ({ code: code.replace(/(?:\.\.\/)*node_modules\/\.pnpm\/[^/]+\//g, '') }),
};

function optionsFor(target: Target, platform: Platform, withTypes: boolean): Options {
  const isWeb = platform === 'web';
  const entry = Object.fromEntries(target.entryPoints.map((each) => [target.stemOf(each), each.source]));
  if (isWeb && target.entryPoints.some(hasSmallSettings)) entry['small-zod'] = join(root, 'build/small-zod.ts');
  return {
    entry,
    outDir: join(target.folder, isWeb ? 'dist/web' : 'dist'),
    format: isWeb ? ['esm'] : ['esm', 'cjs'],
    platform: isWeb ? 'browser' : 'node',
    target: isWeb ? 'es2022' : 'node20',
    tsconfig: join(root, 'tsconfig.base.json'),
    splitting: false,
    removeNodeProtocol: false,
    // Leaves every import of a package to `linkPackages`, which tsup would otherwise get to first.
    noExternal: [/^@scallion\//, /^zod$/],
    esbuildPlugins: [
      ...(isWeb
        ? [smallSettings(target.entryPoints), webSiblings, avroOnTheWeb(root)]
        : [bundleUndici(root), keepRequire]),
      lazyQs(root),
      linkPackages(target, platform),
    ],
    plugins: [plainPaths],
    onSuccess: withTypes && !isWeb ? () => writeDeclarations(target) : undefined,
    silent: true,
  };
}

/** Not tsup's `clean`, which would race with the build for the other platform. */
function startAfresh({ folder }: Target, zod: Record<string, string>): void {
  rmSync(join(folder, 'dist'), { recursive: true, force: true });
  mkdirSync(join(folder, 'dist/web'), { recursive: true });
  if (readManifest(folder).dependencies?.zod === undefined) return;
  for (const [extension, text] of Object.entries(zod)) writeFileSync(join(folder, 'dist', `zod.${extension}`), text);
}

export default defineConfig(({ dts }) => {
  const zod = lazyZod(root, packages);
  return (own ? [own] : [rootTarget, ...packageTargets]).flatMap((target) => {
    startAfresh(target, zod);
    return [optionsFor(target, 'node', dts !== false), optionsFor(target, 'web', false)];
  });
});

import { writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Options } from 'tsup';
import { bundleDeclarations } from './build/declarations.js';
import { type EntryPoint, publishedPackages } from './build/packages.js';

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
  }
}

function optionsFor(target: Target, withTypes: boolean): Options {
  return {
    entry: Object.fromEntries(target.entryPoints.map((entryPoint) => [target.stemOf(entryPoint), entryPoint.source])),
    outDir: join(target.folder, 'dist'),
    format: ['esm', 'cjs'],
    target: 'node20',
    tsconfig: join(root, 'tsconfig.base.json'),
    splitting: false,
    removeNodeProtocol: false,
    // Leaves every import of a package to the plugin below, which tsup would otherwise get to first.
    noExternal: [/^@scallion\//],
    esbuildPlugins: [
      {
        name: 'link-packages',
        setup(build) {
          const extension = build.initialOptions.format === 'cjs' ? 'cjs' : 'js';
          build.onResolve({ filter: /^[^.]/ }, ({ path, kind }) =>
            kind === 'entry-point' ? undefined : { path: target.link(path, extension), external: true },
          );
        },
      },
    ],
    onSuccess: withTypes ? () => writeDeclarations(target) : undefined,
    clean: true,
    silent: true,
  };
}

export default defineConfig(({ dts }) =>
  (own ? [own] : [rootTarget, ...packageTargets]).map((target) => optionsFor(target, dts !== false)),
);

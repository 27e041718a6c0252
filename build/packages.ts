import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Manifest {
  name: string;
  version: string;
  private?: boolean;
  exports: Record<string, string | { import: string; require: string }>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  peerDependenciesMeta?: Record<string, { optional?: boolean }>;
}

export interface EntryPoint {
  /** As its package's users import it: `@scallion/instrumentation/otel`. */
  specifier: string;
  source: string;
  /** The name of its files in its package's `dist`, less the extension. */
  stem: string;
  /** The same in the root package's `dist`. */
  rootStem: string;
}

export interface Package {
  folder: string;
  manifest: Manifest;
  entryPoints: EntryPoint[];
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Every package that is not private, with the entry points that its `exports` name. */
export function publishedPackages(root: string): Package[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => ({ folder, manifest: readManifest(folder) }))
    .filter(({ manifest }) => !manifest.private)
    .map(({ folder, manifest }) => ({ folder, manifest, entryPoints: entryPointsOf(folder, manifest) }));
}

function entryPointsOf(folder: string, { name, exports }: Manifest): EntryPoint[] {
  return Object.entries(exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    const stem = basename(target.import, '.js');
    return {
      specifier: name + subpath.slice(1),
      source: join(folder, 'src', `${stem}.ts`),
      stem,
      rootStem: subpath === '.' ? basename(folder) : stem,
    };
  });
}

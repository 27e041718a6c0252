import { mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readManifest } from '../../../build/packages.js';
import { run } from './run.js';
import { root } from './workspace.js';

const TSC = join(root, 'node_modules/typescript/bin/tsc');
const STRICT = '--strict --exactOptionalPropertyTypes --skipLibCheck false --target es2023 --lib es2023 --types node';

/** A user's project, which has what it installs and nothing else. */
export class Project {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  static async create(folder: string, dependencies: string[]): Promise<Project> {
    mkdirSync(folder);
    const project = new Project(folder);
    const { dependencies: own, devDependencies: dev } = readManifest(root);
    project.write('package.json', '{ "private": true, "type": "module" }');
    await project.install([...dependencies, `zod@${own?.zod}`, `@types/node@${dev?.['@types/node']}`]);
    return project;
  }

  async install(dependencies: string[]): Promise<void> {
    await run(this.folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...dependencies]);
  }

  write(file: string, text: string): void {
    writeFileSync(join(this.folder, file), text);
  }

  /** Type-checks files, and the declarations of what they import. It writes their JavaScript beside them. */
  async compile(resolution: 'nodenext' | 'bundler', files: string[]): Promise<void> {
    const flags = resolution === 'nodenext' ? '--module nodenext --declaration' : '--module preserve --noEmit';
    await run(this.folder, [process.execPath, TSC, ...`${STRICT} ${flags}`.split(' '), ...files]);
  }

  node(file: string): Promise<string> {
    return run(this.folder, [process.execPath, file]);
  }

  /** The installed files that a script loads, relative to `node_modules`. V8's coverage lists those of ESM and CJS alike. */
  async filesLoadedBy(file: string): Promise<string[]> {
    const coverage = mkdtempSync(join(this.folder, 'coverage-'));
    await run(this.folder, [process.execPath, file], { NODE_V8_COVERAGE: coverage });
    return readdirSync(coverage)
      .flatMap((name): { url: string }[] => JSON.parse(readFileSync(join(coverage, name), 'utf8')).result)
      .flatMap(({ url }) => url.split('/node_modules/').slice(1).slice(-1));
  }
}

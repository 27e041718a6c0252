import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { readManifest } from '../../../build/packages.js';
import { manual } from './manual.js';
import { readPage } from './markdown.js';
import { type Packed, pack } from './pack.js';
import { Project } from './project.js';
import { run } from './run.js';
import { packages, root } from './workspace.js';

const scoped = packages.map(({ manifest }) => manifest.name);
const entryPoints = packages.flatMap((published) => published.entryPoints.map(({ specifier }) => specifier));
const NEEDS_A_PEER = '@scallion/instrumentation/otel';
const optionalPeers = Object.entries(readManifest(root).peerDependencies ?? {}).map((peer) => peer.join('@'));

const requests: string[] = [];
const server = createServer((request, response) => {
  requests.push(`${request.method} ${request.url}`);
  const status = request.url === '/missing' ? 404 : 200;
  response.writeHead(status, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ id: 7, name: 'Ada', tenant: request.headers['x-tenant'] }));
});
const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scallion-packaging-')));
let origin: string;
let packed: Packed;

beforeAll(async () => {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  packed = await pack(folder);
});

beforeEach(() => {
  requests.length = 0;
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true, force: true });
});

const folderFor = (from: string) => join(folder, from.replace(/\W+/g, '-'));
const local = (code: string) => code.replace(/https?:\/\/[^/'"`]+/g, origin);
const toRoot = (code: string) =>
  code.replaceAll("'@scallion/core'", "'scallion'").replaceAll("'@scallion/", "'scallion/");
const toScoped = (code: string) =>
  code.replaceAll("'scallion'", "'@scallion/core'").replaceAll("'scallion/", "'@scallion/");

/** Writes a module as ESM and as CJS, which has no `await` at its top level. */
function writeBoth(project: Project, name: string, code: string): string[] {
  const imports = /^import [^;]*;/gm;
  project.write(`${name}.mts`, code);
  project.write(`${name}.cts`, `${code.match(imports)?.join('\n')}\n(async () => {${code.replace(imports, '')}\n})();`);
  return [`${name}.mts`, `${name}.cts`];
}

/** A module that prints the names that each entry point exports. */
function listing(specifiers: string[]): string {
  const imports = specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`);
  const names = specifiers.map((_, index) => `Object.keys(entry${index}).sort()`);
  return `${imports.join('\n')}\nconsole.log(JSON.stringify([${names}]));`;
}

async function expectSameExports(project: Project, name: string) {
  const [esm, cjs] = [JSON.parse(await project.node(`${name}.mjs`)), JSON.parse(await project.node(`${name}.cjs`))];
  expect(cjs).toEqual(esm);
  expect(esm).not.toContainEqual([]);
}

describe.each(['scallion', ...scoped])('the tarball of %s', (name) => {
  const bytes = () => new Uint8Array(readFileSync(packed.tarball(name)));

  test('has its manual, the licence and the build, and nothing else', async () => {
    const files = (await run(folder, ['tar', '-tzf', packed.tarball(name)])).replaceAll(/^package\//gm, '').split('\n');
    const others = files.filter((file) => !/^dist\/(web\/)?[\w-]+\.(c?js|d\.c?ts)$|\.schema\.json$/.test(file));
    const reading = name === 'scallion' ? manual : ['LICENSE', 'README.md'];
    expect(others.sort()).toEqual([...reading, 'package.json'].sort());
  });

  test('is clean by publint', async () => {
    const { messages } = await publint({ pack: { tarball: bytes().buffer }, level: 'suggestion' });
    expect(messages).toEqual([]);
  });

  test('is clean by Are The Types Wrong', async () => {
    const result = await checkPackage(createPackageFromTarballData(bytes()));
    expect(result.types && result.problems).toEqual([]);
  });
});

describe.each([
  { from: 'the @scallion/* tarballs', rename: toScoped, sources: () => scoped.map(packed.tarball) },
  { from: 'the root tarball', rename: toRoot, sources: () => [packed.tarball('scallion')] },
  { from: 'a git URL', rename: toRoot, sources: () => [packed.gitUrl] },
])('an install from $from', ({ from, rename, sources }) => {
  let project: Project;
  let files: string[];

  beforeAll(async () => {
    project = await Project.create(folderFor(from), sources());
    const example = readPage('README.md').samples[0]?.code ?? '';
    files = [
      ...writeBoth(project, 'readme', rename(local(`${example}\nconsole.log(JSON.stringify(body));`))),
      ...writeBoth(project, 'entries', rename(listing(entryPoints.filter((specifier) => specifier !== NEEDS_A_PEER)))),
    ];
  });

  // The tests below run what this one compiles.
  test.each(['nodenext', 'bundler'] as const)('type-checks under %s without the optional peers', async (resolution) => {
    await expect(project.compile(resolution, files)).resolves.toBeUndefined();
  });

  test.each(['readme.mjs', 'readme.cjs'])("runs the README's example as %s", async (file) => {
    const [timing, body = ''] = (await project.node(file)).split('\n');
    expect(timing).toMatch(/^\/v1\/users\/7 took [\d.]+ ms$/);
    expect(JSON.parse(body)).toEqual({ id: 7, name: 'Ada' });
    expect(requests).toEqual(['GET /v1/users/7']);
  });

  test('has every entry point, with the same names in ESM and CJS', () => expectSameExports(project, 'entries'));

  describe('with the optional peers', () => {
    beforeAll(() => project.install(optionalPeers));

    test('has the entry point that needs one', async () => {
      await project.compile('nodenext', writeBoth(project, 'peers', rename(listing([NEEDS_A_PEER]))));
      await expectSameExports(project, 'peers');
    });

    test.each(['readme.mjs', 'readme.cjs'])(
      'loads nothing optional for a call through standard() in %s',
      async (file) => {
        const names = (await project.filesLoadedBy(file)).map(
          (path) => /^(?:scallion\/dist\/|@scallion\/)?([^/.]+)/.exec(path.replace('dist/otel', 'otel'))?.[1],
        );
        const ours = [
          'core',
          'standard',
          'cache',
          'circuit-breaker',
          'error-mapping',
          'instrumentation',
          'json',
          'retry',
        ];
        expect([...new Set(names)].sort()).toEqual([...ours, 'content-type', 'zod'].sort());
      },
    );
  });
});

test('an install from git, built without the workspace, has the files of the root tarball', async () => {
  const dist = (from: string) => join(folderFor(from), 'node_modules/scallion/dist');
  expect(await run(folder, ['diff', '--recursive', dist('a git URL'), dist('the root tarball')])).toBe('');
});

describe('a layer and a preset built against @scallion/core, in a client from scallion', () => {
  let project: Project;

  beforeAll(async () => {
    project = await Project.create(join(folder, 'mixed'), ['scallion', ...scoped].map(packed.tarball));
    const consumer = join(import.meta.dirname, '../consumer');
    for (const extension of ['mts', 'cts'])
      cpSync(join(consumer, 'library.ts'), join(project.folder, `library.${extension}`));
    const service = local(readFileSync(join(consumer, 'service.ts'), 'utf8'));
    writeBoth(project, 'from-cjs', service.replace('./library.js', './library.cjs'));
    project.write('from-esm.mts', service.replace('./library.js', './library.mjs'));
  });

  test('keep their types, and can be published with declarations', async () => {
    const files = ['from-cjs.mts', 'from-cjs.cts', 'from-esm.mts'];
    await expect(project.compile('nodenext', files)).resolves.toBeUndefined();
  });

  test.each(['from-esm.mjs', 'from-cjs.mjs', 'from-cjs.cjs'])(
    'keep their options and instanceof in %s',
    async (file) => {
      expect(await project.node(file)).toBe('done');
    },
  );
});

import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { marked } from 'marked';
import ts from 'typescript';
import { expect, onTestFinished, test } from 'vitest';
import { Project } from './project.js';
import { REPORT, startRecipeService } from './recipe-service.js';
import { run } from './run.js';
import { root } from './workspace.js';

const LIBRARIES = ['msw', 'prom-client', 'tough-cookie'];

/** Node plays each platform: it picks that platform's build, and calls the sample as the platform would. */
const PLATFORMS: Record<string, { flags: string[]; main: string }> = {
  'Run on Lambda': {
    flags: [],
    main: `const { handler } = await import('./recipe.mjs');
      await handler({ id: 7 }, { getRemainingTimeInMillis: () => 60_000 });`,
  },
  'Run in a worker': {
    flags: ['--conditions=workerd'],
    main: `const { default: worker } = await import('./recipe.mjs');
      console.log(await (await worker.fetch(new Request('https://worker.test'), process.env)).text());`,
  },
  'Run in a browser': {
    flags: ['--conditions=browser'],
    main: `globalThis.location = new URL(process.env.API_URL);
      await import('./recipe.mjs');`,
  },
};
const NODE = { flags: [], main: `await import('./recipe.mjs');` };

const recipes = readFileSync(join(root, 'docs/recipes.md'), 'utf8')
  .split(/^## /m)
  .slice(1)
  .map((section) => ({
    task: section.slice(0, section.indexOf('\n')),
    fences: marked.lexer(section).flatMap((token) => (token.type === 'code' ? [token] : [])),
  }));

function projectWith(sample: string): Project {
  const project = new Project(mkdtempSync(join(tmpdir(), 'scallion-recipe-')));
  onTestFinished(() => rmSync(project.folder, { recursive: true }));
  const modules = join(project.folder, 'node_modules');
  mkdirSync(modules);
  symlinkSync(root, join(modules, 'scallion'));
  for (const name of LIBRARIES) symlinkSync(join(root, 'packages/checks/node_modules', name), join(modules, name));
  project.write('recipe.mjs', ts.transpile(sample, { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext }));
  project.write('report.pdf', String(REPORT));
  return project;
}

test.each(recipes)('$task prints what the manual says', async ({ task, fences }) => {
  expect(fences.map(({ lang }) => lang)).toEqual(['ts', 'text']);
  const [sample = '', output] = fences.map(({ text }) => text);
  const { flags, main } = PLATFORMS[task] ?? NODE;
  const project = projectWith(sample);
  project.write('main.mjs', main);

  const env = { API_URL: await startRecipeService(), no_proxy: '*', NO_PROXY: '*', FORCE_COLOR: '0' };
  const printed = await run(project.folder, [process.execPath, ...flags, 'main.mjs'], env);
  // As on a terminal, a carriage return starts its line again.
  expect(printed.replace(/[^\n]*\r/g, '')).toBe(output);
});

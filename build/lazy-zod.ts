import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Package } from './packages.js';

/**
 * Gives the module that stands for zod in the Node build: the functions that we call, whose code runs when the first is.
 * zod itself takes longer to load than all of Scallion, and an ES module cannot import it both late and synchronously.
 */
export function lazyZod(root: string, packages: readonly Package[]): Record<'js' | 'cjs', string> {
  const names = namesCalled(packages);
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names.join(', ')} } from 'zod';`, resolveDir: root },
    bundle: true,
    minify: true,
    format: 'iife',
    globalName: 'shaken',
    target: 'node20',
    write: false,
  });
  const folder = dirname(createRequire(join(root, 'package.json')).resolve('zod/package.json'));
  const head = [
    `/*! Parts of zod.\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}*/`,
    `function load() {\n${outputFiles[0]?.text}return shaken;\n}`,
    'let zod;',
    'const forward = (name) => (...args) => (zod ??= load())[name](...args);',
  ];
  const esm = names.map((name) => `const $${name} = forward('${name}');\nexport { $${name} as ${name} };`);
  const cjs = names.map((name) => `exports.${name} = forward('${name}');`);
  return { js: [...head, ...esm, ''].join('\n'), cjs: [...head, ...cjs, ''].join('\n') };
}

function namesCalled(packages: readonly Package[]): string[] {
  const names = packages.flatMap(({ folder }) =>
    readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })
      .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
      .flatMap((file) => readFileSync(join(folder, 'src', file), 'utf8').match(/(?<=\bz\s*\.)[a-z]\w*(?=[(<])/g) ?? [])
      // These are types.
      .filter((name) => !['infer', 'input', 'output'].includes(name)),
  );
  return [...new Set(names)].sort();
}

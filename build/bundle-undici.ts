import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import type { Plugin } from 'esbuild';

/** What undici's client refers to and ours never reaches: it gets no HTTP/2 socket, and no form as a body. */
const LEFT_OUT = new Set(['lib/dispatcher/client-h2.js', 'lib/web/fetch/body.js']);
/** These install a global dispatcher. */
const FORBIDDEN = new Set(['index.js', 'lib/global.js']);
const TIMERS = ['setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'queueMicrotask'];

/**
 * Copies the files of undici that core imports into its Node build. As a dependency, undici could not be part of a
 * user's ESM bundle, which has no `require` for Node's modules, and would wait on a test runner's fake timers.
 */
export function bundleUndici(root: string): Plugin {
  const core = join(root, 'packages/core');
  const folder = dirname(createRequire(join(core, 'package.json')).resolve('undici/package.json'));
  const realTimers = JSON.stringify(join(core, 'src/adapters/undici/real-timers.ts'));
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8');

  function adapt(file: string): string {
    if (FORBIDDEN.has(file)) throw new Error(`undici's ${file} changes globals, and must stay out of the build`);
    if (LEFT_OUT.has(file)) return `module.exports = () => { throw new Error("undici's ${file} is left out") }`;
    const source = read(file).replaceAll("require('node:", "process.getBuiltinModule('node:");
    const timers = TIMERS.filter((name) => source.includes(`${name}(`));
    const { version } = JSON.parse(read('package.json'));
    const notice = file === 'lib/dispatcher/client.js' ? `/*! Parts of undici ${version}.\n\n${read('LICENSE')}*/` : '';
    const prelude = timers.length > 0 ? `const { ${timers} } = require(${realTimers});` : '';
    // At the top of a file esbuild would make each `const` a `var`, whose value V8 cannot build into optimised code.
    return `${notice}\n'use strict';\n(() => {\n${prelude}\n${source}\n})();`;
  }

  return {
    name: 'bundle-undici',
    setup(build) {
      build.onResolve({ filter: /^undici(?:\/|$)/ }, ({ path }) => ({
        path: join(folder, path.slice('undici/'.length) || 'index.js'),
      }));
      build.onResolve({ filter: /real-timers\.ts$/ }, ({ path }) => ({ path }));
      build.onLoad({ filter: /node_modules.undici.+\.js$/ }, ({ path }) => ({
        contents: adapt(relative(folder, path).replaceAll(sep, '/')),
      }));
    },
  };
}

/** In ESM, esbuild renames `require`, and a user's bundler would then miss a package that we load late. */
export const keepRequire: Plugin = {
  name: 'keep-require',
  setup(build) {
    build.onEnd(({ outputFiles = [] }) => {
      for (const file of outputFiles) file.contents = Buffer.from(file.text.replaceAll('__require("', 'require("'));
    });
  },
};

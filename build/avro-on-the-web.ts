import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'esbuild';

/** The bare name would be the built-in module to some bundlers, and missing or empty on the web. */
const BUFFER = `{ Buffer } from 'buffer/index.js';`;

/** What avsc's types ask of Node. Only its fingerprints, which we do not use, need `crypto`. */
const STAND_INS: Readonly<Record<string, string>> = {
  buffer: `export ${BUFFER}`,
  crypto: 'export {};',
  util: `
    export const debuglog = () => () => {};
    export const deprecate = (method) => method;
    export function inherits(child, parent) {
      child.super_ = parent;
      Object.setPrototypeOf(child.prototype, parent.prototype);
    }
    export const format = (text, ...values) =>
      text.replace(/%[sdj]/g, (mark) => (mark === '%j' ? JSON.stringify(values.shift()) : String(values.shift())));`,
};

/**
 * avsc compiles a reader and a writer for each type, which workerd and a strict content security policy forbid. It only
 * checks schemas for us, so none of them is ever called.
 */
const NO_COMPILER = 'function compileNothing() { return function () { return function () {}; }; }';

/** Gives the Avro package a `Buffer`, and bundles the part of avsc that it uses, which needs more of Node. */
export function avroOnTheWeb(root: string): Plugin {
  const avsc = dirname(createRequire(join(root, 'packages/avro/')).resolve('avsc/package.json'));
  const types = join(avsc, 'etc/browser/avsc-types.js');
  const notice = `/*! avsc\n${readFileSync(join(avsc, 'LICENSE'), 'utf8')}*/`;
  return {
    name: 'avro-on-the-web',
    setup(build) {
      // Relative names, since tsup has made every bare one external before a plugin is asked.
      build.onResolve({ filter: /^\.\/bundled:avsc$/ }, () => ({ path: types }));
      build.onResolve({ filter: /^\.\/stand-in:/ }, ({ path }) => ({
        path: path.split(':')[1],
        namespace: 'stand-in',
      }));
      build.onLoad({ filter: /./, namespace: 'stand-in' }, ({ path }) => ({ contents: STAND_INS[path] }));
      build.onLoad({ filter: /packages[\\/]avro[\\/]src[\\/].*\.ts$/ }, ({ path }) => ({
        contents: `import ${BUFFER}${readFileSync(path, 'utf8').replace("from 'avsc'", "from './bundled:avsc'")}`,
        loader: 'ts',
      }));
      build.onLoad({ filter: /[\\/]avsc[\\/]lib[\\/]\w+\.js$/ }, ({ path }) => {
        const source = readFileSync(path, 'utf8')
          .replace(/require\('(\w+)'\)/g, "require('./stand-in:$1')")
          .replaceAll('new Function(', 'compileNothing(');
        return { contents: `${notice}\n${source}\n${NO_COMPILER}` };
      });
    },
  };
}

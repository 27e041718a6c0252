import { dirname, join, resolve, sep } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import type { EntryPoint } from './packages.js';

/**
 * Gives the text of one declaration file for each entry point, in which other packages stay imports.
 * tsup's own `dts` makes a TypeScript program for each entry and format, at seconds each. This makes one in all.
 */
export async function bundleDeclarations(root: string, entryPoints: EntryPoint[]): Promise<Map<EntryPoint, string>> {
  const files = emitDeclarations(root, entryPoints);
  const bundles = new Map<EntryPoint, string>();
  for (const entryPoint of entryPoints) {
    bundles.set(entryPoint, await bundle(entryPoint.source.replace(/\.ts$/, '.d.ts'), files));
  }
  return bundles;
}

function emitDeclarations(root: string, entryPoints: EntryPoint[]): Map<string, string> {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const program = ts.createProgram({
    rootNames: [...entryPoints.map(({ source }) => source), ...fileNames.filter((name) => name.endsWith('.d.ts'))],
    // `npm run check` checks the types, and doing it again here would take most of the build's time.
    options: { ...options, noCheck: true, noEmit: false, declaration: true, emitDeclarationOnly: true },
  });
  const files = new Map<string, string>();
  const keep = (name: string, text: string) => files.set(resolve(name), text);
  const { diagnostics } = program.emit(undefined, keep, undefined, true, { afterDeclarations: [dropSymbolMembers] });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  return files;
}

/** A member keyed by a symbol of our own is of no use to users, and would make two copies of its class differ in type. */
const dropSymbolMembers: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (context) => {
  const visit = (node: ts.Node): ts.Node | undefined =>
    ts.isClassElement(node) &&
    node.name &&
    ts.isComputedPropertyName(node.name) &&
    ts.isIdentifier(node.name.expression)
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return (file) => ts.visitEachChild(file, visit, context);
};

async function bundle(input: string, files: Map<string, string>): Promise<string> {
  const build = await rollup({
    input,
    plugins: [
      {
        name: 'emitted-declarations',
        resolveId(id, importer) {
          if (importer === undefined) return id;
          const file = resolve(dirname(importer), `${id.replace(/\.js$/, '')}.d.ts`);
          const isOwn = id.startsWith('.') && file.startsWith(dirname(input) + sep);
          return isOwn ? file : { id, external: true, moduleSideEffects: false };
        },
        load: (id) => files.get(id),
      },
      dts(),
    ],
  });
  const { output } = await build.generate({ format: 'es' });
  const { code, imports } = output[0];
  // TypeScript names an inferred type by its file where its package does not export it.
  const hidden = imports.find((id) => id.startsWith('.'));
  if (hidden) throw new Error(`${input} shows a type that another package does not export, from ${hidden}`);
  // The sources import zod as a namespace only so that bundlers can shake it.
  return withoutSelfAliases(code).replace("import * as z from 'zod'", "import { z } from 'zod'");
}

/** An alias that only hands a type on, under the same name, would leave that type with a name that is not exported. */
function withoutSelfAliases(code: string): string {
  let text = code;
  for (const [line, name] of code.matchAll(/^type (\w+) = \1\$1;\n/gm)) {
    text = text.replace(line, '').replaceAll(`${name}$1`, `${name}`);
  }
  return text;
}

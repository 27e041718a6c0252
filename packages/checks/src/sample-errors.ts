import { dirname, join } from 'node:path';
import ts from 'typescript';
import type { Page } from './markdown.js';
import { projectFiles, root } from './workspace.js';

/** Those of a strict project of a user's. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(root, 'node_modules/@types')],
  module: ts.ModuleKind.NodeNext,
  strict: true,
  verbatimModuleSyntax: true,
  resolveJsonModule: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Compiles each sample as a module of its own against the built package, and gives a function from page to errors. */
export function sampleErrors(pages: Page[]): (page: Page) => string[] {
  const pathOf = ({ file }: Page, line: number) => join(root, `${file}.${line}.mts`);
  const sources = new Map(pages.flatMap((page) => page.samples.map(({ code, line }) => [pathOf(page, line), code])));
  const program = ts.createProgram([...sources.keys()], OPTIONS, hostFor(sources));
  return (page) =>
    page.samples.flatMap(({ line }) => {
      const source = program.getSourceFile(pathOf(page, line)) as ts.SourceFile;
      const diagnostics = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
      return diagnostics.map(({ start = 0, messageText }) => {
        const where = `${page.file}:${line + source.getLineAndCharacterOfPosition(start).line}`;
        return `${where} ${ts.flattenDiagnosticMessageText(messageText, ' ').replaceAll(`${root}/`, '')}`;
      });
    });
}

/** A sample may import `scallion`, and whatever a workspace package has installed, such as `redis` or `pino`. */
function hostFor(sources: Map<string, string>): ts.CompilerHost {
  const manifests = projectFiles().filter((file) => file.endsWith('package.json'));
  const lenders = manifests.map((file) => join(root, dirname(file), 'sample.mts'));
  const host = ts.createCompilerHost(OPTIONS);
  const cache = ts.createModuleResolutionCache(root, (name) => name, OPTIONS);
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  host.resolveModuleNameLiterals = (literals, importer, _reference, options, source) =>
    literals.map((literal) => {
      const mode = ts.getModeForUsageLocation(source, literal, options);
      const from = (file: string) => ts.resolveModuleName(literal.text, file, options, host, cache, undefined, mode);
      if (!sources.has(importer) || literal.text.startsWith('.')) return from(importer);
      return [importer, ...lenders].map(from).find(hasTypes) ?? from(importer);
    });
  return host;
}

function hasTypes({ resolvedModule }: ts.ResolvedModuleWithFailedLookupLocations): boolean {
  return resolvedModule?.extension.endsWith('ts') ?? false;
}

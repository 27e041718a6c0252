import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import type { Package } from '../../../build/packages.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** A package's built declarations, sorted by name and without comments, so that only a change of API changes the text. */
export function apiReport({ folder, entryPoints }: Package): string {
  const sections = entryPoints.map(({ specifier, stem }) => {
    const file = parse(readFileSync(join(folder, 'dist', `${stem}.d.ts`), 'utf8'));
    return [`// ${specifier}`, importsOf(file), ...declarationsOf(file)].filter(Boolean).join('\n\n');
  });
  return `// Written by \`npm run update:api\`. What lacks \`export\` cannot be imported, but is part of what can.\n\n${sections.join('\n\n')}\n`;
}

/** The lines of a report that use the type `any`. */
export function linesWithAny(report: string): string[] {
  const file = parse(report);
  const lines = report.split('\n');
  const found: string[] = [];
  const visit = (node: ts.Node): void => {
    if (node.kind === ts.SyntaxKind.AnyKeyword) {
      found.push(lines[file.getLineAndCharacterOfPosition(node.end).line] ?? '');
    }
    node.forEachChild(visit);
  };
  visit(file);
  return found;
}

function parse(text: string): ts.SourceFile {
  return ts.createSourceFile('api.d.ts', text, ts.ScriptTarget.Latest, true);
}

function print(node: ts.Node): string {
  return printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile());
}

/** Imports, and exports that are not plainly of a declaration in this file. */
function importsOf(file: ts.SourceFile): string {
  return file.statements
    .filter((node) => ts.isImportDeclaration(node) || (ts.isExportDeclaration(node) && node.moduleSpecifier))
    .map((node) => print(node).replace(/(?<=\{ ).*(?= \})/, (names) => names.split(', ').sort().join(', ')))
    .sort()
    .join('\n');
}

function declarationsOf(file: ts.SourceFile): string[] {
  const exported = file.statements.flatMap((node) =>
    ts.isExportDeclaration(node) && !node.moduleSpecifier && node.exportClause && ts.isNamedExports(node.exportClause)
      ? node.exportClause.elements
      : [],
  );
  return file.statements
    .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
    .map((node) => ({ name: nameOf(node), text: print(node).replace(/^declare /, '') }))
    .sort((one, other) => one.name.localeCompare(other.name, 'en'))
    .map(({ name, text }) => {
      const entry = exported.find((element) => (element.propertyName ?? element.name).text === name);
      if (entry === undefined) return text;
      return entry.propertyName ? `${text}\nexport { ${print(entry)} };` : `export ${text}`;
    });
}

function nameOf(node: ts.Statement): string {
  const declaration = ts.isVariableStatement(node) ? node.declarationList.declarations[0] : node;
  return ts.getNameOfDeclaration(declaration as ts.Declaration)?.getText() ?? '';
}

import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { neighbourhood } from '../neighbourhood.js';

const SERVICE_BUDGET = 300_000;
const HOVER_BUDGET = 160;
const ERROR_BUDGET = 350;

const project = await neighbourhood('typescript');
// Like pnpm, hide what the project did not install itself, so that a declaration cannot name it.
const modules = join(project.folder, 'node_modules');
mkdirSync(join(modules, 'scallion/node_modules'), { recursive: true });
renameSync(join(modules, '@standard-schema'), join(modules, 'scallion/node_modules/@standard-schema'));

const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  types: ['node'],
  typeRoots: [join(modules, '@types')],
  module: ts.ModuleKind.NodeNext,
  strict: true,
  skipLibCheck: true,
};

/** Checks one new file. `instantiations` is the figure that `tsc --extendedDiagnostics` prints. */
function check(name: string, code: string) {
  project.write(name, code);
  const program = ts.createProgram([join(project.folder, name)], OPTIONS);
  const source = program.getSourceFile(join(project.folder, name)) as ts.SourceFile;
  const errors = ts.getPreEmitDiagnostics(program).map(({ start = 0, messageText }) => ({
    line: source.text.slice(0, start).split('\n').length,
    message: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));
  return { program, source, errors, instantiations: program.getInstantiationCount() };
}

/** The work for a service whose endpoints share no schema. */
function workFor(endpoints: number, more = ''): number {
  const rows = Array.from(
    { length: endpoints },
    (_, n) => `e${n}: {
      method: 'POST',
      url: '/things${n}/{id}',
      query: z.object({ q${n}: z.string().optional(), limit: z.number().default(1) }),
      body: z.object({ b${n}: z.string(), tags: z.array(z.string()), size: z.number() }),
      response: z.object({ id: z.number(), r${n}: z.string(), items: z.array(z.object({ k${n}: z.boolean() })) }),
      ${more}
    }`,
  );
  const { errors, instantiations } = check(
    'service.ts',
    `import { createClient } from 'scallion';
    import { defineService } from 'scallion/service';
    import { standard } from 'scallion/standard';
    import { z } from 'zod';
    const service = defineService(createClient({ stack: standard() }), { ${rows} });
    const result = await service.e7({ params: { id: 1 }, body: { b7: '', tags: [], size: 1 } });
    const { items } = ${more.includes('onSuccess') ? 'result' : 'result.body'};
    items[0].k7 satisfies boolean;
    // @ts-expect-error: that is another endpoint's
    items[0].k8;`,
  );
  expect(errors).toEqual([]);
  console.log(`${endpoints} endpoints${more && ' with options and handlers'} take ${instantiations} instantiations`);
  return instantiations;
}

test.each([
  ['schemas', ''],
  ['schemas, options and handlers', 'options: { retry: { limit: 1 } }, onSuccess: ({ body }) => body'],
])('a service of 200 endpoints with %s keeps to its budget, and to ten times the work for 20', (_what, more) => {
  const work = workFor(200, more);
  expect(work).toBeLessThanOrEqual(SERVICE_BUDGET);
  expect(work).toBeLessThanOrEqual(10 * workFor(20, more));
});

describe('in an editor', () => {
  const HOVERS = ['bare', 'client', 'stack', 'preset', 'small'];
  const MISTAKES = [
    ["client.get('/users/{id}', {})", "'params' is missing"],
    ["client.get('/users/{id}', { params: { userId: 7 } })", "'userId' does not exist"],
    ["client.get('/users', { timeot: 100 })", "Did you mean to write 'timeout'?"],
    ["client.get('/users', { cache: false })", "'cache' does not exist"],
    ["client.get('/users', { retry: { limit: '3' } })", "not assignable to type 'number'"],
    ['users.create({ body: {} })', "'name' is missing"],
    ['users.find({ params: { id: 7 }, timeot: 100 })', "Did you mean to write 'timeout'?"],
    ['users.find({})', "'params' is missing"],
    ["defineService(client, { find: { url: '/', respnse: z.string() } })", 'An endpoint has no respnse'],
  ].map(([code, cause], index) => ({ code, cause, line: index + 1 }));
  const { program, source, errors } = check(
    'editor.ts',
    `${MISTAKES.map(({ code }) => code).join(';\n')};
    import { defineService } from 'scallion/service';
    import { z } from 'zod';
    import { client, users } from './library.js';
    export * from './library.js';`,
  );

  test.each(HOVERS)('the type of `%s` is short', (name) => {
    const checker = program.getTypeChecker();
    const symbol = checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(source) as ts.Symbol);
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;
    const hover = checker.typeToString(checker.getTypeOfSymbol(symbol as ts.Symbol), undefined, flags);
    expect(hover).toMatch(/^(Client|Stack|Service)</);
    expect(hover.length, hover).toBeLessThanOrEqual(HOVER_BUDGET);
  });

  test.each(MISTAKES)('$code gets one short error that names the cause', ({ cause, line }) => {
    const messages = errors.filter((error) => error.line === line).map(({ message }) => message);
    expect(messages).toEqual([expect.stringContaining(cause as string)]);
    expect(messages[0]?.length, messages[0]).toBeLessThanOrEqual(ERROR_BUDGET);
  });
});

test('clients, presets and services can be exported with declarations, which keep their types', async () => {
  await project.compile('nodenext', ['library.ts']);
  rmSync(join(project.folder, 'library.ts'));
  await expect(project.compile('nodenext', ['user.ts'])).resolves.toBeUndefined();
});

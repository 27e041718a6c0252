import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cachedFetch } from './cached-fetch.js';
import { runSuite, type Verdict } from './suite.js';

const USAGE = 'Usage: cache-suite <checkout of http-tests/cache-tests> private|shared [--fails]';

function fail(message: string): never {
  console.error(message);
  process.exit(2);
}

function readArguments(): { checkout: string; mode: string; listsFailures: boolean } {
  const { values, positionals } = parseArgs({ options: { fails: { type: 'boolean' } }, strict: false });
  const { fails, ...unknown } = values;
  const [folder, mode] = positionals;
  const isComplete = folder !== undefined && (mode === 'private' || mode === 'shared');
  if (!isComplete || positionals.length > 2 || Object.keys(unknown).length > 0) fail(USAGE);
  // npm runs a script in its package's folder, and says where the user was.
  const checkout = resolve(process.env.INIT_CWD ?? '', folder);
  if (!existsSync(resolve(checkout, 'tests/index.mjs'))) fail(`${checkout} has no tests/index.mjs.\n${USAGE}`);
  return { checkout, mode, listsFailures: fails === true };
}

function score(verdicts: readonly Verdict[], kind: string): string {
  const ofKind = verdicts.filter((verdict) => verdict.kind === kind);
  return `${kind} ${ofKind.filter(({ failure }) => failure === undefined).length}/${ofKind.length}`;
}

const { checkout, mode, listsFailures } = readArguments();
const shared = mode === 'shared';
const verdicts = await runSuite(checkout, shared, cachedFetch(shared));
for (const { id, kind, failure } of listsFailures ? verdicts : []) {
  if (failure !== undefined && kind !== 'check') console.log(`${kind} ${id}: ${failure}`);
}
console.log(`${mode}: ${score(verdicts, 'required')}, ${score(verdicts, 'optimal')}`);

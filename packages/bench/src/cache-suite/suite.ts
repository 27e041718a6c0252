import type { IncomingMessage, ServerResponse } from 'node:http';
import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { HttpHeaders } from '@scallion/core';
import { type LocalServer, startServer } from '@scallion/testing';
import type { InterimReporter } from './interim-agent.js';

/** What the suite passes to `fetch`. */
interface SuiteInit {
  method?: string;
  headers: [string, string][];
  body?: string;
  cache?: string;
  redirect?: string;
  signal: AbortSignal;
  dispatcher?: InterimReporter;
}

/** The cache on trial. */
export type Subject = (
  url: string,
  init: SuiteInit,
) => Promise<{ status: number; headers: HttpHeaders; text(): Promise<string> }>;

export interface Verdict {
  id: string;
  /** `required`, `optimal`, or `check` for a question that has no right answer. */
  kind: string;
  /** Why the test did not pass. */
  failure: string | undefined;
}

interface Test {
  id: string;
  kind?: string;
  cdn_only?: boolean;
  browser_only?: boolean;
  browser_skip?: boolean;
}

type Groups = { tests: Test[] }[];
type Results = Record<string, true | [kind: string, message: string]>;
type Route = (path: string[], request: IncomingMessage, response: ServerResponse) => void;

interface Runner {
  runTests(groups: Groups, isBrowser: boolean, origin: string, atOnce: number): Promise<void>;
  getResults(): Results;
}

interface Judge {
  resultTypes: { pass: unknown; yes: unknown };
  determineTestResult(groups: Groups, id: string, results: Results): unknown;
}

const TESTS_AT_ONCE = 100;

/** Runs the tests for a private or a shared cache. The suite keeps its results in a module, so a process can do so once. */
export async function runSuite(checkout: string, shared: boolean, subject: Subject): Promise<Verdict[]> {
  register('./resolve-hook.ts', import.meta.url);
  const { default: groups } = await load<{ default: Groups }>(checkout, 'tests/index.mjs');
  const runner = await load<Runner>(checkout, 'test-engine/client/runner.mjs');
  const judge = await load<Judge>(checkout, 'test-engine/lib/results.mjs');
  const tests = groups
    .flatMap((group) => group.tests)
    .filter((test) => !test.cdn_only && !(shared ? test.browser_only : test.browser_skip));

  const origin = await startOrigin(checkout);
  const plainFetch = globalThis.fetch;
  // The suite also fetches its set-up and its server's records, which must not pass through the cache.
  const routedFetch = (url: string, init: never): unknown =>
    url.startsWith(`${origin.url}/test/`) ? subject(url, init) : plainFetch(url, init);
  globalThis.fetch = routedFetch as typeof fetch;
  try {
    await runner.runTests([{ tests }], !shared, origin.url, TESTS_AT_ONCE);
  } finally {
    globalThis.fetch = plainFetch;
    await origin.close();
  }

  const results = runner.getResults();
  return tests.map(({ id, kind = 'required' }) => {
    const judgement = judge.determineTestResult(groups, id, results);
    if (judgement === judge.resultTypes.pass || judgement === judge.resultTypes.yes)
      return { id, kind, failure: undefined };
    const result = results[id];
    return { id, kind, failure: Array.isArray(result) ? result.join(': ') : 'a test that it depends on failed' };
  });
}

/** The suite's own server listens on every interface. This one has its routes, on loopback. */
async function startOrigin(checkout: string): Promise<LocalServer> {
  const routes = new Map<string | undefined, Route>();
  for (const name of ['config', 'state', 'test']) {
    routes.set(name, (await load<{ default: Route }>(checkout, `test-engine/server/handle-${name}.mjs`)).default);
  }
  return startServer(
    (request, response, { url }) => {
      const [name, ...path] = url.replace(/\?.*/, '').split('/').slice(1);
      const route = routes.get(name);
      if (route === undefined) response.writeHead(404).end();
      else route(path, request, response);
    },
    { readBody: false },
  );
}

function load<Module>(checkout: string, file: string): Promise<Module> {
  return import(pathToFileURL(join(checkout, file)).href);
}

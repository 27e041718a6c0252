import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from './run.js';
import { root } from './workspace.js';

const TSC = join(root, 'node_modules/typescript/bin/tsc');
/** From here a program finds this package's libraries, and git ignores it. */
const folder = mkdtempSync(join(root, 'packages/checks/node_modules/.openapi-'));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const REPO = "owner: 'o', repo: 'r'";
const ISSUE = `${REPO}, issue_number: 1`;

/** A method, a path, what to read of the body, and the call's path parameters, query and body. */
const CALLS: [string, string, string, string?, string?, string?][] = [
  ['get', '/user', '.login'],
  ['get', '/users/{username}', '.id', "username: 'u'"],
  ['get', '/users/{username}/repos', '[0]?.name', "username: 'u'", "sort: 'pushed'"],
  ['get', '/repos/{owner}/{repo}', '.full_name', REPO],
  ['patch', '/repos/{owner}/{repo}', '.private', REPO, '', 'private: true'],
  ['get', '/repos/{owner}/{repo}/issues', '[0]?.title', REPO, "state: 'open', per_page: 5"],
  ['post', '/repos/{owner}/{repo}/issues', '.number', REPO, '', "title: 't', labels: ['bug']"],
  ['get', '/repos/{owner}/{repo}/issues/{issue_number}', '.state', ISSUE],
  ['patch', '/repos/{owner}/{repo}/issues/{issue_number}', '.state', ISSUE, '', "state: 'closed'"],
  ['post', '/repos/{owner}/{repo}/issues/{issue_number}/comments', '.id', ISSUE, '', "body: 'b'"],
  ['delete', '/repos/{owner}/{repo}/issues/{issue_number}/labels/{name}', '.length', `${ISSUE}, name: 'n'`],
  ['get', '/repos/{owner}/{repo}/pulls', '[0]?.head.sha', REPO, "base: 'main'"],
  ['post', '/repos/{owner}/{repo}/pulls', '.html_url', REPO, '', "head: 'a', base: 'b'"],
  ['put', '/repos/{owner}/{repo}/pulls/{pull_number}/merge', '.merged', `${REPO}, pull_number: 1`, '', "sha: 's'"],
  ['get', '/repos/{owner}/{repo}/commits', '[0]?.sha', REPO, "since: '2020'"],
  ['get', '/repos/{owner}/{repo}/releases/latest', '.tag_name', REPO],
  ['post', '/repos/{owner}/{repo}/releases', '.id', REPO, '', "tag_name: 'v1'"],
  ['get', '/orgs/{org}/teams/{team_slug}', '.slug', "org: 'o', team_slug: 't'"],
  ['get', '/search/repositories', '.total_count', '', "q: 'http'"],
  ['post', '/gists', '.id', '', '', "files: { 'a.txt': { content: 'a' } }"],
];

const OURS = `
import type { paths } from '@octokit/openapi-types';
import { createClient } from 'scallion';
import { openApi } from 'scallion/openapi';
import { standard } from 'scallion/standard';
const api = openApi<paths>(createClient({ stack: standard() }));
`;
const THEIRS = `
import type { paths } from '@octokit/openapi-types';
import createClient from 'openapi-fetch';
const api = createClient<paths>();
`;

const fields = (parts: Record<string, string | undefined>): string =>
  Object.entries(parts)
    .flatMap(([name, text]) => (text ? `${name}: { ${text} }` : []))
    .join(', ');

/** Type-checks a program against the build, and gives what the compiler printed. */
function compile(name: string, source: string): Promise<string> {
  const paths = { scallion: [join(root, 'dist/core.d.ts')], 'scallion/*': [join(root, 'dist/*.d.ts')] };
  const compilerOptions = { strict: true, skipLibCheck: true, noEmit: true, target: 'es2023', module: 'preserve' };
  const config = { compilerOptions: { ...compilerOptions, types: ['node'], paths }, files: [`${name}.ts`] };
  writeFileSync(join(folder, `${name}.ts`), source);
  writeFileSync(join(folder, `${name}.json`), JSON.stringify(config));
  return run(folder, [process.execPath, TSC, '-p', `${name}.json`, '--extendedDiagnostics', '--pretty', 'false']);
}

async function instantiations(name: string, head: string, calls: string[]): Promise<number> {
  return Number(/^Instantiations:\s+(\d+)/m.exec(await compile(name, head + calls.join('\n')))?.[1]);
}

test("20 calls on GitHub's types cost no more instantiations than with openapi-fetch, safe or not", async () => {
  const ourCalls = (verbs: string, read: (call: string) => string): string[] =>
    CALLS.map(([method, path, field, params, query, body]) => {
      return `${read(`await ${verbs}.${method}('${path}', { ${fields({ params, query, body })} })`)}${field};`;
    });
  const theirCalls = CALLS.map(([method, path, field, params, query, body]) => {
    const options = fields({ params: fields({ path: params, query }), body });
    return `(await api.${method.toUpperCase()}('${path}', { ${options} })).data!${field};`;
  });
  const unwrap = 'declare function unwrap<R>(result: { ok: true; response: R } | { ok: false }): R;\n';
  const [plain, safe, theirs] = await Promise.all([
    instantiations(
      'plain',
      OURS,
      ourCalls('api', (call) => `(${call}).body`),
    ),
    instantiations(
      'safe',
      OURS + unwrap,
      ourCalls('api.safe', (call) => `unwrap(${call}).body`),
    ),
    instantiations('theirs', THEIRS, theirCalls),
  ]);
  console.log(`Instantiations: ${plain}, ${safe} through safe, and ${theirs} with openapi-fetch`);
  expect(plain).toBeLessThanOrEqual(theirs);
  expect(safe).toBeLessThanOrEqual(theirs);
});

test("a mistake on GitHub's types gets one short message that names it", async () => {
  const issues = `'/repos/{owner}/{repo}/issues', { params: { ${REPO} }`;
  const mistakes: [string, string][] = [
    ["get('/usr')", `'"/usr"' is not assignable to parameter of type 'keyof paths'`],
    ["delete('/user')", '/user has no DELETE'],
    ["get('/repos/{owner}/{repo}', { params: { owner: 'o' } })", "Property 'repo' is missing"],
    [`get(${issues}, query: { state: 'opened' } })`, `Type '"opened"' is not assignable`],
    [`get(${issues}, query: { stat: 'open' } })`, "Did you mean to write 'state'?"],
    [`post(${issues} })`, "Property 'body' is missing"],
    [`post(${issues}, body: { body: 'b' } })`, "Property 'title' is missing"],
  ];
  const source = OURS + mistakes.map(([call]) => `api.${call};`).join('\n');
  const output = await compile('mistakes', source).catch((error: Error) => error.message);
  const messages = output.match(/^mistakes\.ts.*(?:\n .*)*/gm) ?? [];
  expect(messages).toEqual(mistakes.map(([, words]) => expect.stringContaining(words)));
  for (const message of messages) expect(message.length, message).toBeLessThan(1000);
});

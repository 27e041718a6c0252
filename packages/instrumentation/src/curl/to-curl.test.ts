import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ConfigError, createClient } from '@scallion/core';
import { toCurl } from '@scallion/instrumentation';
import { startServer } from '@scallion/testing';
import { afterAll, expect, test } from 'vitest';

const server = await startServer();
const folder = mkdtempSync(join(tmpdir(), 'curl-'));
const client = createClient({ baseUrl: server.url });
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await client.close();
  await server.close();
});

async function run(command) {
  writeFileSync(join(folder, 'command'), command);
  const env = { PATH: process.env.PATH, HOME: folder };
  const [code] = await once(spawn('sh', ['command'], { cwd: folder, env, stdio: 'ignore' }), 'close');
  return code;
}

function lastReceived() {
  const { method, url, headers, body } = server.requests.at(-1);
  const { connection: _, ...rest } = headers;
  return { method, url, headers: rest, body: body.toString('latin1') };
}

async function expectSameRequest({ request }, settings) {
  const [sent, count] = [lastReceived(), server.requests.length];
  const command = toCurl(request, settings);
  expect(command).not.toMatch(/\p{Cc}/u);
  expect(await run(command)).toBe(0);
  expect(server.requests).toHaveLength(count + 1);
  expect(lastReceived()).toEqual(sent);
}

function formOf(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

const AWKWARD = `it's "$HOME" $(echo a) \`echo b\` \\n %s !! ; & * é`;

test.each([
  ['quotes and dollars', 'post', { body: AWKWARD, query: { q: AWKWARD }, headers: { 'x-note': AWKWARD } }],
  ['line ends', 'put', { body: `-${AWKWARD}\r\n\n` }],
  ['a leading @', 'post', { body: '@command', headers: { 'x-at': '@command', 'x-empty': '' } }],
  ['every byte', 'patch', { body: Uint8Array.from({ length: 512 }, (_, index) => index) }],
  ['a byte order mark', 'post', { body: '\ufeff日本' }],
  ['a large body', 'post', { body: 'large '.repeat(25_000) }],
  ['a multipart form', 'post', { body: formOf({ a: '@command', b: '<command;type=x\n' }) }],
  ['an empty body', 'post', { body: '' }],
  ['no body', 'post', {}],
  ['HEAD', 'head', {}],
  ['a body on GET', 'get', { body: 'a' }],
])('curl sends the same request: %s', async (_name, verb, options) => {
  await expectSameRequest(await client[verb](new URL(`${server.url}/a[1-2]?b={c,d}#e`), options));
});

test('an endpoint is dialled in place of the URL', async () => {
  const pinned = createClient().use(async function pin(ctx, next) {
    ctx.request.endpoint = new URL(server.url).host;
    await next();
  });
  await expectSameRequest(await pinned.get('http://localhost/'));
});

test.each([
  ['JSON', '{"user":{"password":"hush"},"echo":"hush-hush-hush"}'],
  ['a form', new URLSearchParams({ client_secret: 'hush' })],
  ['a multipart form', formOf({ password: 'hush' })],
  ['bytes', Buffer.from('<password>hush</password>')],
])('secrets are hidden unless asked for: %s', async (_name, body) => {
  const response = await client.post('/bot/{token}', {
    params: { token: 'hush' },
    query: { api_key: 'hush' },
    headers: { authorization: 'Bearer hush-hush-hush', mine: 'hush' },
    secrets: ['mine'],
    body,
  });
  await expectSameRequest(response, { secrets: 'show' });
  expect(await run(toCurl(response.request))).toBe(0);
  expect(JSON.stringify(lastReceived())).not.toContain('hush');
  expect(lastReceived().body).toContain('REDACTED');
});

test('the mark of a credential is left out', async () => {
  const { request } = await client.get('/', { headers: { 'scallion-credential-a1': 'a1' } });
  expect(toCurl(request) + toCurl(request, { secrets: 'show' })).not.toContain('scallion-credential');
});

test('a file is taken from `request-body`, and nothing is sent without it', async () => {
  const response = await client.put('/', { body: new Blob(['content']) });
  const count = server.requests.length;
  expect(await run(toCurl(response.request))).not.toBe(0);
  expect(server.requests).toHaveLength(count);
  writeFileSync(join(folder, 'request-body'), 'content');
  await expectSameRequest(response);
});

test('bad arguments are a ConfigError', async () => {
  const response = await client.get('/');
  expect(() => toCurl(response)).toThrow(ConfigError);
  expect(() => toCurl(response.request, { secrets: true })).toThrow(ConfigError);
});

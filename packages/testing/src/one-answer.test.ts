import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { createClient, createStack, redactUrl } from '@scallion/core';
import { errorMapping } from '@scallion/error-mapping';
import { logger, toCurl } from '@scallion/instrumentation';
import { openApi } from '@scallion/openapi';
import { recorder, startServer } from '@scallion/testing';
import { expect, onTestFinished, test } from 'vitest';

const SECRET = 'hunter2';
const login = { user: 'ada', password: SECRET };
const json = JSON.stringify(login);

/** All that is printed of a call that fails, by each printer. The server echoes the body, and the URL in a header. */
async function printedOf(call, options = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'printed-'));
  const server = await startServer(({ headers }, response, { url, body }) => {
    const link = url.includes('?') ? `</next${url.slice(url.indexOf('?'))}>; rel="next"` : '';
    response.writeHead(400, { 'content-type': headers['content-type'] ?? 'text/plain', link }).end(body);
  });
  onTestFinished(() => server.close().then(() => rmSync(folder, { recursive: true })));
  const lines = [];
  const write = (...values) => lines.push(JSON.stringify(values));
  const log = logger({ logger: { info: write, warn: write, error: write }, verbose: true, bodies: true });
  const file = join(folder, 'calls.har');
  const stack = createStack(log, errorMapping());
  const client = createClient({ baseUrl: server.url, adapter: recorder({ file }), stack, ...options });
  const error = await call(client).catch((thrown) => thrown);
  await client.close();
  const [{ url, headers, body }] = server.requests;
  expect(`${url} ${inspect(headers)} ${body}`).toContain(SECRET);
  return {
    log: lines.join('\n'),
    error: `${inspect(error)} ${JSON.stringify(error)}`,
    client: inspect(client),
    curl: toCurl(error.response.request),
    recording: readFileSync(file, 'utf8'),
  };
}

const leaks = (printed) => Object.keys(printed).filter((printer) => printed[printer].includes(SECRET));

const IN_A_VALUE = [
  json,
  JSON.stringify([{ a: { 'api key': SECRET } }], null, 1),
  JSON.stringify({ inner: json }),
  JSON.stringify({ pin: SECRET }),
  `{ login(password: "${SECRET}") { id } }`,
  `user eq 'ada' and token='${SECRET}'`,
];
const IN_A_PAGE = [
  `<form><input type="hidden" name="authenticity_token" value="${SECRET}"></form>`,
  `<INPUT value='${SECRET}' name=_csrf>`,
  `<meta name="csrf-token" content="${SECRET}">`,
  `<login><password>${SECRET}</password></login>`,
];

test.each(IN_A_VALUE)('nothing prints the secret of %j in a query or a header', async (value) => {
  const options = { query: { filter: value }, headers: { 'x-filter': value.replaceAll('\n', '') }, secrets: ['pin'] };
  expect(leaks(await printedOf((client) => client.get('/', options)))).toEqual([]);
});

test.each([...IN_A_VALUE, ...IN_A_PAGE])('nothing prints the secret of %j in a body', async (value) => {
  for (const options of [{ body: value }, { body: JSON.stringify({ value }) }, { form: { value } }]) {
    const printed = await printedOf((client) => client.post('/', { ...options, secrets: ['pin'] }));
    expect(leaks(printed), inspect(options)).toEqual([]);
  }
});

const packed = { '*': { explode: false } };
const asForm = { 'content-type': 'application/x-www-form-urlencoded' };
test.each([
  ['/', { query: packed }, { query: { filter: login } }],
  ['/', { query: packed }, { query: new Map([['filter', new Map([['pin', SECRET]])]]), secrets: ['pin'] }],
  ['/', { query: packed }, {}, { query: { filter: login } }],
  ['/', { query: { filter: { style: 'pipeDelimited' } } }, { query: { filter: login } }],
  ['/', { query: { filter: { style: 'json' } } }, { query: { filter: [login] } }],
  ['/', { form: packed }, { form: { filter: login } }],
  ['/', { form: packed }, { body: { filter: login }, headers: asForm }],
  ['/', {}, { headers: { 'x-filter': login } }],
  ['/{filter}', {}, { params: { filter: login } }],
  ['/{filter}', { path: { filter: { style: 'json' } } }, { params: { filter: { login } } }],
])("nothing prints a secret key of openApi's %s with %j and %j", async (path, styles, options, ofClient = {}) => {
  const printed = await printedOf((client) => openApi(client, { styles }).post(path, options), ofClient);
  expect(leaks(printed)).toEqual([]);
});

test('what stands beside a secret is still printed', async () => {
  const options = {
    query: { sort: { by: 'name' }, deep: login, fields: ['key', 'name'], filter: '{"kind":"token"}' },
    body: '<input name="user" value="ada"><meta name="keywords" content="a b">',
  };
  const styles = { query: { ...packed, deep: { style: 'deepObject' } } };
  const { log } = await printedOf((client) => openApi(client, { styles }).post('/', options));
  const query = 'sort=by,name&deep[user]=ada&deep[password]=REDACTED&fields=key,name&filter={"kind":"token"}';
  expect(decodeURIComponent(log)).toContain(query);
  expect(log).toContain(JSON.stringify(options.body));
});

test('a long value is scanned in one pass', () => {
  for (const piece of ['a', '"a', '" ', 'a ', '\\']) {
    const url = `/?q="${piece.repeat(300_000)}`;
    expect(redactUrl(url) === url).toBe(true);
  }
});

import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { balance } from '@scallion/balance';
import { ConfigError, ConnectionError, createClient, undiciAdapter } from '@scallion/core';
import { recorder, startServer } from '@scallion/testing';
import { expect, onTestFinished, test } from 'vitest';

const BINARY = Buffer.from(Array.from({ length: 70_000 }, (_, index) => (index * 7) % 256));
const sample = (name) => new URL(`../../test/recordings/${name}`, import.meta.url);

function newFile() {
  const folder = mkdtempSync(join(tmpdir(), 'recorder-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return join(folder, 'calls.har');
}

/** Runs `calls` against a server, stops it, and gives a client that replays. */
async function recorded(handler, calls, settings = {}) {
  const file = newFile();
  const server = await startServer(handler);
  const open = () => createClient({ baseUrl: server.url, adapter: recorder({ file, ...settings }) });
  const live = open();
  const result = await calls(live).finally(() => server.close());
  await live.close();
  return { client: open(), result, file, text: readFileSync(file, 'utf8') };
}

test('equal requests replay in order, each once', async () => {
  let count = 0;
  const calls = async (client) => [(await client.get('/n?a=1&b=2')).text(), (await client.get('/n?b=2&a=1')).text()];
  const { client, file } = await recorded((_, response) => response.end(String(++count)), calls);
  expect(await calls(client)).toEqual(['1', '2']);
  await expect(client.get('/n?a=1&b=2')).rejects.toThrow('recorded 2 times');
  expect(readdirSync(join(file, '..'))).toEqual(['calls.har']);
});

test('a header tells apart requests that are otherwise equal', async () => {
  const ask = async (client, tenant) => (await client.get('/', { headers: { tenant } })).text();
  const { client } = await recorded(
    (request, response) => response.end(request.headers.tenant),
    async (live) => [await ask(live, 'a'), await ask(live, 'b')],
  );
  expect([await ask(client, 'b'), await ask(client, 'a')]).toEqual(['b', 'a']);
});

test('binary, streamed and multipart bodies replay whole', async () => {
  async function calls(client) {
    const form = new FormData();
    form.set('file', new Blob([BINARY]));
    const streamed = await client.post('/', { body: new Blob([BINARY]).stream(), stream: true });
    const chunks = [];
    for await (const chunk of streamed.stream) chunks.push(chunk);
    const bodies = [Buffer.concat(chunks), (await client.post('/', { body: form })).bytes];
    return [...bodies, (await client.post('/', { body: '\ufeffé' })).bytes].map((bytes) => Buffer.from(bytes));
  }
  const { client, result } = await recorded((_, response, { body }) => response.end(body), calls);
  expect(result[0].equals(BINARY)).toBe(true);
  expect((await calls(client)).map((bytes, index) => bytes.equals(result[index]))).toEqual([true, true, true]);
});

test('a failed connection and a cut body fail again', async () => {
  const calls = async (client) => [
    (await client.safe.post('/reset')).error,
    await client
      .get('/cut', { stream: true })
      .then(async ({ stream }) => {
        for await (const _ of stream);
      })
      .catch((error) => error),
  ];
  const { client } = await recorded(
    ({ url }, response) => (url === '/cut' ? response.write('a', () => response.destroy()) : response.destroy()),
    calls,
  );
  expect(await calls(client)).toEqual([expect.any(ConnectionError), expect.any(ConnectionError)]);
});

test('no secret is written, and a replay matches with other credentials', async () => {
  async function calls(client, secret) {
    const form = new FormData();
    form.set('password', `${secret}1`);
    const bodies = [
      form,
      new URLSearchParams({ client_secret: `${secret}2`, scope: 'a' }),
      JSON.stringify({ user: { password: `${secret}3`, name: 'ada' } }),
      JSON.stringify({ query: `mutation { login(password: "${secret}0") }` }),
      `<login><password>${secret}4</password></login>`,
    ];
    let response;
    for (const body of bodies) {
      response = await client.post('/bot/{token}', {
        params: { token: `${secret}5` },
        query: { api_key: `${secret}6`, mine: `${secret}7` },
        headers: { authorization: `Bearer ${secret}-long-8`, cookie: `sid=${secret}9` },
        secrets: ['mine'],
        body,
      });
    }
    return response;
  }
  const plain = { token_type: 'Bearer', key: 'PROJ-1', nextPageToken: 'second-page', total_tokens: 12 };
  const { client, text } = await recorded(
    ({ headers }, response) => {
      response.setHeader('set-cookie', ['sid=hush; Path=/', 'b=hush']).setHeader('location', '/next?token=hush');
      response.end(JSON.stringify({ access_token: 'hush', echo: headers.authorization.slice(7), ...plain }));
    },
    (live) => calls(live, 'hush'),
  );
  expect(text).not.toContain('hush');
  const response = await calls(client, 'another');
  expect(JSON.parse(response.text())).toEqual({ access_token: 'REDACTED', echo: 'REDACTED', ...plain });
  expect(response.headers.getSetCookie()).toEqual(['sid=REDACTED; Path=/', 'b=REDACTED']);
});

test('a body without secrets is kept byte for byte, whatever it looks like', async () => {
  const pieces = ['{', '}', '[', ']', '"', "'", '\\', ':', ',', 'a', '=', '&', '%', '<b>', '</b>', '1', '\n', 'é', '/'];
  let seed = 1;
  const piece = () => {
    seed = (seed * 48_271) % 2_147_483_647;
    return pieces[seed % pieces.length];
  };
  const bodies = Array.from(
    { length: 60 },
    (_, n) => ['', '{"a":"', 'a='][n % 3] + Array.from({ length: 20 }, piece).join(''),
  );
  async function calls(client) {
    const echoes = [];
    for (const body of bodies) echoes.push((await client.post('/', { body })).text());
    return echoes;
  }
  const { client } = await recorded((_, response, { body }) => response.end(body), calls);
  expect(await calls(client)).toEqual(bodies);
});

test('a secret is hidden in a body that is still compressed', async () => {
  const { client } = await recorded(
    (_, response) => response.setHeader('content-encoding', 'gzip').end(gzipSync('{"token":"hush"}')),
    (live) => live.get('/'),
    { adapter: undiciAdapter({ decompress: false }) },
  );
  expect(String(gunzipSync((await client.get('/')).bytes))).toBe('{"token":"REDACTED"}');
});

test('an unmatched request shows the nearest entry, and `keep` makes a name count', async () => {
  const calls = (live) => Promise.all([live.get('/teams'), live.get('/users?key=a&token=hush')]);
  const { client } = await recorded(undefined, calls, { keep: ['key'] });
  const error = await client.get('/users?key=b&token=hush').catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ConfigError);
  expect(error.message).toMatch(/calls\.har.*nearest is GET \S+\/users\?key=a&token=REDACTED: its query/);
});

test.each([
  ['{"log":{"entr', 'not JSON'],
  ['null', 'no HAR'],
  ['{"log":{"entries":[{}]}}', 'log.entries.0.request'],
  ['{"log":{"_scallion":2,"entries":[]}}', 'format is 2'],
])('the damaged file %s is an error that names it, and is left alone', (text, why) => {
  const file = newFile();
  writeFileSync(file, text);
  expect(() => recorder({ file })).toThrow(new RegExp(`calls\\.har.*${why}`));
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('bad settings, a missing file and a failed write are errors', async () => {
  const file = newFile();
  expect(() => recorder({ file, mode: 'play' })).toThrow(ConfigError);
  expect(() => recorder({ file, mode: 'replay' })).toThrow(file);
  mkdirSync(file);
  await expect(recorder({ file, mode: 'record' }).close()).rejects.toThrow('cannot be written');
  expect(readdirSync(join(file, '..'))).toEqual(['calls.har']);
});

test('a recording of format 1 replays', async () => {
  const adapter = recorder({ file: sample('format-1.har'), mode: 'replay' });
  const client = createClient({ baseUrl: 'https://api.test', adapter });
  expect((await client.get('/users/1?api_key=any')).text()).toBe('{"name":"Zoë","token":"REDACTED"}');
  expect([...(await client.put('/blob', { body: Uint8Array.of(255, 0) })).bytes]).toEqual([0, 254]);
  await expect(client.get('/down')).rejects.toThrow(ConnectionError);
});

// The DevTools of Chromium 156 wrote this file.
test('a HAR saved by Chromium replays', async () => {
  const adapter = recorder({ file: sample('chromium.har'), mode: 'replay' });
  const client = createClient({ baseUrl: 'http://127.0.0.1:46539', adapter });
  const users = await client.get('/users', { query: { api_key: 'mine', 'ids[]': 1 } });
  expect([users.body, users.headers.has('content-encoding')]).toEqual(['{"name":"Zoë"}', false]);
  expect([...(await client.get('/old')).bytes]).toEqual([0, 255, 128]);
  expect((await client.get('/latin')).body).toBe('café');
  expect((await client.get('/etag')).body).toBe('kept');
  const revalidated = await client.get('/etag');
  expect([revalidated.status, revalidated.body]).toEqual([200, 'kept']);
  const miss = await client.post('/login', { body: '{"user":"bob","password":"mine"}' }).catch(String);
  expect(miss).toMatch(/its body has .*ada.*REDACTED/);
  expect(miss).not.toContain('browser-password');
  expect((await client.post('/login', { body: '{"user":"ada","password":"mine"}' })).status).toBe(201);
  await expect(client.get('/down')).rejects.toThrow('ERR_EMPTY_RESPONSE');
});

test('a balanced client replays, whichever replica it chooses', async () => {
  const ask = async (client, endpoint) => (await client.use(balance({ endpoints: [endpoint] })).get('/')).text();
  const { client } = await recorded(
    (_, response) => response.end('ok'),
    (live) => ask(live, live.url().host),
  );
  expect(await ask(client, '127.0.0.1:3')).toBe('ok');
});

test('JSON in a query loses its secrets, and the rest of it still tells requests apart', async () => {
  const ask = async (client, key, password) =>
    (await client.get('/', { query: { filter: JSON.stringify({ key, login: { password } }) } })).text();
  let count = 0;
  const { client, text } = await recorded(
    (_, response) => response.end(String(++count)),
    async (live) => [await ask(live, 'a', 'hunter2-hunter2'), await ask(live, 'b', 'hunter2')],
  );
  expect(text).not.toContain('hunter2');
  expect([await ask(client, 'b', 'other'), await ask(client, 'a', 'other')]).toEqual(['2', '1']);
});

test("a page's named secrets and a cookie's bare value are hidden, and the rest of the page stays", async () => {
  const page = (a, b, c, d, e) =>
    `<meta name="csrf-token" content="${a}"><meta name="keywords" content="a b"><input value='${b}' name='_token'>` +
    `<INPUT name=password value=${c}><input name="user" value="ada"><input name="token" value=""><p>${d} ${e}</p>`;
  const { client, text } = await recorded(
    (_, response) =>
      response
        .setHeader('set-cookie', ['a="hunter2-quoted"', 'b=s%3Ahunter2-escaped'])
        .end(page('hunter2 a', 'hunter2', 'hunter2', 'hunter2-quoted', 's:hunter2-escaped')),
    (live) => live.get('/'),
  );
  expect(text).not.toContain('hunter2');
  expect((await client.get('/')).text()).toBe(page(...Array(5).fill('REDACTED')));
});

test("`keep` tells apart objects that are named by a template's `{key}`", async () => {
  const ask = async (client, key) => (await client.get('/{key}', { params: { key } })).text();
  const { client } = await recorded(
    (request, response) => response.end(request.url),
    async (live) => [await ask(live, 'report-may.csv'), await ask(live, 'report-june.csv')],
    { keep: ['key'] },
  );
  expect(await ask(client, 'report-june.csv')).toBe('/report-june.csv');
});

test("a template's secret stays hidden beside a value that is kept", async () => {
  const { text } = await recorded(
    (_, response) => response.end(),
    (live) => live.get('/{token}/{key}', { params: { token: 'hunter2', key: 'a' } }),
    { keep: ['key'] },
  );
  expect(text).not.toContain('hunter2');
});

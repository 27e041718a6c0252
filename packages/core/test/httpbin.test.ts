import { spawnSync } from 'node:child_process';
import { Readable } from 'node:stream';
import { type Client, createClient, fetchAdapter, type HttpResponse, undiciAdapter } from '@scallion/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findCommand, type ServerProcess, startProcess } from './server-process.js';

const gunicorn = findCommand('gunicorn');
const missing = findMissing();
if (missing) process.stderr.write(`Skipping the httpbin tests: ${missing}\n`);

function findMissing() {
  if (gunicorn === undefined) return 'gunicorn is not on the PATH';
  // Gunicorn is asked, because its Python need not be the one on the PATH.
  const { status } = spawnSync(gunicorn, ['--check-config', 'httpbin:app'], { timeout: 30_000 });
  return status === 0 ? undefined : 'gunicorn cannot load httpbin (on Debian, install python3-httpbin)';
}

const echo = async (response: Promise<HttpResponse>) => JSON.parse((await response).text());

describe.skipIf(missing)('httpbin', () => {
  let server: ServerProcess;
  beforeAll(async () => {
    server = await startProcess(gunicorn as string, (port) => [`--bind=127.0.0.1:${port}`, 'httpbin:app']);
  });
  afterAll(() => server?.stop());

  describe.each([
    ['undici', undiciAdapter],
    ['fetch', fetchAdapter],
  ])('through %s', (_name, makeAdapter) => {
    let client: Client;
    beforeAll(() => {
      client = createClient({ baseUrl: `http://127.0.0.1:${server.port}`, adapter: makeAdapter(), proxy: false });
    });
    afterAll(() => client.close());

    test('a GET carries its query and headers', async () => {
      const query = { text: 'é &+=#', list: [1, 2] };
      expect(await echo(client.get('/get', { query, queryCodec: 'flat', headers: { 'x-a': 'b' } }))).toMatchObject({
        args: { text: 'é &+=#', list: ['1', '2'] },
        headers: { 'X-A': 'b' },
      });
    });

    test.each(['post', 'put', 'patch', 'delete'] as const)('%s carries its body', async (verb) => {
      expect((await echo(client[verb](`/${verb}`, { body: 'héllo' }))).data).toBe('héllo');
    });

    test('HEAD has no body, and OPTIONS lists the methods', async () => {
      expect(await client.head('/get')).toMatchObject({ status: 200, body: undefined });
      expect((await client.options('/post')).headers.get('allow')).toContain('POST');
    });

    test('a form is URL-encoded', async () => {
      const { form } = await echo(client.post('/post', { form: { name: 'é &+', tags: ['a', 'b'] } }));
      expect(form).toEqual({ name: 'é &+', 'tags[]': ['a', 'b'] });
    });

    test('a form with a file is multipart, with a length', async () => {
      const form = { name: 'é', file: new File(['one\r\ntwo'], 'a.txt') };
      expect(await echo(client.post('/post', { form }))).toMatchObject({
        form: { name: 'é' },
        files: { file: 'one\r\ntwo' },
        headers: { 'Content-Length': expect.stringMatching(/^\d+$/) },
      });
    });

    test('basic and bearer credentials are accepted', async () => {
      const status = async (password: string) =>
        (await client.get('/basic-auth/ann/a:b', { auth: { username: 'ann', password } })).status;
      expect([await status('a:b'), await status('wrong')]).toEqual([200, 401]);
      expect((await echo(client.get('/headers', { auth: { bearer: 't' } }))).headers.Authorization).toBe('Bearer t');
    });

    test.each(['relative', 'absolute'])('%s redirects are followed up to the limit', async (kind) => {
      const { url, via } = await client.get(`/${kind}-redirect/5`);
      expect([url.pathname, via.length]).toEqual(['/get', 5]);
      await expect(client.get(`/${kind}-redirect/6`)).rejects.toMatchObject({ code: 'REDIRECT' });
      expect((await client.get(`/${kind}-redirect/1`, { redirects: false })).status).toBe(302);
    });

    test.each([
      [303, 'GET', ''],
      [307, 'POST', 'kept'],
    ])('a %i after a POST leads to a %s', async (status, method, data) => {
      const query = { url: '/anything', status_code: status };
      expect(await echo(client.post('/redirect-to', { query, body: 'kept' }))).toMatchObject({ method, data });
    });

    test.each([
      ['gzip', 'gzipped'],
      ['deflate', 'deflated'],
      ['brotli', 'brotli'],
    ])('%s is undone', async (coding, flag) => {
      const response = await client.get(`/${coding}`);
      expect(JSON.parse(response.text())[flag]).toBe(true);
      expect(response.headers.has('content-encoding')).toBe(false);
    });

    test('a streamed response has the bytes of a buffered one', async () => {
      const query = { seed: 1, chunk_size: 1000 };
      const { stream } = await client.get('/stream-bytes/20000', { query, stream: true });
      const streamed = Buffer.concat(await Readable.from(stream).toArray());
      expect(streamed).toHaveLength(20_000);
      expect(streamed.equals((await client.get('/stream-bytes/20000', { query })).bytes)).toBe(true);
    });

    test('a streamed request arrives whole', async () => {
      const options = { body: Readable.from(['one ', 'two']), headers: { 'content-type': 'text/plain' } };
      expect((await echo(client.post('/post', options))).data).toBe('one two');
    });
  });
});

import { createReadStream, openAsBlob } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { createClient, createStack, fetchAdapter, RequestBodyError, undiciAdapter } from '@scallion/core';
import { describe, expect, it } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const thisFile = fileURLToPath(import.meta.url);
const parseMultipart = ({ body, headers }) =>
  new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();

describe.each([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('a request body, on %s', (_name, makeAdapter) => {
  const client = createClient({ adapter: makeAdapter() });
  const sent = async (options) => {
    const server = await serve();
    await client.post(server.url, options);
    return server.requests[0];
  };

  it.each([
    ['text', () => 'é=1', 'é=1', 'text/plain; charset=utf-8'],
    ['a view of bytes', () => new DataView(new TextEncoder().encode('-abc-').buffer, 1, 3), 'abc', undefined],
    ['a Blob', () => new Blob(['abc'], { type: 'a/b' }), 'abc', 'a/b'],
    ['URLSearchParams', () => new URLSearchParams({ a: 'b c' }), 'a=b+c', 'application/x-www-form-urlencoded'],
    ['an async function', () => async () => Buffer.from('abc'), 'abc', undefined],
  ])('goes out with its length as %s', async (_kind, makeBody, text, type) => {
    const { body, headers } = await sent({ body: makeBody() });
    expect([String(body), headers['content-type'], headers['content-length']]).toEqual([
      text,
      type,
      String(body.length),
    ]);
  });

  it.each([
    ['a Node stream', () => Readable.from(['a', '', Buffer.from('bc')])],
    ['a web stream', () => new Blob(['abc']).stream()],
  ])('goes out in chunks as %s', async (_kind, makeBody) => {
    const { body, headers } = await sent({ body: makeBody() });
    expect([String(body), headers['transfer-encoding']]).toEqual(['abc', 'chunked']);
  });

  it('is multipart, with a length, when a form holds a file from disk', async () => {
    const request = await sent({ form: { user: { tags: ['a', 'b'] }, file: await openAsBlob(thisFile) } });
    const form = await parseMultipart(request);
    expect(request.headers['content-length']).toBe(String(request.body.length));
    expect(form.getAll('user[tags][]')).toEqual(['a', 'b']);
    expect(await form.get('file').text()).toBe(await readFile(thisFile, 'utf8'));
  });

  it('escapes file names in FormData as browsers do', async () => {
    const body = new FormData();
    for (const name of ['résumé.pdf', 'a"b\r\n.txt']) body.append('file', new File(['x'], name));
    const request = await sent({ body, headers: { 'content-type': 'multipart/form-data' } });
    expect(String(request.body).match(/filename=".*"/g)).toEqual([
      'filename="résumé.pdf"',
      'filename="a%22b%0D%0A.txt"',
    ]);
    expect((await parseMultipart(request)).getAll('file')).toHaveLength(2);
  });

  it('fails with its own error, not as a failure of the service', async () => {
    const error = await rejection(sent({ body: createReadStream(`${thisFile}.missing`) }));
    expect(error).toBeInstanceOf(RequestBodyError);
    expect(error.cause.code).toBe('ENOENT');
  });

  it('may be slow without the call counting as idle', async () => {
    async function* slow() {
      yield 'a';
      yield sleep(500, 'b');
    }
    expect(String((await sent({ body: slow(), timeout: { idle: 300 } })).body)).toBe('ab');
  });

  it('reports progress both ways', async () => {
    const server = await serve((_request, response, { body }) => response.end(body));
    const events = [];
    await client.post(server.url, { body: Buffer.alloc(300_000), onProgress: (progress) => events.push(progress) });
    for (const direction of ['upload', 'download']) {
      const steps = events.filter((event) => event.direction === direction);
      expect(steps.length).toBeGreaterThan(1);
      expect(steps.at(-1)).toEqual({ direction, bytes: 300_000, total: 300_000 });
    }
  });
});

describe('a one-shot stream', () => {
  it('is never sent twice', async () => {
    const server = await serve();
    const stack = createStack((ctx, next) => next(ctx.fork()).then(() => next()));
    const error = await rejection(createClient({ stack }).put(server.url, { body: Readable.from(['abc']) }));
    expect(error.message).toMatch(/sent already/);
    expect(server.requests).toHaveLength(1);
  });

  it('is closed when its call fails', async () => {
    const gone = await serve();
    await gone.close();
    const body = createReadStream(thisFile);
    expect((await rejection(createClient().put(gone.url, { body }))).code).toBe('CONNECTION');
    expect(body.destroyed).toBe(true);
  });
});

import { once } from 'node:events';
import { createReadStream, readFileSync } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import {
  before,
  ConfigError,
  createClient,
  createResponse,
  createStack,
  fetchAdapter,
  RequestBodyError,
  toFetch,
  undiciAdapter,
} from '@scallion/core';
import { json } from '@scallion/json';
import { retry } from '@scallion/retry';
import PackageForm from 'form-data';
import { describe, expect, test } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const thisFile = fileURLToPath(import.meta.url);
const content = readFileSync(thisFile, 'utf8');

function formOf(file: unknown = createReadStream(thisFile), options = {}) {
  const form = new PackageForm();
  form.append('city', 'Zürich');
  form.append('file', file, { filename: 'a.txt', ...options });
  return form;
}

async function fieldsOf({ body, headers }) {
  const form = await new Response(body, { headers: { 'content-type': headers['content-type'] } }).formData();
  return [form.get('city'), await (form.get('file') as File).text()];
}

describe.each([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('a form of the form-data package, on %s', (_name, makeAdapter) => {
  const client = createClient({
    adapter: makeAdapter(),
    headers: { 'content-type': 'application/json' },
    stack: createStack(json(), retry({ limit: 1 })),
  });

  test.each([
    ['bytes is sent again whole', () => formOf(Buffer.from(content)), 2],
    ['a file is sent once', () => formOf(), 1],
    ['a file, from a function, is sent again whole', () => () => formOf(), 2],
  ])('with %s', async (_what, make, times) => {
    const server = await serve((_request, response) => response.writeHead(503, { 'retry-after': '0' }).end());
    expect((await client.put(server.url, { body: make() })).status).toBe(503);
    expect(await Promise.all(server.requests.map(fieldsOf))).toEqual(Array(times).fill(['Zürich', content]));
  });

  test('is refused as `form`', async () => {
    await expect(client.post('http://127.0.0.1:1', { form: formOf('text') })).rejects.toThrow(ConfigError);
  });

  test('carries a large stream, with the length where that is known', async () => {
    const server = await serve();
    const pieces = Array(64).fill(Buffer.alloc(65_536, 'a'));
    await client.post(server.url, { body: formOf(Readable.from(pieces), { knownLength: 64 * 65_536 }) });
    const [request] = server.requests;
    expect(request?.headers['content-length']).toBe(String(request?.body.length));
    expect((await fieldsOf(request as never))[1]).toHaveLength(64 * 65_536);
  });

  test('is refused the second time, never sent empty', async () => {
    const server = await serve();
    const body = formOf();
    await client.post(server.url, { body });
    await expect(client.post(server.url, { body })).rejects.toThrow(ConfigError);
    await expect(client.post(server.url, { body: () => body })).rejects.toThrow(ConfigError);
    expect(server.requests).toHaveLength(1);
  });

  test('fails where its stream is missing, used up or closed halfway', async () => {
    const server = await serve();
    const used = Readable.from(['a']).resume();
    await once(used, 'end');
    const halted = new PassThrough();
    halted.write('a');
    const makers = [
      () => formOf(createReadStream(`${thisFile}.missing`)),
      () => formOf(used),
      () => formOf(halted).on('data', (piece) => String(piece) === 'a' && halted.destroy()),
    ];
    for (const make of makers)
      expect(await rejection(client.post(server.url, { body: make() }))).toBeInstanceOf(RequestBodyError);
  });
});

test('such a form may come from a layer or through toFetch', async () => {
  const server = await serve();
  const attach = before('attach', (request) => {
    request.body = formOf();
  });
  await createClient({ stack: createStack(attach, json()) }).post(server.url);
  await toFetch(createClient())(server.url, { method: 'POST', body: formOf() as never });
  expect(await Promise.all(server.requests.map(fieldsOf))).toEqual(Array(2).fill(['Zürich', content]));
});

test('one that is made afresh for the same headers keeps their boundary', async () => {
  const sent: unknown[] = [];
  const adapter = async ({ body, headers }) => {
    for (let time = 0; time < 2; time++) {
      const bytes = Buffer.concat(await Readable.from(body).toArray());
      sent.push(await fieldsOf({ body: bytes, headers: { 'content-type': headers.get('content-type') } }));
    }
    return createResponse();
  };
  await createClient({ adapter }).put('http://form.test', { body: () => formOf() });
  expect(sent).toEqual(Array(2).fill(['Zürich', content]));
});

test('its file is closed when the call fails', async () => {
  const file = createReadStream(thisFile);
  await rejection(createClient().post((await serve()).url, { body: formOf(file), signal: AbortSignal.abort() }));
  expect(file.destroyed).toBe(true);
});

test('a source is read no further than has been sent, so it may write over its buffer', async () => {
  const buffer = Buffer.alloc(1);
  const letters = [...'abcdef'];
  const source = new Readable({
    highWaterMark: 0,
    read: () => void setImmediate(() => source.push(letters.length > 0 ? buffer.fill(letters.shift()) : null)),
  });
  const slowAdapter = async ({ body }) => {
    let sent = '';
    for await (const chunk of body) {
      for (const _turn of [1, 2, 3]) await nextTurn();
      sent += Buffer.from(chunk);
    }
    return createResponse({ body: sent });
  };
  const { body } = await createClient({ adapter: slowAdapter }).post('https://a.test', { body: formOf(source) });
  expect(body).toContain('\r\nabcdef\r\n');
});

test('a source that fails without saying why fails the call', async () => {
  const server = await serve();
  const source = new Readable({ read: () => void setImmediate(() => source.emit('error')) });
  expect(await rejection(createClient().post(server.url, { body: formOf(source) }))).toBeInstanceOf(RequestBodyError);
});

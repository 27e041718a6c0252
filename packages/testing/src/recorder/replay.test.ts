import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { createClient, createStack } from '@scallion/core';
import { retry } from '@scallion/retry';
import { recorder, startServer } from '@scallion/testing';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';

/** No name that these spell is a secret's, so nothing may differ in a replay. */
const text = fc.string({ unit: fc.constantFrom(...'ab1 "\'\\{}[]:,=&%+?/<>\n\0é日😀\ufeff'), maxLength: 12 });
const bytes = fc.oneof(
  fc.uint8Array({ maxLength: 40 }),
  text.map((given) => Buffer.from(given)),
  fc.dictionary(text, text, { maxKeys: 2 }).map((value) => Buffer.from(JSON.stringify(value))),
);
const types = ['text/plain; charset=utf-8', 'text/html; charset=latin1', 'application/json', 'image/png'];

/** Few paths and queries, so that equal requests meet. */
const calls = fc.record({
  method: fc.constantFrom('GET', 'GET', 'HEAD', 'POST', 'PUT', 'DELETE'),
  url: fc.constantFrom('/', '/a', '/a/%C3%A9'),
  query: fc.oneof(fc.constant({}), fc.record({ q: text })),
  upload: fc.record({ as: fc.constantFrom('none', 'bytes', 'stream', 'form', 'multipart'), bytes, text }),
  stream: fc.boolean(),
});
const replies = fc.record({
  status: fc.constantFrom(200, 200, 200, 201, 204, 302, 307, 404, 503),
  type: fc.constantFrom(...types),
  note: fc.stringMatching(/^[a-c,;="]{0,8}$/),
  bytes,
  way: fc.constantFrom('whole', 'whole', 'chunked', 'gzip', 'cut', 'reset'),
});

function answer(response, { status = 200, type = 'text/plain', note = '', bytes = 'spare', way = 'whole' } = {}) {
  if (way === 'reset') return void response.destroy();
  // A reused connection that is reset is tried again inside the adapter, where no recorder sees it.
  const headers = { 'content-type': type, 'x-note': note, location: '/a', connection: 'close' };
  response.writeHead(status, { ...headers, ...(way === 'gzip' && { 'content-encoding': 'gzip' }) });
  if (way === 'whole' || way === 'gzip') return void response.end(way === 'gzip' ? gzipSync(bytes) : bytes);
  response.flushHeaders();
  response.write(bytes);
  if (way === 'cut') response.socket.end();
  else response.end();
}

function uploadOf({ as, bytes, text }) {
  if (as === 'stream') return { body: () => new Blob([bytes]).stream() };
  if (as === 'form') return { form: { text } };
  if (as === 'multipart') return { form: { text, file: new Blob([bytes]) } };
  return as === 'bytes' ? { body: bytes } : {};
}

/** All that a caller can tell of each call. */
async function play(client, script) {
  const outcomes = [];
  for (const { upload, ...call } of script) {
    const outcome = {};
    try {
      const response = await client.request({ ...call, ...(call.method.startsWith('P') && uploadOf(upload)) });
      const { status, statusText, headers, attempts, request } = response;
      Object.assign(outcome, { status, statusText, headers: [...headers], attempts, url: request.url.href, body: '' });
      for await (const chunk of response.stream) outcome.body += Buffer.from(chunk).toString('hex');
    } catch (error) {
      outcome.error = error.code ?? error;
    }
    outcomes.push(outcome);
  }
  await client.close();
  return outcomes;
}

test('a replay gives what was recorded, through redirects and retries', { timeout: 60_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'replay-'));
  let waiting = [];
  const server = await startServer((_request, response) => answer(response, waiting.shift()));
  onTestFinished(() => server.close().then(() => rmSync(folder, { recursive: true })));
  const open = (mode) =>
    createClient({
      baseUrl: server.url,
      adapter: recorder({ file: join(folder, 'calls.har'), mode }),
      stack: createStack(retry({ delay: () => 0, budget: false })),
    });

  const scripts = [fc.array(calls, { minLength: 1, maxLength: 5 }), fc.array(replies, { minLength: 3, maxLength: 8 })];
  const isFaithful = fc.asyncProperty(...scripts, async (script, given) => {
    waiting = [...given];
    const recorded = await play(open('record'), script);
    const sent = server.requests.length;
    expect(await play(open('replay'), script)).toEqual(recorded);
    expect(server.requests).toHaveLength(sent);
    expect(recorded.map(({ error }) => error)).not.toContain('CONFIG');
  });
  await fc.assert(isFaithful, { seed: 17, numRuns: 60 });
});

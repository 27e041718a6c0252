import { PassThrough } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { ConfigError, ConnectionError, createResponse, DecodeError, TlsError, undiciAdapter } from '@scallion/core';
import { adapterSuite } from '@scallion/testing';
import { describe, test } from 'vitest';
import { makeCertificate } from '../../../core/test/certificates.js';
import { rejection } from '../../../core/test/serve.js';

const abilities = {
  ...{ streaming: true, streamedUploads: true, decompression: true, keepAlive: true, informational: true },
  ...{ tls: makeCertificate('suite'), close: true },
};

const overlay = (object, changes) =>
  new Proxy(object, {
    get: (_, key) =>
      key in changes ? changes[key] : typeof object[key] === 'function' ? object[key].bind(object) : object[key],
  });
const isStream = (body) => body?.[Symbol.asyncIterator] !== undefined;
const collect = async (stream) => {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
};

// Each makes a broken adapter out of a sound one.
const onRequest = (change) => (send) => async (request, call) => {
  await change(request);
  return send(request, call);
};
const onCall = (change) => (send) => (request, call) => send(request, overlay(call, change(call)));
const onResponse = (change) => (send) => async (request, call) => {
  const response = await send(request, call);
  const { status, statusText, headers } = response;
  const body = response.isStreamed ? response.stream : response.bytes;
  return createResponse({ status, statusText, headers, body, ...(await change(response)) });
};
const onError = (change) => (send) => (request, call) =>
  send(request, call).catch((error) => change(error, () => send(request, call)));
const fail = (error) => Promise.reject(error);

const deaf = onCall(() => ({ onAbort() {}, signal: new AbortController().signal }));
const unlimited = onCall(() => ({ maxResponseBytes: Infinity, wantsStream: () => false }));
const buffering = onCall(() => ({ wantsStream: () => false }));
const bufferUpload = onRequest(async (request) => Reflect.set(request, 'body', await collect(request.body)));
const withTls = (change) => onCall(({ tls }) => ({ tls: change(tls) }));
const rememberTls = (send) => {
  let remembered;
  return withTls((tls) => {
    remembered = { ...remembered, ...tls };
    return remembered;
  })(send);
};

/** What the adapter does wrong, part of the rule's name, part of the complaint, and how to break it so. */
const faults = [
  [
    'sends PATCH as PUT',
    'every method',
    'PATCH',
    onRequest((request) => request.method === 'PATCH' && Reflect.set(request, 'method', 'PUT')),
  ],
  ['encodes the query again', 'byte for byte', 'target', onRequest(({ url }) => url.searchParams.sort())],
  [
    'sets its own user-agent',
    'request headers',
    'user-agent',
    onRequest(({ headers }) => headers.set('user-agent', 'own')),
  ],
  [
    'sends text as Latin-1',
    'text and bytes',
    'body of a POST',
    onRequest((request) => Reflect.set(request, 'body', Buffer.from(request.body, 'latin1'))),
  ],
  [
    'labels a missing body',
    'without a body',
    'content-type',
    onRequest(({ headers }) => headers.set('content-type', 'text/plain')),
  ],
  [
    'sends only the start of a stream',
    'blobs, forms',
    'A Blob',
    onRequest(async (request) => {
      request.headers.delete('content-length');
      request.body = (await collect(request.body)).subarray(0, 65_536);
    }),
  ],
  [
    'ends a body that failed',
    'passed off',
    'as if it were whole',
    (send) => async (request, call) => {
      request.body = await collect(request.body).catch(() => 'The start');
      return deaf(send)(request, call);
    },
  ],
  ['throws on a 4xx', 'every status', 'Bad status', onResponse(({ ok }) => ok || fail(new Error('Bad status')))],
  [
    'joins cookies',
    'set-cookie',
    'set-cookie',
    onResponse(({ headers }) => headers.set('set-cookie', headers.getSetCookie().join(', '))),
  ],
  ['reads bytes as text', 'arrives exactly', '/length', onResponse((response) => ({ body: response.text() }))],
  [
    'follows redirects',
    'redirect',
    '301',
    (send) => async (request, call) => {
      request.url = (await send(request, call)).location;
      return send(request, call);
    },
  ],
  [
    'waits for the body of a HEAD',
    'HEAD, 204',
    'waits for a body',
    onResponse(({ headers }) => headers.has('content-length') && new Promise(() => {})),
  ],
  ['asks for gzip and leaves it', 'not asked for', 'The body', onResponse(({ bytes }) => ({ body: gzipSync(bytes) }))],
  ['buffers without a limit', 'once it passes', 'waits for the rest', unlimited],
  [
    'gives each call the answer that came first',
    'concurrent',
    'The answer to',
    (send) => {
      let first;
      return onResponse(({ bytes }) => {
        first ??= bytes;
        return { body: first };
      })(send);
    },
  ],
  ["throws Node's own error", 'refused', 'Expected ConnectionError', onError(({ cause }) => fail(cause))],
  ['says that everything was sent', 'refused', '`sent`', onError(() => fail(new ConnectionError('Failed')))],
  [
    'says that nothing was sent',
    'connection drops',
    '`sent`',
    onError(() => fail(new ConnectionError('Failed', { sent: false }))),
  ],
  ['sends a POST again', 'connection drops', 'number of POSTs', onError((_error, again) => again())],
  [
    'takes a short body for a whole one',
    'cut short',
    'but it succeeded',
    onError(() => createResponse({ body: 'short' })),
  ],
  ["throws the parser's error", 'not HTTP', 'Expected ConnectionError', onError(({ cause }) => fail(cause))],
  ['ignores an abort', 'an abort', 'still open', deaf],
  ['ignores a timeout', 'a timeout closes', 'still open', deaf],
  ['never calls touch', 'idle timeout', 'call.touch()', onCall(() => ({ touch() {} }))],
  ['buffers a stream', 'as it arrives', 'waits for its body', buffering],
  [
    'reads ahead without bound',
    'reader that pauses',
    'nobody was reading',
    onResponse(({ stream }) => {
      const body = new PassThrough();
      void (async () => {
        for await (const chunk of stream) body.write(chunk);
      })().catch(() => {});
      return { body };
    }),
  ],
  [
    'keeps the socket of a stream that was given up',
    'given up, read or not',
    'still open',
    (send) =>
      onResponse(({ stream }) => ({ body: { [Symbol.asyncIterator]: () => ({ next: () => stream.next() }) } }))(
        deaf(send),
      ),
  ],
  ['buffers an upload', 'as it is made', 'waits for the rest', bufferUpload],
  ['buffers an upload, however long', 'server that pauses', 'nobody was reading', bufferUpload],
  [
    'keeps content-encoding',
    'are dropped',
    'content-encoding',
    onResponse(({ headers }) => headers.set('content-encoding', 'gzip')),
  ],
  [
    'drops an unknown coding',
    'unknown coding',
    'rot13',
    onResponse(({ headers }) => headers.delete('content-encoding')),
  ],
  [
    'blames the network for bad gzip',
    'corrupt',
    'Expected DecodeError',
    onError((error) => fail(error instanceof DecodeError ? new ConnectionError('Failed') : error)),
  ],
  [
    'expands a body without a limit',
    'as it expands',
    'waits for the rest',
    onResponse(async ({ stream }) => ({ body: await collect(stream) })),
  ],
  ['connects for each call', 'reuse', '10 connections', onRequest(({ headers }) => headers.set('connection', 'close'))],
  [
    'fails on a closed connection',
    'idle connection',
    'Socket closed',
    (send) => {
      let calls = 0;
      return (request, call) => (calls++ === 0 ? send(request, call) : fail(new ConnectionError('Socket closed')));
    },
  ],
  ['hides 1xx responses', '1xx', '103', onCall(() => ({ inform() {} }))],
  ['trusts every server', 'unknown certificate', 'but it succeeded', withTls(() => ({ rejectUnauthorized: false }))],
  [
    'reports TLS as any failure',
    'unknown certificate',
    'Expected TlsError',
    onError((error) => fail(error instanceof TlsError ? new ConnectionError('Failed') : error)),
  ],
  ["keeps one call's authority", '`caFile`', 'but it succeeded', rememberTls],
  ["keeps one call's certificate", 'client certificate', 'went out under one', rememberTls],
  ['ignores minVersion', 'minVersion', 'but it succeeded', withTls(({ ca }) => ({ ca }))],
  ['has no close()', 'close()', 'no close()', onCall(() => ({}))],
  [
    'closes nothing',
    'close()',
    'still open',
    (send) => Object.assign(onRequest(({ headers }) => headers)(send), { close: async () => {} }),
  ],
];

const find = (checks, rule) => checks.find(({ name }) => name.includes(rule));

describe.concurrent('adapterSuite', () => {
  test.for(faults)('fails an adapter that %s', async ([, rule, complaint, breakIt], { expect }) => {
    const { name, run } = find(
      adapterSuite(() => breakIt(undiciAdapter()), abilities),
      rule,
    );
    const { code, message } = await rejection(run());
    const start = `Broken rule: ${name}. `;
    expect([code, message.slice(0, start.length)]).toEqual(['ERR_ASSERTION', start]);
    expect(message.slice(start.length)).toContain(complaint);
  });

  test('has a broken adapter here for every rule', ({ expect }) => {
    const checks = adapterSuite(() => undiciAdapter(), abilities);
    expect(new Set(faults.map(([, rule]) => find(checks, rule)))).toEqual(new Set(checks));
  });

  test('passes an adapter that buffers everything, if it claims no more', async ({ expect }) => {
    const uploadWhole = onRequest(
      async (request) => isStream(request.body) && Reflect.set(request, 'body', await collect(request.body)),
    );
    const checks = adapterSuite(() => uploadWhole(buffering(undiciAdapter())));
    await expect(Promise.all(checks.map(({ run }) => run()))).resolves.not.toHaveLength(0);
  });

  test('refuses an unknown ability, and an adapter in place of its factory', ({ expect }) => {
    expect(() => adapterSuite(() => undiciAdapter(), { streams: true })).toThrow(/streams/);
    expect(() => adapterSuite(undiciAdapter())).toThrow(ConfigError);
  });
});

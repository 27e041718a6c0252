import { Readable } from 'node:stream';
import { cache, httpCache } from '@scallion/cache';
import { ConfigError, createClient } from '@scallion/core';
import { standard } from '@scallion/standard';
import { startServer } from '@scallion/testing';
import { expect, it, onTestFinished } from 'vitest';
import { key, startSignedService } from '../test/signed-service.js';
import { SIGNATURE_HEADER, SignatureError, signing } from './index.js';

const usual = () => standard({ retry: { backoff: { base: 1 } } }).use(signing(key));

async function connect(answer, stack = usual()) {
  const service = await startSignedService(answer);
  onTestFinished(() => service.close());
  return { client: createClient({ baseUrl: service.url, stack }), requests: service.requests };
}

it.each([
  ['no body', {}],
  ['a query and a fragment', { url: '/a b/é?q=1 2#part', query: { tags: ['x', 'ü'] } }],
  ['an empty query', { url: '/orders?' }],
  ['a value', { body: { name: 'Zoë' } }],
  ['text', { body: 'Zoë' }],
  ['part of a buffer', { body: new Uint8Array([1, 2, 3, 4]).subarray(1, 3) }],
  ['an ArrayBuffer', { body: new ArrayBuffer(3) }],
  ['URLSearchParams', { body: new URLSearchParams({ q: 'a b~é' }) }],
  ['a form', { form: { q: 'a b~é', tags: [1, 2] } }],
])('signs a request with %s as it goes on the wire', async (_what, request) => {
  const { client } = await connect();
  expect((await client.request({ method: 'POST', url: '/orders', ...request })).body).toEqual({ ok: true });
});

it.each([
  ['a stream', { body: Readable.from(['a']) }],
  ['a function', { body: () => 'a' }],
  ['a Blob', { body: new Blob(['a']) }],
  ['a multipart form', { form: { file: new Blob(['a']) } }],
  ['a value that no codec encodes', { body: { a: 1 }, json: false }],
])('refuses %s, and sends nothing', async (_what, options) => {
  const { client, requests } = await connect();
  await expect(client.post('/orders', options)).rejects.toThrow(/can digest only/);
  expect(requests).toEqual([]);
});

it('signs each retry afresh', async () => {
  const statuses = [503, 503, 200];
  const { client, requests } = await connect(() => ({ status: statuses.shift() }));
  await client.put('/orders/7', { body: { paid: true } });
  expect(new Set(requests.map(({ headers }) => headers[SIGNATURE_HEADER])).size).toBe(3);
});

it.each([
  ['no signature', { headers: { [SIGNATURE_HEADER]: undefined } }],
  ['a signature of another length', { headers: { [SIGNATURE_HEADER]: 'short' } }],
  ['another content type', { headers: { 'content-type': 'text/html' } }],
  ['another body', { swappedBody: 'not JSON' }],
  ['another body for a 404', { status: 404, swappedBody: '{}' }],
])('rejects a response with %s, and keeps it from the caller', async (_what, answer) => {
  const { client } = await connect(() => answer);
  const { error } = await client.safe.get('/orders/7');
  expect(error).toBeInstanceOf(SignatureError);
  expect(error.code).toBe('SIGNATURE');
  expect(error.response?.body).toBeUndefined();
});

it('rejects the genuine answer to an earlier request', async () => {
  let headers = {};
  const { client } = await connect(() => ({ headers }));
  headers = { [SIGNATURE_HEADER]: (await client.get('/orders/7')).headers.get(SIGNATURE_HEADER) };
  await expect(client.get('/orders/7')).rejects.toThrow(/a wrong signature/);
});

it("retries a gateway's unsigned 503, and drops its body", async () => {
  const { client } = await connect(() => ({ status: 503, headers: { [SIGNATURE_HEADER]: undefined } }));
  await expect(client.get('/orders/7')).rejects.toMatchObject({ status: 503, attempts: 3, body: undefined });
});

it('checks a compressed response by its plain bytes', async () => {
  const { client } = await connect(() => ({ headers: { 'content-encoding': 'gzip' } }));
  expect((await client.get('/orders/7')).body).toEqual({ ok: true });
});

it('streams a response only for a call that gives up the check', async () => {
  const { client, requests } = await connect();
  await expect(client.get('/export', { stream: true })).rejects.toThrow(/uncheckedStream/);
  await expect(client.get('/export', { onBody() {} })).rejects.toThrow(/uncheckedStream/);
  expect(requests).toEqual([]);
  const { stream } = await client.get('/export', { stream: true, signing: { uncheckedStream: true } });
  expect(String(Buffer.concat(await Readable.from(stream).toArray()))).toBe('{"ok":true}');
});

it('signs each hop of a redirect', async () => {
  const { client } = await connect(({ url }) => (url === '/old' ? { status: 307, headers: { location: '/new' } } : {}));
  expect((await client.post('/old', { body: { a: 1 } })).url.pathname).toBe('/new');
});

it('does not follow an unsigned redirect', async () => {
  const headers = { location: '/new', [SIGNATURE_HEADER]: undefined };
  const { client, requests } = await connect(() => ({ status: 307, headers }));
  await expect(client.get('/old')).rejects.toThrow(SignatureError);
  expect(requests).toHaveLength(1);
});

it('sends no signature after a redirect to another origin, and takes no answer from there', async () => {
  const other = await startServer();
  onTestFinished(() => other.close());
  const { client } = await connect(() => ({ status: 307, headers: { location: other.url } }));
  await expect(client.get('/old')).rejects.toThrow(SignatureError);
  expect(other.requests[0].headers).not.toHaveProperty(SIGNATURE_HEADER);
});

it.each([cache, httpCache])('lets %o keep only checked responses, and for one key', async (makeCache) => {
  const stack = usual().insertAfter('json', makeCache({ ignoreHeaders: [SIGNATURE_HEADER] }));
  const answers = [{ swappedBody: '{}' }];
  const headers = { 'cache-control': 'max-age=600' };
  const { client } = await connect(() => ({ headers, ...answers.shift() }), stack);
  await expect(client.get('/prices')).rejects.toThrow(SignatureError);
  expect(await client.get('/prices')).toMatchObject({ source: 'network', body: { ok: true } });
  expect(await client.get('/prices')).toMatchObject({ source: 'cache', body: { ok: true } });

  await expect(client.get('/prices', { signing: false })).rejects.toMatchObject({ status: 401 });
  const other = client.with({ stack: stack.replace('signing', signing({ ...key, keyId: 'shipping' })) });
  expect((await other.get('/prices')).source).toBe('network');
});

it('refuses a place where it would be wrong', () => {
  expect(() => standard().insertBefore('retry', signing(key))).toThrow(ConfigError);
});

it('names a bad setting without printing it', () => {
  expect(() => signing({ ...key, secret: 'hunter2' })).toThrow(/^(?!.*hunter2).*secret/s);
});

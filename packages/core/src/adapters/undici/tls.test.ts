import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TLSSocket } from 'node:tls';
import { ConfigError, createClient, TlsError } from '@scallion/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { listen } from '../../../test/listen.js';
import { rejection, serve } from '../../../test/serve.js';

const tls = makeCertificate('server');
const alice = makeCertificate('alice');
const bob = makeCertificate('bob');
const ca = tls.cert;
const client = createClient({ proxy: false });

/** Notes whose certificate came with each request, and redirects to what follows `?`. */
async function serveNoting(names: unknown[]) {
  return serve(
    ({ socket, url = '' }, response) => {
      names.push((socket as TLSSocket).getPeerCertificate().subject?.CN);
      const location = url.split('?')[1];
      response.writeHead(location ? 302 : 200, location ? { location } : {}).end();
    },
    { tls: { ...tls, requestCert: true, rejectUnauthorized: false } },
  );
}

test('trust given to one call does not reach the next', async () => {
  const { url } = await serve(undefined, { tls });
  const folder = mkdtempSync(join(tmpdir(), 'scallion-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const caFile = join(folder, 'ca.pem');
  writeFileSync(caFile, ca);
  for (const trust of [{ ca }, { ca: [bob.cert, Buffer.from(ca)] }, { caFile }, { rejectUnauthorized: false }]) {
    expect((await client.get(url, { tls: trust })).status).toBe(200);
    expect(await rejection(client.get(url))).toMatchObject({ code: 'TLS', sent: false });
  }
});

test("a call's options merge over the client's", async () => {
  const { url } = await serve(undefined, { tls: { ...tls, maxVersion: 'TLSv1.2' } });
  const trusting = client.with({ tls: { ca } });
  expect((await trusting.get(url)).status).toBe(200);
  expect(await rejection(trusting.get(url, { tls: { minVersion: 'TLSv1.3' } }))).toBeInstanceOf(TlsError);
  expect(await rejection(trusting.get(url, { tls: { ca: bob.cert } }))).toBeInstanceOf(TlsError);
});

test('the certificate is checked for the name in `host`', async () => {
  const { url } = await serve(undefined, { tls });
  expect((await client.get(url, { tls: { ca }, headers: { host: 'localhost' } })).status).toBe(200);
  expect(await rejection(client.get(url, { tls: { ca }, headers: { host: 'other.test' } }))).toBeInstanceOf(TlsError);
});

test.each([
  ['a path as `ca`', { ca: 'ca.pem' }],
  ['a damaged `ca`', { ca: ca.replace(/\n.{20}/, '\n') }],
  ['a key as `ca`', { ca: tls.key }],
  ['a missing file', { caFile: join(tmpdir(), 'scallion-absent.pem') }],
  ['`cert` alone', { cert: alice.cert }],
  ["another's key", { cert: alice.cert, key: bob.key }],
])('%s is a ConfigError', async (_name, bad) => {
  const server = await serve(undefined, { tls });
  expect(await rejection(client.get(server.url, { tls: bad }))).toBeInstanceOf(ConfigError);
  expect(server.connections).toBe(0);
});

test('only calls with equal options share a connection', async () => {
  const names: unknown[] = [];
  const server = await serveNoting(names);
  for (const identity of [alice, bob, {}, alice]) await client.get(server.url, { tls: { ca, ...identity } });
  expect(names).toEqual(['alice', 'bob', undefined, 'alice']);
  expect(server.connections).toBe(3);
});

test("a client certificate is shown to the base URL's origin only, and not after a redirect from another", async () => {
  const names: unknown[] = [];
  const [home, other] = [await serveNoting(names), await serveNoting(names)];
  const service = createClient({ baseUrl: home.url, proxy: false, tls: { ca, ...alice } });
  await service.get(`/?${other.url}`);
  await service.get(`${other.url}/?${home.url}`);
  expect(names).toEqual(['alice', undefined, undefined, undefined]);
});

test('a handshake that never ends is closed by the connect timeout, and by an abort', async () => {
  const { url, sockets } = await listen(
    createServer((socket) => socket.resume()),
    'https',
  );
  expect(await rejection(client.get(url, { timeout: { connect: 100 } }))).toMatchObject({ phase: 'connect' });
  const abort = new AbortController();
  const aborted = rejection(client.get(url, { signal: abort.signal }));
  await vi.waitFor(() => expect(sockets).toHaveLength(2));
  abort.abort();
  expect((await aborted).code).toBe('ABORTED');
  await vi.waitFor(() => expect(sockets.map(({ destroyed }) => destroyed)).toEqual([true, true]));
});

import { createSecureServer } from 'node:http2';
import { ConfigError, createClient, TlsError, undiciAdapter } from '@scallion/core';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { makeCertificate } from '../../../test/certificates.js';
import { listen } from '../../../test/listen.js';
import { serveProxy } from '../../../test/proxy.js';
import { rejection, serve } from '../../../test/serve.js';

const tls = makeCertificate('server');
const newClient = () => createClient({ tls: { ca: tls.cert } });
const withCredentials = (url: string) => url.replace('//', '//a%40b:p%3Aw@');
const BASIC = `Basic ${btoa('a@b:p:w')}`;

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (/_proxy$/i.test(name)) vi.stubEnv(name, undefined);
});
afterEach(() => void vi.unstubAllEnvs());

test.each(['http_proxy', 'HTTP_PROXY'])(
  '%s gets plain requests by their full URL, unless `proxy` is false',
  async (name) => {
    const [proxy, server] = [await serveProxy(), await serve()];
    vi.stubEnv(name, withCredentials(proxy.url));
    const client = newClient();
    await client.get(`${server.url}/a?b`);
    await client.get(`${server.url}/direct`, { proxy: false });
    const headers = { host: new URL(server.url).host, 'proxy-authorization': BASIC };
    expect(proxy.requests).toMatchObject([{ url: `${server.url}/a?b`, headers }]);
    expect(server.requests).toMatchObject([{ url: '/direct' }]);
  },
);

test.each([undefined, tls])(
  'a tunnel is reused, and each side sees only its own credentials (%#)',
  async (proxyTls) => {
    const [proxy, server] = [await serveProxy({ tls: proxyTls }), await serve(undefined, { tls })];
    vi.stubEnv('HTTPS_PROXY', withCredentials(proxy.url));
    const client = newClient();
    for (const _ of [1, 2]) await client.get(server.url, { auth: { bearer: 'token' } });
    expect(proxy.requests).toMatchObject([{ method: 'CONNECT', headers: { 'proxy-authorization': BASIC } }]);
    expect(proxy.requests[0]?.headers).not.toHaveProperty('authorization');
    expect(server.requests[1]?.headers).not.toHaveProperty('proxy-authorization');
    await client.close();
    await vi.waitFor(() => expect(server.openConnections).toBe(0));
  },
);

test.each([undefined, tls])('HTTP/2 goes through a tunnel (%#)', async (proxyTls) => {
  const proxy = await serveProxy({ tls: proxyTls });
  const { url } = await listen(
    createSecureServer(tls, (_request, response) => response.end('2')),
    'https',
  );
  const { bytes } = await newClient().get(url, { proxy: proxy.url, adapter: undiciAdapter({ http2: true }) });
  expect([Buffer.from(bytes).toString(), proxy.requests.length]).toEqual(['2', 1]);
});

test('the server behind a tunnel is still verified', async () => {
  const [proxy, server] = [await serveProxy(), await serve(undefined, { tls })];
  expect(await rejection(createClient().get(server.url, { proxy: proxy.url }))).toBeInstanceOf(TlsError);
});

test('a refused tunnel names the status and hides the password', async () => {
  const [proxy, server] = [await serveProxy({ refuse: 407 }), await serve(undefined, { tls })];
  const error = await rejection(newClient().get(server.url, { proxy: withCredentials(proxy.url) }));
  expect(error).toMatchObject({ code: 'CONNECTION', sent: false, message: expect.stringContaining('with 407') });
  expect(error.message).not.toContain('p%3Aw');
});

test.each([
  ['*', '127.0.0.1', true],
  ['a.test, 127.0.0.1', '127.0.0.1', true],
  ['127.0.0.0/8', '127.0.0.1', true],
  ['.LOCALHOST', 'localhost', true],
  ['host', 'localhost', false],
  ['127.0.0.1:1', '127.0.0.1', false],
  ['0.0.1,127.0.0.0/99,::1', '127.0.0.1', false],
])('NO_PROXY=%s exempts %s: %s', async (list, host, isExempt) => {
  const [proxy, server] = [await serveProxy(), await serve()];
  vi.stubEnv('http_proxy', new URL(proxy.url).host);
  vi.stubEnv('NO_PROXY', list);
  await newClient().get(server.url.replace('127.0.0.1', host));
  expect([server.requests.length, proxy.requests.length]).toEqual(isExempt ? [1, 0] : [0, 1]);
});

test('the choice is made again at each redirect', async () => {
  const [proxy, far] = [await serveProxy(), await serve(undefined, { tls })];
  const near = await serve((_request, response) => response.writeHead(302, { location: far.url }).end(), { tls });
  vi.stubEnv('https_proxy', proxy.url);
  vi.stubEnv('no_proxy', new URL(near.url).host);
  await newClient().get(near.url);
  expect(proxy.requests.map(({ url }) => url)).toEqual([new URL(far.url).host]);
});

test('a proxy of another protocol is a ConfigError, not a direct call', async () => {
  const [proxy, server] = [await serveProxy(), await serve()];
  vi.stubEnv('http_proxy', proxy.url.replace('http', 'socks5'));
  expect(await rejection(newClient().get(server.url))).toBeInstanceOf(ConfigError);
});

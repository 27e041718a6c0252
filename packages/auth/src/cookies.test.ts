import { cache, dedupe, httpCache } from '@scallion/cache';
import { createClient, redirects } from '@scallion/core';
import { retry } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { CookieJar } from 'tough-cookie';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../core/test/serve.js';
import { clientOf } from '../test/service.js';
import { cookies } from './index.js';

/** Answers with the cookies that it got. The query says what to `set`, and where to redirect `to`. */
function serveEcho() {
  return serve((request, response) => {
    const query = new URL(request.url, 'http://any').searchParams;
    response.setHeader('set-cookie', query.getAll('set'));
    if (query.has('to')) response.writeHead(302, { location: query.get('to') });
    else response.setHeader('cache-control', 'max-age=60');
    response.end(request.headers.cookie ?? '');
  });
}
const sentTo = (server) => server.requests.map(({ headers }) => headers.cookie);

describe.for([
  ['in the standard stack', (layer) => [standard().insertAfter('json', layer)]],
  ['outside redirects()', (layer) => [standard().use(layer).use(redirects())]],
  ['inside redirects()', (layer) => [standard().use(redirects()).use(layer)]],
])('%s', ([, stackOf]) => {
  const make = (server, jar = new CookieJar(), options = {}) =>
    createClient({ baseUrl: server.url, stack: stackOf(cookies({ jar }))[0], proxy: false, ...options });

  it('sends what a redirect sets with the next hop, and drops what it removes', async () => {
    const client = make(await serveEcho());
    expect((await client.get('/', { query: { set: 'a=1', to: '/home' } })).text()).toBe('a=1');
    expect((await client.get('/', { query: { set: 'a=; Max-Age=0', to: '/home' } })).text()).toBe('');
  });

  it.for([[[]], [['cookie']]])('gives each host its own cookies, with forwardHeaders %j', async ([forwardHeaders]) => {
    const server = await serveEcho();
    const abroad = server.url.replace('127.0.0.1', 'localhost');
    const jar = new CookieJar();
    await jar.setCookie('home=1', server.url);
    await jar.setCookie('abroad=1', abroad);
    const to = `${abroad}/?${new URLSearchParams({ set: 'more=1', to: server.url })}`;
    await make(server, jar, { forwardHeaders }).get('/', { query: { to } });
    expect(sentTo(server)).toEqual(['home=1', 'abroad=1', 'home=1']);
    expect(await jar.getCookieString(abroad)).toBe('abroad=1; more=1');
  });

  it("keeps to a cookie's path, and lets the caller's cookie win by name", async () => {
    const server = await serveEcho();
    const jar = new CookieJar();
    for (const line of ['deep=1; Path=/deep', 'a=jar', 'b=jar']) await jar.setCookie(line, server.url);
    await make(server, jar).get('/deep', { query: { to: '/' }, headers: { cookie: 'a=own' } });
    expect(sentTo(server)).toEqual(['a=own; deep=1; b=jar', 'a=own; b=jar']);
  });
});

it('sends a retry with what the failure set, and adds no other header', async () => {
  const server = await serve(({ headers }, response) => {
    response.writeHead(headers.cookie ? 200 : 503, { 'set-cookie': 'node=2' }).end();
  });
  await clientOf(server, cookies({ jar: new CookieJar() }), retry({ backoff: { base: 1 } })).get('/');
  await clientOf(server).get('/');
  expect(sentTo(server)).toEqual([undefined, 'node=2', undefined]);
  expect(server.requests[0].headers).toEqual(server.requests[2].headers);
});

it('ignores cookies that are malformed or for another domain, and returns bytes as they came', async () => {
  const client = clientOf(await serveEcho(), cookies({ jar: new CookieJar() }));
  const set = ['', 'x=1; Domain=other.example', 'name=\xe6\x97\xa5x'].map((line) => ['set', line]);
  await client.get(`/?${new URLSearchParams(set)}`);
  expect((await client.get('/')).text()).toMatch(/^name=[^;]+x$/);
});

describe.for([
  ['cache', () => cache({ ttl: 60_000 })],
  ['httpCache', () => httpCache()],
  ['dedupe', () => dedupe({ remember: true })],
])('through %s', ([, makeCache]) => {
  it('shares nothing between jars, even empty ones, and gives each its own hits', async () => {
    const server = await serveEcho();
    const shared = makeCache();
    const clients = [1, 2].map(() => clientOf(server, cookies({ jar: new CookieJar() }), shared));
    for (let round = 0; round < 3; round++) await Promise.all(clients.map((client) => client.get('/')));
    expect(server.requests).toHaveLength(2);
  });

  it("does not answer a jar's new session with its old one's", async () => {
    const server = await serveEcho();
    const jar = new CookieJar();
    const client = clientOf(server, cookies({ jar }), makeCache());
    for (const session of ['user=ann', 'user=bob']) {
      await jar.setCookie(session, server.url);
      expect((await client.get('/')).text()).toBe(session);
    }
  });

  it('never keeps a cached set-cookie', async () => {
    const server = await serveEcho();
    const jar = new CookieJar();
    const client = clientOf(server, cookies({ jar }), makeCache());
    const page = () => client.get('/page', { query: { set: 'v=old; Path=/app' } });
    await page();
    await jar.setCookie('v=new; Path=/app', server.url);
    await page();
    expect(server.requests).toHaveLength(1);
    expect(await jar.getCookieString(`${server.url}/app`)).toBe('v=new');
  });

  it('refuses to stand inside', () => {
    const build = () => clientOf({ url: 'http://127.0.0.1' }, makeCache(), cookies({ jar: new CookieJar() }));
    expect(build).toThrow(/"cookies" must go outside/);
  });
});

it("shares a failed connection between one jar's calls", async () => {
  const server = await serve((_request, response) => response.destroy());
  const client = clientOf(server, cookies({ jar: new CookieJar() }), dedupe());
  const errors = await Promise.all([rejection(client.get('/')), rejection(client.get('/'))]);
  expect(errors).toMatchObject([{ code: 'CONNECTION' }, { code: 'CONNECTION' }]);
  expect(server.requests).toHaveLength(1);
});

it('sends nothing where the jar cannot be read', async () => {
  const server = await serveEcho();
  const cause = new Error('down');
  const jar = { getCookieString: () => Promise.reject(cause), setCookie() {} };
  expect(await rejection(clientOf(server, cookies({ jar })).get('/'))).toMatchObject({ code: 'TOKEN', cause });
  expect(server.requests).toEqual([]);
});

it('answers, and tells onError, where the jar cannot be written', async () => {
  const cause = new Error('full');
  const onError = vi.fn(() => Promise.reject(new Error('also broken')));
  const jar = { getCookieString: () => '', setCookie: () => Promise.reject(cause) };
  expect((await clientOf(await serveEcho(), cookies({ jar, onError })).get('/?set=a=1')).status).toBe(200);
  expect(onError.mock.calls).toEqual([[cause]]);
});

it('answers where the jar cannot be written, and without onError fails the request that would lack the cookie', async () => {
  const server = await serveEcho();
  const cause = new Error('full');
  const jar = { getCookieString: () => '', setCookie: () => Promise.reject(cause) };
  const client = clientOf(server, cookies({ jar }));
  expect((await client.get('/?set=a=1')).status).toBe(200);
  const error = await rejection(client.get('/'));
  expect(error).toMatchObject({ code: 'TOKEN', cause, message: expect.stringContaining('failed to keep') });
  expect(server.requests).toHaveLength(1);
  expect((await client.get('/')).status).toBe(200);
});

it('ends at the deadline where the jar hangs', async () => {
  const jar = { getCookieString: () => '', setCookie: () => new Promise(() => {}) };
  const call = clientOf(await serveEcho(), cookies({ jar })).get('/?set=a=1', { timeout: { total: 100 } });
  expect(await rejection(call)).toMatchObject({ code: 'TIMEOUT' });
});

it('refuses what is no jar', () => {
  expect(() => cookies({ jar: new Map() })).toThrow(/getCookieString/);
});

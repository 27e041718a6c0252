import { Readable } from 'node:stream';
import { before, createClient, createStack, defineMiddleware, RedirectError, redirects } from '@scallion/core';
import { describe, expect, it } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

/** `/302?to=X` redirects to X; anything else answers with its path. */
const redirector = (request, response) => {
  const url = new URL(request.url, 'http://any');
  if (!/^\/3\d\d$/.test(url.pathname)) return response.setHeader('content-type', 'text/plain').end(url.pathname);
  const location = url.searchParams.get('to');
  response.writeHead(Number(url.pathname.slice(1)), location === null ? {} : { location }).end('moved');
};
const hop = (status, to) => `/${status}?to=${encodeURIComponent(to)}`;
const signs = before('signs', (request) => request.headers.append('x-signature', 'inner'));

describe.each([
  ['added by the client', createStack(signs)],
  ['placed in the stack', createStack(redirects(), signs)],
])('redirects, %s', (_name, stack) => {
  const start = async (options = {}) => {
    const [a, b] = [await serve(redirector), await serve(redirector)];
    return { a, b, client: createClient({ baseUrl: a.url, stack, ...options }) };
  };

  it('are followed, listed in via, and count as one attempt', async () => {
    const { a, client } = await start({ auth: { bearer: 't' } });
    const response = await client.get(hop(301, hop(302, '/end')));
    expect(response).toMatchObject({ body: '/end', attempts: 1 });
    expect(response.url.href).toBe(`${a.url}/end`);
    expect(response.via.map(({ url }) => url.pathname)).toEqual(['/301', '/302']);
    expect(a.requests[2].headers).toMatchObject({ authorization: 'Bearer t', 'x-signature': 'inner' });
  });

  it('take only harmless headers to another origin, and back from it', async () => {
    const headers = { cookie: 'a=1', 'x-api-key': 'k', 'x-trace': '1', 'accept-language': 'fi' };
    const { a, b, client } = await start({ auth: { bearer: 't' }, headers, forwardHeaders: ['X-Trace'] });
    await client.get(hop(302, b.url.replace('//', '//u:p@') + hop(302, `${a.url}/back`)));
    for (const request of [b.requests[0], a.requests[1]]) {
      expect(Object.keys(request.headers).sort()).toEqual([
        'accept-encoding',
        'accept-language',
        'connection',
        'host',
        'user-agent',
        'x-trace',
      ]);
    }
  });

  it('treat a link from another origin the same way', async () => {
    const { a, b } = await start();
    const client = createClient({ stack, auth: { bearer: 't' } });
    for (const { url } of [a, b]) await client.get(url, { linkedFrom: new URL(a.url) });
    expect([a, b].map(({ requests }) => requests[0].headers.authorization)).toEqual(['Bearer t', undefined]);
  });

  it.each([301, 302, 303])('turn a POST into a bare GET on a %i, for all later hops', async (status) => {
    const { a, client } = await start();
    await client.post(hop(status, hop(307, '/end')), {
      body: Readable.from(['x']),
      headers: { 'content-language': 'fi', 'content-type': 'a/b' },
    });
    expect(a.requests.map(({ method }) => method)).toEqual(['POST', 'GET', 'GET']);
    expect(Object.keys(a.requests[2].headers).filter((name) => /^(content|transfer)/.test(name))).toEqual([]);
  });

  it.each([
    ['POST', 307, 'abc'],
    ['POST', 308, () => Readable.from(['a', 'bc'])],
    ['PUT', 302, new Blob(['abc'])],
  ])('keep %s and its body on a %i', async (method, status, body) => {
    const { a, client } = await start();
    await client.request({ method, url: hop(status, '/end'), body });
    expect(a.requests.map((request) => `${request.method} ${request.body}`)).toEqual([
      `${method} abc`,
      `${method} abc`,
    ]);
  });

  it.each([
    [/stream cannot be sent twice/, hop(307, '/end'), () => ({ body: Readable.from(['x']) })],
    [/More than 1 redirects/, hop(307, hop(307, '/end')), () => ({ redirects: 1 })],
    [/not an HTTP URL/, hop(302, 'file:///etc/hosts'), () => ({})],
    [/not an HTTP URL/, hop(302, 'http://['), () => ({})],
  ])('fail with %s', async (message, url, options) => {
    const { client } = await start();
    const error = await rejection(client.post(url, options()));
    expect(error).toBeInstanceOf(RedirectError);
    expect(error.message).toMatch(message);
    expect(error.response.isRedirect).toBe(true);
  });

  it('stay home under sameOrigin', async () => {
    const { b, client } = await start({ sameOrigin: true });
    expect(await rejection(client.get(hop(302, b.url)))).toBeInstanceOf(RedirectError);
    expect(b.requests).toHaveLength(0);
  });

  it('hand a 3xx back when switched off, or when it has no location', async () => {
    const { a, client } = await start();
    for (const off of [0, false])
      expect((await client.get(hop(302, '/end'), { redirects: off })).location.href).toBe(`${a.url}/end`);
    expect((await client.get('/302')).status).toBe(302);
  });

  it('read a location in raw UTF-8', async () => {
    const { client } = await start();
    expect((await client.get(hop(302, Buffer.from('/résumé').toString('latin1')))).body).toBe('/r%C3%A9sum%C3%A9');
  });

  it('give onBody only the last response', async () => {
    const { client } = await start();
    const chunks = [];
    await client.get(hop(302, '/end'), { onBody: (chunk) => chunks.push(chunk), streamStatuses: () => true });
    expect(Buffer.concat(chunks).toString()).toBe('/end');
  });
});

it('adds redirects outside a layer that asks to run for each hop', async () => {
  const server = await serve(redirector);
  const paths = [];
  const eachHop = defineMiddleware({
    name: 'eachHop',
    inside: ['redirects'],
    handle: (ctx, next) => paths.push(ctx.request.url.pathname) && next(),
  });
  await createClient({ stack: createStack(eachHop) }).get(server.url + hop(302, '/end'));
  expect(paths).toEqual(['/302', '/end']);
});

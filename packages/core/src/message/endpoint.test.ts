import { ConfigError, ConnectionError, createClient, createResponse, createStack, fetchAdapter } from '@scallion/core';
import { expect, it } from 'vitest';

const ENDPOINT = '127.0.0.1:8443';
const pin =
  (endpoint = ENDPOINT) =>
  (ctx, next) => {
    ctx.request.endpoint = endpoint;
    return next();
  };
const clientOf = (adapter, ...layers) =>
  createClient({ baseUrl: 'https://a.test', adapter, stack: createStack(...layers) });
const echo = async ({ url, endpoint }) => {
  const location = url.searchParams.get('to');
  return createResponse(location ? { status: 302, headers: { location } } : { status: 200, body: String(endpoint) });
};

it('clones, spreads and same-origin redirects keep an endpoint', async () => {
  const seen = [];
  const look = (ctx, next) => {
    seen.push({ ...ctx.request }.endpoint, { ...ctx.request }.clone().endpoint, { ...ctx.request.clone() }.endpoint);
    return next(ctx.fork());
  };
  const client = clientOf((request) => echo({ ...request }.clone()), pin(), look);
  expect((await client.get('/', { query: { to: '/next' } })).text()).toBe(ENDPOINT);
  expect(seen).toEqual([ENDPOINT, ENDPOINT, ENDPOINT]);
});

it('a redirect, a layer or a wrapper that leads to another origin drops it', async () => {
  const url = new URL('https://b.test/');
  const move = (ctx, next) => {
    ctx.request.url.hostname = 'b.test';
    return next();
  };
  const answers = await Promise.all([
    clientOf(echo, pin()).get('/', { query: { to: url.href } }),
    clientOf(echo, pin(), move).get('/'),
    clientOf((request) => echo({ ...request, url }.clone()), pin()).get('/'),
  ]);
  expect(answers.map((answer) => answer.text())).toEqual(['undefined', 'undefined', 'undefined']);
});

it.for(['', 'a', 'a:0', 'a:65536', 'http://a:1', 'a:1/', 'u@a:1', '::1:80', '[x]:1', 'a b:1', 'a:1\n', 80, null])(
  '%j is no endpoint',
  (endpoint) => expect(clientOf(echo, pin(endpoint)).get('/')).rejects.toThrow(/`endpoint` must be a host and a port/),
);

it('fetchAdapter refuses an endpoint before sending', async () => {
  let sent = 0;
  const adapter = fetchAdapter({ fetch: async () => new Response(String(sent++)) });
  await expect(clientOf(adapter, pin()).get('/')).rejects.toThrow(/fetchAdapter\(\) cannot dial/);
  expect(sent).toBe(0);
});

it('an adapter that ignores an endpoint fails the call, and is not sent another', async () => {
  let sent = 0;
  const deaf = async (request) => createResponse({ status: 200, body: `${request.clone().method} ${sent++}` });
  await expect(clientOf(deaf, pin()).get('/')).rejects.toThrow(/ignores `request.endpoint`.*answered with 200/);
  await expect(clientOf(deaf, pin()).get('/')).rejects.toThrow(/was not sent/);
  expect(sent).toBe(1);
  expect((await clientOf(deaf).get('/')).status).toBe(200);
});

it('a failure to reach the wrong host is blamed on the adapter that ignored the endpoint', async () => {
  const deaf = () => Promise.reject(new ConnectionError('No such host', { sent: false }));
  await expect(clientOf(deaf, pin()).get('/')).rejects.toBeInstanceOf(ConfigError);
});

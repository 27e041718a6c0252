import { inspect } from 'node:util';
import { before, createClient, createStack, fetchAdapter, undiciAdapter } from '@scallion/core';
import { stubAdapter } from '@scallion/testing';
import { describe, expect, it } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const clientFor = (server, options = {}) => createClient({ baseUrl: server.url, proxy: false, ...options });

describe('a request', () => {
  it('keeps its URL and body when it is spread', async () => {
    const copies = [];
    const stack = createStack(before('copy', (request) => copies.push({ ...request })));
    const response = await clientFor(await serve(), { stack }).post('/a', { body: 'b' });
    copies.push({ ...response.request });
    expect(copies.map(({ method, url, body }) => `${method} ${url.pathname} ${body}`)).toEqual([
      'POST /a b',
      'POST /a b',
    ]);
  });

  it('deeply equals another only if their URLs match', async () => {
    const client = clientFor(await serve());
    const [first, same, other] = await Promise.all(['/a', '/a', '/b'].map((path) => client.get(path)));
    expect(first.request).toEqual(same.request);
    expect(first.request).not.toEqual(other.request);
  });

  it("goes out with a layer's method in upper case, and not at all to a URL that is not HTTP", async () => {
    const server = await serve();
    const sendWith = (change) =>
      clientFor(server, { stack: createStack(before('change', (request) => Object.assign(request, change))) }).get('/');
    await sendWith({ method: 'patch' });
    expect((await rejection(sendWith({ url: new URL('file:///a') }))).code).toBe('CONFIG');
    expect(server.requests.map(({ method }) => method)).toEqual(['PATCH']);
  });
});

describe.each([
  ['undiciAdapter', undiciAdapter],
  ['fetchAdapter', fetchAdapter],
])('%s, given a spread copy of a request', (_name, makeAdapter) => {
  function changing(change) {
    const inner = makeAdapter();
    return (request, call) => inner({ ...request, ...change }, call);
  }

  it("sends the copy's headers to the copy's URL", async () => {
    const [home, other] = [await serve(), await serve()];
    const adapter = changing({ url: new URL('/b', other.url), headers: new Headers({ 'x-a': '1' }) });
    await clientFor(home, { adapter }).post('/a', { body: 'c' });
    expect(home.requests).toEqual([]);
    expect(other.requests).toMatchObject([{ url: '/b', headers: { 'x-a': '1' }, body: Buffer.from('c') }]);
  });

  it('fails with a request that prints no secret', async () => {
    const server = await serve((request) => request.socket.destroy());
    const error = await rejection(clientFor(server, { adapter: changing({}) }).post('/?token=hush', { body: 'hush' }));
    expect([error.code, error.request.origin]).toEqual(['CONNECTION', server.url]);
    expect(inspect(error.request) + JSON.stringify(error.request)).not.toContain('hush');
  });
});

it('a stub takes a spread copy of a request', async () => {
  const stubs = stubAdapter();
  stubs.on('GET', '/a').reply(201);
  const client = createClient({ adapter: (request, call) => stubs({ ...request }, call) });
  expect((await client.get('http://localhost/a')).status).toBe(201);
});

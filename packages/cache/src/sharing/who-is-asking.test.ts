import { once } from 'node:events';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bearer, clientCredentials } from '@scallion/auth';
import { cache, dedupe, httpCache } from '@scallion/cache';
import { before, createClient, createStack, defineMiddleware, redirects, undiciAdapter } from '@scallion/core';
import { json } from '@scallion/json';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { serve } from '../../../core/test/serve.js';
import { mapStore, rig, stopClock } from '../../test/rig.js';

const KEEPERS = [
  ['cache', (settings = {}) => cache(settings)],
  ['httpCache', (settings = {}) => httpCache({ shared: false, ...settings })],
  ['the memo', () => dedupe({ remember: true })],
];
const STORING = KEEPERS.slice(0, 2);
const signIn = (user) => before('signIn', ({ headers }) => user() && headers.set('authorization', user()));

async function keeping(...layers) {
  const made = await rig(json(), ...layers);
  made.service.headers = { 'cache-control': 'max-age=60' };
  return made;
}

describe('httpCache', () => {
  it.each([
    ['impersonate-user', 'private, max-age=60', 'Bearer one'],
    ['x-tenant-id', 'public, max-age=60', undefined],
    ['x-mandant', 'max-age=60', 'Bearer one'],
    ['x-mandant', 'private, max-age=60', undefined],
  ])('keeps users apart by %s under "%s", and gives each their hits', async (name, cacheControl, authorization) => {
    const server = await serve(({ headers }, response) => {
      response.writeHead(200, { 'cache-control': cacheControl }).end(headers[name] ?? 'nobody');
    });
    const client = createClient({ baseUrl: server.url, stack: createStack(httpCache({ shared: false })) });
    const users = ['ann', 'bob', undefined, 'ann', 'bob', undefined];
    for (const user of users) {
      const response = await client.get('/me', { headers: { authorization, [name]: user } });
      expect(response.text()).toBe(user ?? 'nobody');
    }
    expect(server.requests).toHaveLength(3);
  });

  it("does not give a bare caller's own answer to one who adds a header", async () => {
    const { client } = await keeping(httpCache({ shared: false }));
    await client.get('/', { auth: { bearer: 'one' } });
    expect((await client.get('/', { auth: { bearer: 'one' }, headers: { 'x-mandant': 'b' } })).source).toBe('network');
  });
});

describe.each(KEEPERS)('%s', (_name, make) => {
  it("does not answer a client that signs in further in with an anonymous one's entry", async () => {
    const { client, service } = await keeping(make());
    await client.get('/');
    expect((await client.use(signIn(() => 'ann')).get('/')).body.user).toBe('ann');
    expect((await client.get('/')).body).toEqual({ n: 1, url: '/' });
    service.status = 503;
    expect((await client.use(signIn(() => 'bob')).get('/')).status).toBe(503);
  });

  it('tells two inner layers of one make apart, and one layer by its options', async () => {
    const { client } = await keeping(make());
    await client.use(signIn(() => undefined)).get('/');
    expect((await client.use(signIn(() => 'ann')).get('/')).body.user).toBe('ann');

    const as = client.use(
      defineMiddleware({
        name: 'as',
        options: z.string().optional(),
        before: ({ request }, user) => void (user && request.headers.set('authorization', user)),
      }),
    );
    await as.get('/');
    expect((await as.get('/', { as: 'bob' })).body.user).toBe('bob');
  });

  it('gives no hit through a layer that it has once seen sign in', async () => {
    let user = 'ann';
    const { client } = await keeping(
      make(),
      signIn(() => user),
    );
    await client.get('/elsewhere');
    user = undefined;
    await client.get('/');
    user = 'bob';
    expect((await client.get('/')).body.user).toBe('bob');
  });

  it('overlooks the trace in baggage, set on either side, but not a tenant', async () => {
    let id = 0;
    const tracing = before('tracing', ({ headers }) => headers.append('baggage', `sentry-trace_id=${id++}`));
    for (const layers of [
      [make(), tracing],
      [tracing, make()],
    ]) {
      const { client } = await keeping(...layers);
      const numbers = [];
      for (const baggage of [undefined, undefined, 'tenant=a', 'tenant=b', 'tenant=a']) {
        numbers.push((await client.get('/', { headers: { baggage } })).body.n);
      }
      expect(numbers).toEqual([1, 1, 2, 3, 2]);
    }
  });
});

describe.each(STORING)('%s', (_name, make) => {
  it("serves another process's entry through inner layers that look the same, and no others", async () => {
    const store = mapStore();
    const { client, server } = await keeping(
      make({ store }),
      before('metrics', () => {}),
    );
    await client.get('/');
    await expect.poll(() => store.values.size).toBe(2);
    const elsewhere = (inner) =>
      createClient({ baseUrl: server.url, stack: createStack(json(), make({ store }), inner) });
    expect((await elsewhere(before('metrics', () => {})).get('/')).source).toBe('cache');
    expect((await elsewhere(signIn(() => 'ann')).get('/')).body.user).toBe('ann');
  });

  it('does not give an anonymous entry to a layer that signs in for that URL, though it left another alone', async () => {
    const { client } = await keeping(make());
    const ann = client.use(
      before('signIn', ({ url, headers }) => url.pathname === '/me' && headers.set('authorization', 'ann')),
    );
    await client.get('/me');
    await ann.get('/health');
    expect((await ann.get('/me')).body.user).toBe('ann');
  });

  it('lets two clients with different harmless layers share an entry, once each has asked', async () => {
    const { client, server } = await keeping(make());
    const clients = ['metrics', 'audit'].map((name) => client.use(before(name, () => {})));
    for (const each of [...clients, ...clients, ...clients]) await each.get('/');
    expect(server.requests).toHaveLength(2);
  });

  it('keeps a client whose token is renewed as one user, apart from other clients', async () => {
    const tick = stopClock();
    let issued = 0;
    const idp = await serve((_request, response) => {
      response.end(JSON.stringify({ access_token: `t${++issued}`, token_type: 'BearerToken', expires_in: 10 }));
    });
    const grant = (clientId) => clientCredentials({ tokenUrl: idp.url, clientId, clientSecret: 'hush' });
    const { client, service } = await keeping(grant('billing'), make());
    await client.get('/');
    tick(11_000);
    service.status = 503;
    expect((await client.get('/')).body.user).toBe('Bearer t1');
    expect(issued).toBe(2);
    expect((await client.with({ stack: client.stack.replace('bearer', grant('shop')) }).get('/')).status).toBe(503);
  });

  it('keeps apart the grants of two .p12 files', async () => {
    let issued = 0;
    const idp = await serve((_request, response) => {
      response.end(JSON.stringify({ access_token: `t${++issued}`, token_type: 'Bearer' }));
    });
    const grant = (byte) =>
      clientCredentials({ tokenUrl: idp.url, clientId: 'id', clientSecret: 'hush', tls: { pfx: Buffer.of(byte) } });
    const { client, service } = await keeping(grant(0xfe), make());
    await client.get('/');
    service.status = 503;
    const statusFor = async (byte) =>
      (await client.with({ stack: client.stack.replace('bearer', grant(byte)) }).get('/')).status;
    expect([await statusFor(0xfe), await statusFor(0xff)]).toEqual([200, 503]);
  });

  it.each([
    [undefined, 'network'],
    ['ann', 'cache'],
  ])("takes bearer's next token, with cacheAs %s, to the %s", async (cacheAs, source) => {
    const tick = stopClock();
    let issued = 0;
    const { client } = await keeping(
      bearer({ token: () => ({ token: `t${++issued}`, expiresIn: 1000, cacheAs }) }),
      make(),
    );
    await client.get('/');
    tick(2000);
    expect((await client.get('/')).source).toBe(source);
  });

  it('stores no secret that a redirect or a link repeats, and gives it back to its owner', async () => {
    const store = mapStore();
    const server = await serve(({ url }, response) => {
      const headers = { 'cache-control': 'max-age=60', link: '</more?api_key=s3cr3t%2fkey>; rel=next' };
      if (url.startsWith('/old')) response.writeHead(301, { ...headers, location: url.replace('old', 'new') });
      else response.writeHead(200, headers);
      response.end();
    });
    const stack = _name === 'cache' ? createStack(make({ store })) : createStack(redirects(), make({ store }));
    const client = createClient({ baseUrl: server.url, stack, query: { api_key: 's3cr3t/key' } });
    await client.get('/old');
    await expect.poll(() => store.values.size).toBe(_name === 'cache' ? 2 : 4);

    const hit = await client.get('/old');
    expect([hit.source, hit.url.search]).toEqual(['cache', '?api_key=s3cr3t%2Fkey']);
    expect(hit.headers.get('link')).toBe('</more?api_key=s3cr3t%2Fkey>; rel=next');
    expect(Buffer.concat([...store.values.values()]).toString()).not.toContain('s3cr3t');
  });
});

it('keeps users apart under a custom key that leaves out their query, but not by a signature', async () => {
  const { client } = await keeping(cache({ key: 'me' }));
  const numbers = [];
  for (const query of ['api_key=a', 'api_key=b', 'userId=1', 'userId=2', 'api_key=a&X-Amz-Signature=1&t=5']) {
    numbers.push((await client.get(`/me?${query}`)).body.n);
  }
  expect(numbers).toEqual([1, 2, 3, 4, 1]);
});

it('keeps users apart under a custom key that leaves out a secret of the path', async () => {
  const { client } = await keeping(cache({ key: 'me' }));
  const numbers = [];
  for (const token of ['a', 'b', 'a']) numbers.push((await client.get('/bot{token}/me', { params: { token } })).body.n);
  expect(numbers).toEqual([1, 2, 1]);
});

it('keeps tenants apart whose ids are in a custom key by chance', async () => {
  const { client } = await keeping(cache({ key: ({ url }) => url.pathname }));
  const numbers = [];
  for (const tenant of [1, 2, undefined, 1]) numbers.push((await client.get('/a/1/b/2', { query: { tenant } })).body.n);
  expect(numbers).toEqual([1, 2, 3, 1]);
});

it.each(KEEPERS)('%s keeps two Unix sockets under one URL apart', async (_name, make) => {
  const stack = createStack(make());
  for (const name of ['one', 'other']) {
    const socketPath = join(tmpdir(), `${crypto.randomUUID()}.sock`);
    const server = createServer((_request, response) => response.setHeader('cache-control', 'max-age=60').end(name));
    await once(server.listen(socketPath), 'listening');
    const client = createClient({ stack, adapter: undiciAdapter({ socketPath }) });
    onTestFinished(() => client.close().then(() => void server.close()));
    expect((await client.get('http://localhost/')).text()).toBe(name);
  }
});

it.each(KEEPERS)('%s keeps users apart by the userinfo that an outer layer writes', async (_name, make) => {
  const userinfo = before('userinfo', ({ url }, { options }) => Object.assign(url, { username: options.context }));
  const { client } = await keeping(userinfo, make());
  for (const context of ['ann', 'bob']) {
    expect((await client.get('/', { context })).body.user).toBe(`Basic ${btoa(`${context}:`)}`);
  }
});

import { AsyncLocalStorage } from 'node:async_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { runInNewContext } from 'node:vm';
import { codec, createClient, createResponse, createStack, defineMiddleware } from '@scallion/core';
import { describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const clientFor = (server, ...layers) => createClient({ baseUrl: server.url, stack: createStack(...layers) });

describe("`after` runs in its own caller's async context", () => {
  const storage = new AsyncLocalStorage();
  const noting = (name, seen) => defineMiddleware({ name, after: () => void seen.push(storage.getStore()) });

  it('when someone else aborts', async () => {
    const server = await serve(() => {});
    const seen = [];
    const client = clientFor(server, noting('outer', seen), noting('inner', seen));
    const controller = new AbortController();
    const calls = ['a', 'b'].map((user) =>
      storage.run(user, () => rejection(client.get('/', { signal: controller.signal }))),
    );
    await vi.waitFor(() => expect(server.requests).toHaveLength(2), 10_000);
    storage.run('aborter', () => controller.abort());
    expect(await Promise.all(calls)).toMatchObject([{ code: 'ABORTED' }, { code: 'ABORTED' }]);
    expect(seen.sort()).toEqual(['a', 'a', 'b', 'b']);
  });

  it('on each of several forks that one abort ends', async () => {
    const server = await serve(() => {});
    const seen = [];
    const twice = async (ctx, next) => {
      await Promise.allSettled([next(ctx.fork()), next(ctx.fork())]);
      ctx.response = createResponse({ status: 203 });
    };
    const controller = new AbortController();
    const client = clientFor(server, twice, noting('inner', seen));
    const call = storage.run('a', () => client.get('/', { signal: controller.signal }));
    await vi.waitFor(() => expect(server.requests).toHaveLength(2), 10_000);
    controller.abort();
    expect((await call).status).toBe(203);
    expect(seen).toEqual(['a', 'a']);
  });

  it('when a connection that another call opened falls silent', async () => {
    const server = await serve((request, response) => (request.url === '/' ? response.end() : response.write('x')));
    const seen = [];
    const client = clientFor(server, noting('note', seen));
    await storage.run('a', () => client.get('/'));
    const error = await storage.run('b', () => rejection(client.get('/stall', { timeout: { idle: 200 } })));
    expect([error.phase, server.connections]).toEqual(['idle', 1]);
    expect(seen).toEqual(['a', 'b']);
  });
});

describe('a layer in two halves', () => {
  it("answers with its fork's response, not with one that an outer layer set beforehand", async () => {
    const fallback = async (ctx, next) => {
      ctx.response = createResponse({ status: 203 });
      await next().catch(() => {});
    };
    const forks = defineMiddleware({ name: 'forks', before: (ctx) => ctx.fork() });
    expect((await clientFor(await serve(), fallback, forks).get('/')).status).toBe(200);
  });

  it('is waited for when its promise is of another realm, as is a codec', async () => {
    const ForeignPromise = runInNewContext('Promise');
    const later = (work) => ForeignPromise.resolve(sleep(5)).then(work);
    const server = await serve((request, response, { body }) =>
      response.setHeader('content-type', 'text/x-a').end(`${request.headers['x-a']} ${body}`),
    );
    const client = clientFor(
      server,
      defineMiddleware({
        name: 'slow',
        before: ({ request }) => later(() => request.headers.set('x-a', 'before')),
        after: ({ response }) => later(() => void response.body.push('after')),
      }),
      codec({
        name: 'words',
        types: ['text/x-a'],
        encode: (words) => later(() => words.join(' ')),
        decode: (response) => later(() => response.text().split(' ')),
      }),
    );
    const { body } = await client.post('/', { body: ['b', 'c'], headers: { 'content-type': 'text/x-a' } });
    expect(body).toEqual(['before', 'b', 'c', 'after']);
  });
});

it('a spread copy of a response, which has lost its methods, is refused from a layer or an adapter', async () => {
  const server = await serve();
  const spreads = async (ctx, next) => {
    await next();
    ctx.response = { ...ctx.response };
  };
  const adapter = async () => ({ ...createResponse() });
  for (const client of [clientFor(server, spreads), clientFor(server).with({ adapter })]) {
    expect(await rejection(client.get('/'))).toMatchObject({
      code: 'CONFIG',
      message: expect.stringContaining('createResponse'),
    });
  }
});

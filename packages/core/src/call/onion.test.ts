import { setTimeout as sleep } from 'node:timers/promises';
import {
  attempt,
  ConfigError,
  ConnectionError,
  codec,
  createClient,
  createResponse,
  createStack,
  defineMiddleware,
  HttpError,
  isRepeatable,
  isServiceFailure,
  stateKey,
} from '@scallion/core';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { rejection, serve } from '../../test/serve.js';

const clientFor = (server, ...layers) => createClient({ baseUrl: server.url, stack: createStack(...layers) });
const text = (body) => (_request, response) => response.setHeader('content-type', 'text/plain').end(body);
const hang = () => {};

describe('the onion', () => {
  it('runs the first layer outermost, and shares state by key', async () => {
    const trail = stateKey('test.trail');
    const mark = (name) => async (ctx, next) => {
      ctx.state.set(trail, [...(ctx.state.get(trail) ?? []), name]);
      await next();
      ctx.response.body = [...ctx.state.get(stateKey('test.trail')), name];
    };
    expect((await clientFor(await serve(), mark('a'), mark('b')).get('/')).body).toEqual(['a', 'b', 'a']);
  });

  it('lets a layer answer by itself', async () => {
    const server = await serve();
    const answers = async (ctx) => {
      ctx.response = createResponse({ status: 201, body: { home: ctx.home } });
    };
    const response = await clientFor(server, answers).get('/x');
    expect(response).toMatchObject({ status: 201, body: { home: server.url }, attempts: 0 });
    expect(response.url.pathname).toBe('/x');
    expect(server.requests).toHaveLength(0);
  });

  it("keeps a layer's changes from the caller's objects and the client's defaults", async () => {
    const server = await serve();
    const meddles = async ({ request }, next) => {
      request.headers.append('x-a', 'more');
      request.url.searchParams.append('q', 'more');
      request.body.tags.push('more');
      await next();
    };
    const client = clientFor(
      server,
      meddles,
      codec({ name: 'plain', types: ['application/json'], encode: (value) => JSON.stringify(value) }),
    ).with({ headers: { 'x-a': '1' } });
    const [url, body] = [new URL(server.url), { tags: [] }];
    await client.post(url, { body });
    await client.post(url, { body });
    expect(server.requests.map((request) => `${request.url} ${request.headers['x-a']} ${request.body}`)).toEqual(
      Array(2).fill('/?q=more 1, more {"tags":["more"]}'),
    );
    expect([url.search, body]).toEqual(['', { tags: [] }]);
  });

  it.each([
    [/"culprit" neither set ctx.response nor called next/, async () => {}],
    [/"culprit" returned without awaiting next/, async (_ctx, next) => void next()],
    [/"culprit" returned without awaiting next/, async (ctx, next) => void next(ctx.fork())],
    [/"culprit" called next\(\) twice/, (_ctx, next) => next().then(() => next())],
    [/"culprit" passed next\(\) something/, (_ctx, next) => next({})],
    [/ctx.response was read before/, async (ctx) => ctx.response],
    [/must come from createResponse/, async (ctx) => Object.assign(ctx, { response: { status: 200 } })],
  ])('reports a broken contract: %s', async (message, handle) => {
    const error = await rejection(clientFor(await serve(), defineMiddleware({ name: 'culprit', handle })).get('/'));
    expect(error).toBeInstanceOf(ConfigError);
    expect(error.message).toMatch(message);
  });

  it('keeps the response readable after an inner layer throws over it', async () => {
    const recovers = (ctx, next) => next().catch(() => ctx.response.headers.set('x-recovered', 'yes'));
    const throws = (ctx, next) => next(ctx.fork()).then(() => Promise.reject(new Error('no')));
    const response = await clientFor(await serve(text('kept')), recovers, throws).get('/');
    expect([response.body, response.headers.get('x-recovered')]).toEqual(['kept', 'yes']);
  });

  it('runs onCall once, even for a layer that is never reached', async () => {
    const onCall = vi.fn();
    const answers = async (ctx) => Object.assign(ctx, { response: createResponse() });
    await clientFor(
      await serve(),
      answers,
      defineMiddleware({ name: 'inner', onCall, handle: (_ctx, next) => next() }),
    ).get('/');
    expect(onCall).toHaveBeenCalledOnce();
  });
});

describe('forks', () => {
  const tryTwice = async (ctx, next) => {
    let outcome = await attempt(ctx.fork(), next);
    if (isServiceFailure(outcome) && isRepeatable(ctx.request, outcome.error))
      outcome = await attempt(ctx.fork(), next);
    if (!outcome.ok) throw outcome.error;
    ctx.response = outcome.response;
  };

  it('never show a second attempt what inner layers did to the first', async () => {
    const server = await serve((_request, response) =>
      response.writeHead(server.requests.length === 1 ? 503 : 200).end(),
    );
    const inner = async (ctx, next) => {
      ctx.request.headers.append('x-once', 'a');
      await next();
      if (!ctx.response.ok) throw new HttpError(ctx.response);
    };
    expect(await clientFor(server, tryTwice, inner).get('/')).toMatchObject({ status: 200, attempts: 2 });
    expect(server.requests.map(({ headers }) => headers['x-once'])).toEqual(['a', 'a']);
  });

  it('repeat a POST only where it never left', async () => {
    const [drops, gone] = [await serve((request) => request.socket.destroy()), await serve()];
    const forwards = await serve((_request, response) => response.writeHead(303, { location: gone.url }).end());
    await gone.close();
    const errors = await Promise.all(
      [drops, gone, forwards].map((server) => rejection(clientFor(server, tryTwice).post('/'))),
    );
    expect(errors.map(({ attempts }) => attempts)).toEqual([1, 2, 1]);
  });

  it('run at the same time, and end with their call', async () => {
    const server = await serve((request, response) => request.url === '/fast' && sleep(30).then(() => response.end()));
    let slow;
    const races = async (ctx, next) => {
      const fast = ctx.fork();
      fast.request.url.pathname = '/fast';
      slow = rejection(next(ctx.fork()));
      await next(fast);
      ctx.response = fast.response;
    };
    expect((await clientFor(server, races).get('/')).url.pathname).toBe('/fast');
    expect((await slow).code).toBe('ABORTED');
    await vi.waitFor(() => expect(server.openConnections).toBe(1));
  });

  it('abort alone', async () => {
    const aborts = async (ctx, next) => {
      const fork = ctx.fork();
      const running = attempt(fork, next);
      fork.abort('enough');
      ctx.response = createResponse({ body: [(await running).error.cause, fork.signal.aborted, ctx.signal.aborted] });
    };
    expect((await clientFor(await serve(hang), aborts).get('/')).body).toEqual(['enough', true, false]);
  });

  const inBackground = (outcomes) => async (ctx, next) => {
    const fork = ctx.fork({ detached: true });
    fork.onSettled((outcome) => outcomes.push(outcome));
    void attempt(fork, next);
    ctx.response = createResponse({ body: 'stale' });
  };

  it("outlive the call and the caller's signal when detached, and settle as the caller would", async () => {
    const server = await serve((request, response) =>
      sleep(30).then(() => text(request.url.slice(1))(request, response)),
    );
    const [outcomes, controller, onProgress] = [[], new AbortController(), vi.fn()];
    const client = clientFor(server, inBackground(outcomes)).with({ signal: controller.signal, onProgress });
    for (const path of ['fresh', 'x']) await client.get(path, { schema: z.string().length(5) });
    controller.abort();
    await vi.waitFor(() =>
      expect(outcomes.map(({ error }) => error?.code ?? 'ok').sort()).toEqual(['VALIDATION', 'ok']),
    );
    expect(onProgress).not.toHaveBeenCalled();
  });

  it('end on close() or at a deadline of their own when detached', async () => {
    const outcomes = [];
    const client = clientFor(await serve(hang), inBackground(outcomes));
    await client.get('/', { timeout: 30 });
    await client.get('/');
    await vi.waitFor(() => expect(outcomes).toHaveLength(1));
    await client.close();
    expect(outcomes.map(({ error }) => error.code)).toEqual(['TIMEOUT', 'ABORTED']);
  });
});

describe('onSettled', () => {
  it("gets the caller's outcome after schema, and cannot fail or stall the call", async () => {
    const seen = [];
    const listens = (ctx, next) => {
      ctx.onSettled(() => Promise.reject(new Error('async')));
      ctx.onSettled(() => new Promise(hang));
      ctx.onSettled(() => JSON.parse('{'));
      ctx.onSettled(({ response, error }) => seen.push(error?.code ?? response.body));
      return next();
    };
    const client = clientFor(await serve(text('7')), listens);
    await client.get('/', { schema: z.coerce.number() });
    await client.safe.get('/', { schema: z.number() });
    expect(seen).toEqual([7, 'VALIDATION']);
  });
});

describe('a layer in two halves', () => {
  const ask = (layers, adapter = async () => createResponse({ status: 200 }), options = {}) =>
    createClient({ stack: createStack(...layers), adapter }).safe.get('http://service.test', options);
  const refuse = async () => Promise.reject(new ConnectionError('refused'));

  it.each([
    ['at once', (value) => value],
    ['later', (value) => Promise.resolve(value)],
  ])('takes its place in the onion, returning %s', async (_when, give) => {
    const steps = [];
    const halves = (name) =>
      defineMiddleware({
        name,
        before: () => give(steps.push(name)),
        after: (_ctx, { kept }) => give(void steps.push(`${name}${kept}`)),
      });
    const whole = async (_ctx, next) => {
      steps.push('b');
      await next();
      steps.push('b');
    };
    await ask([halves('a'), whole, halves('c')]);
    expect(steps).toEqual(['a', 'b', 'c', 'c3', 'b', 'a1']);
  });

  it('passes a failure on, unless it returns another outcome', async () => {
    const watch = defineMiddleware({ name: 'watch', after: async () => {} });
    const cover = defineMiddleware({
      name: 'cover',
      after: () => ({ ok: true, response: createResponse({ status: 203 }) }),
    });
    expect((await ask([watch], refuse)).error.code).toBe('CONNECTION');
    expect((await ask([cover, watch], refuse)).response.status).toBe(203);
  });

  it('sees the deadline, and is given up on where it hangs', async () => {
    const after = vi.fn();
    const outer = defineMiddleware({ name: 'outer', after: (_ctx, { outcome }) => after(outcome.error.code) });
    for (const half of ['before', 'after']) {
      const hanging = defineMiddleware({ name: 'hanging', [half]: () => new Promise(() => {}) });
      expect((await ask([outer, hanging], undefined, { timeout: 20 })).error.code).toBe('TIMEOUT');
    }
    expect(after.mock.calls).toEqual([['TIMEOUT'], ['TIMEOUT']]);
  });

  it('cannot also have `handle`', () => {
    expect(() => defineMiddleware({ name: 'both', handle() {}, after() {} })).toThrow(/`handle`, or else/);
    expect(() => defineMiddleware({ name: 'none' })).toThrow(/`handle`, or else/);
  });
});

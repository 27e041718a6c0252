import { AsyncLocalStorage } from 'node:async_hooks';
import { bearer } from '@scallion/auth';
import { cache, httpCache } from '@scallion/cache';
import { circuitBreaker } from '@scallion/circuit-breaker';
import { before, createClient, createStack, TimeoutError, undiciAdapter } from '@scallion/core';
import { limit } from '@scallion/limit';
import { createQueue } from '@scallion/queue';
import { hedge, retry } from '@scallion/retry';
import { standard } from '@scallion/standard';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { serve } from '../../core/test/serve.js';

const NO_BACKOFF = { backoff: { base: 0 } };

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['Date', 'setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Lets the network work, without moving the fake clock. */
async function until(condition) {
  while (!condition()) await new Promise((resolve) => setImmediate(resolve));
}

/** A service that holds its requests until they are answered, oldest first. */
async function holding() {
  const held = [];
  const server = await serve((_request, response) => void held.push(response));
  async function answer(count, after) {
    await until(() => held.length >= count);
    const batch = held.splice(0, count);
    await vi.advanceTimersByTimeAsync(after);
    for (const response of batch) response.end();
  }
  return { server, held, answer };
}

describe('the idempotency key', () => {
  it.each([
    ['a value', { body: { amount: 5 } }],
    ['bytes', { body: Uint8Array.of(1, 2) }],
    ['a form with a file', { form: { receipt: new Blob(['x']) } }],
  ])("is the call's, through a replay of %s", async (_kind, options) => {
    const statuses = [504, 401, 200, 200];
    const server = await serve((_request, response) => response.writeHead(statuses.shift()).end());
    const stack = standard({ retry: { ...NO_BACKOFF, idempotencyKey: true } }).insertBefore(
      'json',
      bearer({ token: () => crypto.randomUUID() }),
    );
    const client = createClient({ baseUrl: server.url, stack });
    await client.post('/charges', options);
    await client.post('/charges', options);
    const [first, ...others] = server.requests.map(({ headers }) => headers['idempotency-key']);
    expect(others.map((key) => key === first)).toEqual([true, true, false]);
  });

  it('differs for the different writes that a layer makes of one call', async () => {
    const server = await serve((_request, response) => response.end());
    const split = async (ctx, next) => {
      for (const body of ['a', 'b']) {
        const fork = ctx.fork();
        fork.request.body = body;
        await next(fork);
      }
    };
    await createClient({ stack: createStack(split, retry({ idempotencyKey: true })) }).post(server.url);
    expect(new Set(server.requests.map(({ headers }) => headers['idempotency-key'])).size).toBe(2);
  });
});

describe('the token', () => {
  it('is live when a call leaves a long line, and the answer is still cached', async () => {
    fakeTimers();
    const { server, answer } = await holding();
    const token = () => ({ token: String(Date.now()), expiresIn: 500, cacheAs: 'ann' });
    const stack = createStack(bearer({ token }), cache(), limit({ concurrency: 1 }));
    const client = createClient({ baseUrl: server.url, stack });
    const start = Date.now();
    const calls = Promise.all(['a', 'b', 'c'].map((path) => client.get(path)));
    for (let call = 0; call < 3; call++) await answer(1, 600);
    await calls;
    expect(server.requests.map(({ headers }) => Number(headers.authorization.slice(7)) - start)).toEqual([
      0, 600, 1200,
    ]);
    expect((await client.get('c')).source).toBe('cache');
  });

  it('is renewed though its source needs the slot that the waiting call holds', async () => {
    fakeTimers();
    const { server, answer } = await holding();
    let issued = 0;
    async function token() {
      await client.post('/login', { bearer: false });
      return { token: `t${++issued}`, expiresIn: 5000 };
    }
    const client = createClient({
      baseUrl: server.url,
      stack: createStack(bearer({ token }), limit({ concurrency: 1 })),
    });
    const first = client.get('/a');
    const second = client.post('/b');
    await answer(1, 0);
    await answer(1, 6000);
    await first;
    await vi.advanceTimersByTimeAsync(1000);
    await answer(1, 0);
    await answer(1, 0);
    await second;
    const seen = server.requests.map(({ url, headers }) => `${url} ${headers.authorization}`);
    expect(seen).toEqual(['/login undefined', '/a Bearer t1', '/login undefined', '/b Bearer t2']);
  });
});

describe('the async context', () => {
  const user = new AsyncLocalStorage();

  it("of a queue's job is that of whoever added it", async () => {
    const server = await serve(({ headers }, response) => response.end(headers['x-user']));
    const stack = createStack(before('user', ({ headers }) => headers.set('x-user', user.getStore())));
    const client = createClient({ baseUrl: server.url, stack });
    const queue = createQueue({ concurrency: 1 });
    const onComplete = ({ response }) => `${response.text()} ${user.getStore()}`;
    for (const name of ['ann', 'bob']) user.run(name, () => queue.add(client, { url: '/' }, { onComplete }));
    const results = await user.run('runner', () => queue.run());
    expect(results.map(({ handled }) => handled)).toEqual(['ann ann', 'bob bob']);
  });

  it("of a callback is its caller's, on a connection that another opened", async () => {
    const server = await serve((_request, response) => {
      response.writeEarlyHints({ link: '</a>; rel=preload' });
      response.end('done');
    });
    const client = createClient({ baseUrl: server.url });
    await user.run('ann', () => client.get('/'));
    const seen = [];
    const note = () => void seen.push(user.getStore());
    await user.run('bob', () => client.post('/', { body: 'x', onInformational: note, onProgress: note }));
    expect([seen, server.connections]).toEqual([['bob', 'bob', 'bob'], 1]);
  });
});

describe('the breaker', () => {
  const LINES = [
    ['an inner limit', (breaker) => ({ stack: createStack(breaker, limit({ concurrency: 10 })) })],
    ['an outer limit', (breaker) => ({ stack: createStack(limit({ concurrency: 10 }), breaker) })],
    ['the pool', (breaker) => ({ stack: createStack(breaker), adapter: undiciAdapter({ connections: 10 }) })],
  ];

  it.each(LINES)('does not count the time spent in %s', async (_name, optionsFor) => {
    fakeTimers();
    const { server, held, answer } = await holding();
    const breaker = circuitBreaker({ slowCall: 400 });
    const client = createClient({ baseUrl: server.url, timeout: 850, ...optionsFor(breaker) });
    const calls = Promise.all(Array.from({ length: 60 }, () => client.safe.get('/')));
    await answer(10, 300);
    await answer(10, 300);
    await until(() => held.length === 10);
    await vi.advanceTimersByTimeAsync(250);
    expect((await calls).filter(({ error }) => error?.code === 'TIMEOUT')).toHaveLength(40);
    expect(breaker.state(server.url)).toBe('closed');
  });

  it.each(LINES)('opens for a service that hangs behind %s', async (_name, optionsFor) => {
    fakeTimers();
    const { server, held } = await holding();
    const breaker = circuitBreaker();
    const client = createClient({ baseUrl: server.url, timeout: 850, ...optionsFor(breaker) });
    const calls = Promise.all(Array.from({ length: 60 }, () => client.safe.get('/')));
    await until(() => held.length === 10);
    await vi.advanceTimersByTimeAsync(850);
    await calls;
    expect(breaker.state(server.url)).toBe('open');
  });

  it.each([
    [{}, 2, undefined],
    [{}, 5, 'CIRCUIT_OPEN'],
    [{ failureThreshold: 5 }, 2, 'CIRCUIT_OPEN'],
  ])('with %o, after %i retried calls to one bad URL, gives the next %s', async (settings, calls, code) => {
    const server = await serve(({ url }, response) => response.writeHead(url === '/bad' ? 500 : 200).end());
    const client = createClient({
      baseUrl: server.url,
      stack: standard({ retry: NO_BACKOFF, circuitBreaker: settings }),
    });
    for (let call = 0; call < calls; call++) await client.safe.get('/bad');
    const { error } = await client.safe.get('/good');
    expect(error?.code).toBe(code);
    if (code !== undefined) expect(error.message).toMatch(/`circuitBreaker: false`.*reset\(\)/);
  });

  it('does not take a stale answer during a refresh for a failure', async () => {
    const headers = { 'cache-control': 'max-age=0, stale-while-revalidate=60' };
    const server = await serve((_request, response) => response.writeHead(200, headers).end());
    const breaker = circuitBreaker({ failureThreshold: 1 });
    const client = createClient({ baseUrl: server.url, stack: createStack(breaker, httpCache()) });
    await client.get('/');
    expect([(await client.get('/')).source, breaker.state(server.url)]).toEqual(['stale', 'closed']);
  });

  it.each([
    ['cache', 900, 'closed'],
    ['cache', 0, 'open'],
    ['httpCache', 900, 'closed'],
    ['httpCache', 0, 'open'],
  ])('where %s covers for a timeout after %i of 1,000 ms in a line, is %s', async (name, wait, state) => {
    fakeTimers();
    const { server, held, answer } = await holding();
    const breaker = circuitBreaker({ failureThreshold: 1 });
    const line = (ctx, next) =>
      ctx.request.headers.has('x-request-id') ? new Promise((go) => setTimeout(go, wait)).then(() => next()) : next();
    const staleAtOnce = async (ctx, next) => next().then(() => ctx.response.headers.set('cache-control', 'max-age=0'));
    const caching = name === 'cache' ? cache({ ttl: 0 }) : httpCache();
    const stack = createStack(line, breaker, caching, staleAtOnce);
    const client = createClient({ baseUrl: server.url, timeout: 1000, stack });
    await Promise.all([client.get('/'), answer(1, 0)]);
    const second = client.get('/', { headers: { 'x-request-id': 'late' } });
    await vi.advanceTimersByTimeAsync(wait + 1);
    await until(() => held.length === 1);
    await vi.advanceTimersByTimeAsync(1000 - wait);
    expect([(await second).source, breaker.state(server.url)]).toEqual(['stale', state]);
  });

  it('does not count a request that was timed out in the millisecond that it set out', async () => {
    fakeTimers();
    const { server } = await holding();
    const breaker = circuitBreaker({ failureThreshold: 1 });
    const late = (_ctx, next) => new Promise((resolve) => setTimeout(resolve, 500)).then(() => next());
    // The request sets out, and the clock then moves no further.
    const timingOut = async (ctx, next) => {
      const sending = next();
      ctx.abort(new TimeoutError('The total timeout passed', { phase: 'total' }));
      await sending;
    };
    const client = createClient({ baseUrl: server.url, timeout: 9000, stack: createStack(late, timingOut, breaker) });
    const [{ error }] = await Promise.all([client.safe.get('/'), vi.advanceTimersByTimeAsync(500)]);
    expect([error.code, error.attempts, breaker.state(server.url)]).toEqual(['TIMEOUT', 1, 'closed']);
  });

  it('does not hold the failure of an origin against the one that redirected to it', async () => {
    const failing = await serve((_request, response) => response.writeHead(500).end());
    const server = await serve((_request, response) => response.writeHead(302, { location: failing.url }).end());
    const breaker = circuitBreaker({ failureThreshold: 1 });
    expect((await createClient({ stack: createStack(breaker) }).get(server.url)).status).toBe(500);
    expect(breaker.state(server.url)).toBe('closed');
  });
});

it('a hedge does not cancel the refresh of a cache further in', async () => {
  fakeTimers();
  const { server, answer } = await holding();
  const client = createClient({ baseUrl: server.url, stack: createStack(hedge({ after: 20 }), cache({ ttl: 0 })) });
  await Promise.all([client.get('/'), answer(1, 0)]);
  const [refreshed] = await Promise.all([client.get('/'), answer(1, 80)]);
  expect(refreshed.source).toBe('network');
});

import { getEventListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  AbortError,
  attempt,
  createClient,
  createResponse,
  createStack,
  fetchAdapter,
  TimeoutError,
  undiciAdapter,
} from '@scallion/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { rejection, serve } from '../../test/serve.js';

const never = () => new Promise(() => {});
const oneByte = (_request, response) => response.write('x');
const drip = (_request, response) => {
  const timer = setInterval(() => response.write('x'), 10);
  response.on('close', () => clearInterval(timer));
};

describe.each([
  ['undici', undiciAdapter],
  ['fetch', fetchAdapter],
])('timeouts, on %s', (_name, makeAdapter) => {
  it.each([
    ['total', 'silence', oneByte, 100],
    ['total', 'a drip', drip, 100],
    ['attempt', 'a drip', drip, { attempt: 100 }],
    ['idle', 'no headers', never, { idle: 100 }],
    ['idle', 'silence', oneByte, { idle: 100 }],
  ])('%s ends %s and closes the socket', async (phase, _what, handler, timeout) => {
    let isClosed = false;
    const server = await serve((request, response) => {
      request.socket.on('close', () => {
        isClosed = true;
      });
      return handler(request, response);
    });
    const error = await rejection(createClient({ adapter: makeAdapter() }).get(server.url, { timeout }));
    expect(error).toBeInstanceOf(TimeoutError);
    expect(error.phase).toBe(phase);
    await vi.waitFor(() => expect(isClosed || server.requests.length === 0).toBe(true));
  });

  it('total and attempt end at the headers of a stream, and idle pauses with the reader', async () => {
    const server = await serve((_request, response) => response.write('a') && sleep(700).then(() => response.end('b')));
    const response = await createClient({ adapter: makeAdapter() }).get(server.url, {
      stream: true,
      timeout: { total: 500, attempt: 500, idle: 400 },
    });
    let text = '';
    for await (const chunk of response.stream) text += await sleep(text ? 0 : 700, Buffer.from(chunk));
    expect(text).toBe('ab');
  });

  it('idle ends a stream that has gone silent', async () => {
    const server = await serve(oneByte);
    const error = await rejection(
      createClient({ adapter: makeAdapter() }).get(server.url, { onBody() {}, timeout: { idle: 100 } }),
    );
    expect(error.phase).toBe('idle');
  });
});

describe('the deadline', () => {
  afterEach(() => vi.useRealTimers());
  const callWith = (...layers) => {
    vi.useFakeTimers();
    const client = createClient({ adapter: never, stack: createStack(...layers), timeout: 300 });
    const settled = vi.fn();
    client.get('http://service.test').then(settled, settled);
    return settled;
  };

  it('passes on the millisecond, once for all attempts, and leaves no timer', async () => {
    const settled = callWith(async (ctx, next) => {
      expect(ctx.deadline).toBe(Date.now() + 300);
      for (let tries = 0; tries < 3; tries++) await attempt(ctx.fork(), next);
      await next();
    });
    await vi.advanceTimersByTimeAsync(299);
    expect(settled).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(settled).toHaveBeenCalledWith(expect.objectContaining({ phase: 'total', attempts: 1, ms: 300 }));
    expect(vi.getTimerCount()).toBe(0);
  });

  it('cuts off a hung layer, fires the signal, and lets an outer layer answer', async () => {
    const fallsBack = (ctx, next) =>
      next().catch(async () => {
        await new Promise((resolve) => setTimeout(resolve, 50));
        ctx.response = createResponse({ body: ctx.signal.reason.code });
      });
    const settled = callWith(fallsBack, never);
    await vi.advanceTimersByTimeAsync(350);
    expect(settled.mock.calls[0][0].body).toBe('TIMEOUT');
  });

  it('cuts off a layer that catches it and then hangs, a second later', async () => {
    const settled = callWith((_ctx, next) => next().catch(never));
    await vi.advanceTimersByTimeAsync(1300);
    expect(settled.mock.calls[0][0].code).toBe('TIMEOUT');
  });
});

describe("the caller's signal", () => {
  it('sends nothing when it has fired already', async () => {
    const server = await serve();
    const error = await rejection(createClient().get(server.url, { signal: AbortSignal.abort('why') }));
    expect(error).toBeInstanceOf(AbortError);
    expect([error.cause, server.connections]).toEqual(['why', 0]);
  });

  it('has one listener for 200 calls at once, and none after them', async () => {
    const server = await serve();
    const { signal } = new AbortController();
    const client = createClient({ baseUrl: server.url });
    const calls = Array.from({ length: 200 }, () => client.get('/', { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    await Promise.all(calls);
    expect(getEventListeners(signal, 'abort')).toHaveLength(0);
  });

  it('aborts every call on it, a stream and a hung onBody too', async () => {
    const server = await serve(oneByte);
    const controller = new AbortController();
    const client = createClient({ baseUrl: server.url, signal: controller.signal });
    const onBody = vi.fn(never);
    const { finished } = await client.get('/', { stream: true });
    const errors = [finished, client.get('/'), client.get('/', { onBody })].map(rejection);
    await vi.waitFor(() => expect(onBody).toHaveBeenCalled());
    controller.abort();
    expect((await Promise.all(errors)).map(({ code }) => code)).toEqual(['ABORTED', 'ABORTED', 'ABORTED']);
    await vi.waitFor(() => expect(server.openConnections).toBe(0));
    expect(getEventListeners(controller.signal, 'abort')).toHaveLength(0);
  });
});

describe('close()', () => {
  it('lets calls finish, gives up a stream that nobody reads, and refuses later calls', async () => {
    const server = await serve((request, response) =>
      request.url === '/slow' ? sleep(50).then(() => response.end()) : response.write('x'),
    );
    const client = createClient({ baseUrl: server.url });
    const unread = await client.get('/endless', { stream: true });
    const slow = client.with({}).get('/slow');
    await client.close();
    expect((await slow).status).toBe(200);
    expect((await rejection(unread.finished)).message).toMatch(/Nobody read the stream/);
    expect((await rejection(client.get('/'))).message).toMatch(/closed/);
    await vi.waitFor(() => expect(server.openConnections).toBe(0));
  });
});

describe('ctx.waitFor', () => {
  const answering = (work) => async (ctx) => {
    ctx.response = createResponse({ body: await ctx.waitFor(work).catch((error) => error.code ?? error.message) });
  };
  const ask = async (work, options) =>
    (await createClient({ stack: createStack(answering(work)) }).get('http://service.test', options)).body;

  it('settles as the work does', async () => {
    expect([await ask(sleep(5, 'done')), await ask(Promise.reject(new Error('failed')))]).toEqual(['done', 'failed']);
  });

  it('rejects at the deadline, and lets the layer that waited answer', async () => {
    expect(await ask(never(), { timeout: 20 })).toBe('TIMEOUT');
  });
});

it('holds an async schema to the deadline, but lets it check a fallback', async () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });
  const fallback = async (ctx, next) => {
    await next().catch(() => {});
    ctx.response = createResponse({ body: 'fallback' });
  };
  const client = createClient({ baseUrl: 'http://service.test', stack: createStack(fallback), timeout: 20 });
  const hanging = client.get('/', { adapter: async () => createResponse(), schema: schemaOf(never) });
  await expect(hanging).rejects.toThrow(TimeoutError);
  const late = client.get('/', { adapter: never, schema: schemaOf(async (value) => ({ value })) });
  expect((await late).body).toBe('fallback');
});
